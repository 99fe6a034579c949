package org.numsim.ui.presenter.message;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;

/** The notices that the window is showing. Use it from the window's thread. */
public final class Notices {
  private final Map<Notice.NoticeKind, Notice> shown = new EnumMap<>(Notice.NoticeKind.class);
  private final Runnable changed;

  public Notices(Runnable changed) {
    this.changed = changed;
  }

  /** All notices, the most serious first. */
  public List<Notice> all() {
    return List.copyOf(shown.values());
  }

  /** Shows a notice in place of any other of its kind. */
  public void post(Notice.NoticeKind kind, String text) {
    shown.put(kind, new Notice(kind, text));
    changed.run();
  }

  /** Shows why something failed. A failure in the background may come wrapped. */
  public void refuse(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
    post(Notice.NoticeKind.REFUSED, UserText.failure(cause == null ? failure : cause));
  }

  /** Whether a notice of this kind is shown. */
  public boolean has(Notice.NoticeKind kind) {
    return shown.containsKey(kind);
  }

  /** Removes the notice of this kind. */
  public void dismiss(Notice.NoticeKind kind) {
    if (shown.remove(kind) != null) {
      changed.run();
    }
  }

  public void clear() {
    shown.clear();
  }
}
