package org.numsim.ui.presenter.task;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.numsim.network.Progress;
import org.numsim.ui.presenter.message.UserText;

/** Slow work on a thread of its own, which shows its progress and can be cancelled. */
public final class BackgroundTask {
  private record TaskStage(String name, double fraction) {}

  private final String title;
  private final Executor ui;
  private final Runnable changed;
  private volatile TaskStage stage = new TaskStage("", 0);
  private volatile boolean cancelled;
  private volatile boolean over;

  /** {@code changed} is called on the window's thread whenever there is something new to show. */
  public BackgroundTask(String title, Executor ui, Runnable changed) {
    this.title = title;
    this.ui = ui;
    this.changed = changed;
  }

  /**
   * Starts the work. Unless it is cancelled, either {@code done} or {@code failed} is called at the
   * end.
   */
  public <T> void start(Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    LatestValueQueue<TaskStage> updates = new LatestValueQueue<>(ui, ignored -> changed.run());
    Progress progress =
        (name, fraction) -> {
          if (cancelled) {
            throw new CancellationException();
          }
          if (!over && !(name.equals(stage.name()) && percent(fraction) == percent())) {
            stage = new TaskStage(name, fraction);
            updates.post(stage);
          }
        };
    Runnable job =
        () -> {
          try {
            T result = work.apply(progress);
            end(() -> done.accept(result));
          } catch (CancellationException e) {
            over = true;
          } catch (RuntimeException | OutOfMemoryError e) {
            String message = UserText.failure(e);
            end(() -> failed.accept(message));
          }
        };
    BackgroundThreads.daemon("task", job).start();
  }

  private void end(Runnable outcome) {
    ui.execute(
        () -> {
          if (!over) {
            over = true;
            outcome.run();
            changed.run();
          }
        });
  }

  /** Cancels the task at once. Its thread stops the next time that it reports progress. */
  public void cancel() {
    if (!over) {
      cancelled = true;
      over = true;
      changed.run();
    }
  }

  public boolean over() {
    return over;
  }

  /** What is being done, and the stage that it has reached. */
  public String text() {
    return stage.name().isEmpty() ? title : title + ": " + stage.name();
  }

  /** How much of the stage is done. */
  public int percent() {
    return percent(stage.fraction());
  }

  private static int percent(double fraction) {
    return (int) (100 * fraction);
  }
}
