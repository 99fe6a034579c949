package org.numsim.ui.presenter.document;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.numsim.ui.presenter.task.BackgroundThreads;

/** Reports when the files of a scenario change on disk. Use it from the window's thread. */
public final class FileWatcher {
  private static final long POLL_MILLIS = 250;

  private final Executor ui;
  private final Consumer<OpenRequest> listener;
  private final Executor later =
      CompletableFuture.delayedExecutor(
          POLL_MILLIS, TimeUnit.MILLISECONDS, BackgroundThreads.serial("watch"));

  /** Increases whenever watching stops, so that a poll of earlier files can be ignored. */
  private int generation;

  private boolean remind;

  public FileWatcher(Executor ui, Consumer<OpenRequest> listener) {
    this.ui = ui;
    this.listener = listener;
  }

  /** Stops watching any other files, and waits for these to differ from {@code known}. */
  public void watch(OpenRequest request, FileStamps known) {
    stop();
    if (!known.files().isEmpty()) {
      poll(generation, request, known, known);
    }
  }

  public void stop() {
    generation++;
  }

  /** Reports the change again later. The listener calls this if it is busy. */
  public void remindLater() {
    remind = true;
  }

  private void poll(int pollGeneration, OpenRequest request, FileStamps known, FileStamps last) {
    later.execute(
        () -> {
          FileStamps now = known.reread();
          ui.execute(() -> compare(pollGeneration, request, known, last, now));
        });
  }

  private void compare(
      int pollGeneration, OpenRequest request, FileStamps known, FileStamps last, FileStamps now) {
    if (pollGeneration != generation) {
      return;
    }
    // A file that has changed since the last poll may be only half written.
    boolean settled = !now.equals(known) && now.equals(last);
    remind = false;
    if (settled) {
      listener.accept(request);
    }
    poll(pollGeneration, request, settled && !remind ? now : known, now);
  }
}
