package org.numsim.ui.presenter.document;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.numsim.ui.presenter.task.BackgroundThreads;

/** Tells when the files behind a source change. Use it from the window's thread. */
public final class FileWatcher {
  private static final long POLL_MILLIS = 250;

  private final Executor ui;
  private final Consumer<OpenRequest> listener;
  private final Executor later =
      CompletableFuture.delayedExecutor(
          POLL_MILLIS, TimeUnit.MILLISECONDS, BackgroundThreads.serial("watch"));

  /** Counts what has been watched, so that a poll of something earlier can tell. */
  private int turn;

  private boolean remind;

  public FileWatcher(Executor ui, Consumer<OpenRequest> listener) {
    this.ui = ui;
    this.listener = listener;
  }

  /** Watches these files, in place of any others, for a change from how they were. */
  public void watch(OpenRequest source, FileStamps known) {
    stop();
    if (!known.files().isEmpty()) {
      poll(turn, source, known, known);
    }
  }

  public void stop() {
    turn++;
  }

  /** For the listener to call if it cannot deal with the change just now. */
  public void remindLater() {
    remind = true;
  }

  private void poll(int mine, OpenRequest source, FileStamps known, FileStamps last) {
    later.execute(
        () -> {
          FileStamps now = known.fresh();
          ui.execute(() -> heed(mine, source, known, last, now));
        });
  }

  private void heed(
      int mine, OpenRequest source, FileStamps known, FileStamps last, FileStamps now) {
    if (mine != turn) {
      return;
    }
    // A file that differs from the last look too may be half written.
    boolean settled = !now.equals(known) && now.equals(last);
    remind = false;
    if (settled) {
      listener.accept(source);
    }
    poll(mine, source, settled && !remind ? now : known, now);
  }
}
