package org.numsim.ui.presenter;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Tells when the files behind a source change. Use it from the window's thread. */
final class FileWatch {
  private static final long POLL_MILLIS = 250;

  private final Executor ui;
  private final Consumer<Source> listener;
  private final Executor later =
      CompletableFuture.delayedExecutor(
          POLL_MILLIS, TimeUnit.MILLISECONDS, Threads.serial("watch"));

  /** Counts what has been watched, so that a poll of something earlier can tell. */
  private int turn;

  private boolean remind;

  FileWatch(Executor ui, Consumer<Source> listener) {
    this.ui = ui;
    this.listener = listener;
  }

  /** Watches these files, in place of any others, for a change from how they were. */
  void watch(Source source, Stamps known) {
    stop();
    if (!known.files().isEmpty()) {
      poll(turn, source, known, known);
    }
  }

  void stop() {
    turn++;
  }

  /** For the listener to call if it cannot deal with the change just now. */
  void remindLater() {
    remind = true;
  }

  private void poll(int mine, Source source, Stamps known, Stamps last) {
    later.execute(
        () -> {
          Stamps now = known.fresh();
          ui.execute(() -> heed(mine, source, known, last, now));
        });
  }

  private void heed(int mine, Source source, Stamps known, Stamps last, Stamps now) {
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
