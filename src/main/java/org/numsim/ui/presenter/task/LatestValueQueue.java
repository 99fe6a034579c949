package org.numsim.ui.presenter.task;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands values to another thread. A reader that falls behind gets only the newest. */
public final class LatestValueQueue<T> {
  private final AtomicReference<@Nullable T> newest = new AtomicReference<>();
  private final Executor readersThread;
  private final Consumer<T> reader;

  /** The executor must run one task at a time, in order. */
  public LatestValueQueue(Executor readersThread, Consumer<T> reader) {
    this.readersThread = readersThread;
    this.reader = reader;
  }

  /** A mailbox for jobs, which skips all but the newest and sends its result on to the reader. */
  public static <T> LatestValueQueue<Supplier<T>> ofJobs(
      Executor worker, Executor readersThread, Consumer<T> reader) {
    LatestValueQueue<T> results = new LatestValueQueue<>(readersThread, reader);
    return new LatestValueQueue<>(worker, job -> results.post(job.get()));
  }

  /** Leaves a value, in place of any that has not been read. It never blocks. */
  public void post(T value) {
    if (newest.getAndSet(value) == null) {
      readersThread.execute(this::deliver);
    }
  }

  private void deliver() {
    T value = newest.getAndSet(null);
    if (value != null) {
      reader.accept(value);
    }
  }
}
