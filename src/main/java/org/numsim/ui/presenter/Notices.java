package org.numsim.ui.presenter;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The notices on show. Use it from the window's thread. */
public final class Notices {
  private final Map<Notice.Kind, Notice> shown = new EnumMap<>(Notice.Kind.class);
  private final Runnable changed;

  Notices(Runnable changed) {
    this.changed = changed;
  }

  /** All of them, the gravest first. */
  public List<Notice> all() {
    return List.copyOf(shown.values());
  }

  /** Shows a notice in place of any other of its kind. */
  public void post(Notice.Kind kind, String text) {
    shown.put(kind, new Notice(kind, text));
    changed.run();
  }

  /** Takes a notice down. */
  public void dismiss(Notice.Kind kind) {
    if (shown.remove(kind) != null) {
      changed.run();
    }
  }

  void clear() {
    shown.clear();
  }
}
