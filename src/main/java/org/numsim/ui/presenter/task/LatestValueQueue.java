package org.numsim.ui.presenter.task;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes values to another thread. If the reader is too slow, it gets only the newest value. */
public final class LatestValueQueue<T> {
  private final AtomicReference<@Nullable T> newest = new AtomicReference<>();
  private final Executor readersThread;
  private final Consumer<T> reader;

  /** The executor must run one task at a time, in order. */
  public LatestValueQueue(Executor readersThread, Consumer<T> reader) {
    this.readersThread = readersThread;
    this.reader = reader;
  }

  /** A queue of jobs. It runs only the newest waiting job, and passes the result to the reader. */
  public static <T> LatestValueQueue<Supplier<T>> ofJobs(
      Executor worker, Executor readersThread, Consumer<T> reader) {
    LatestValueQueue<T> results = new LatestValueQueue<>(readersThread, reader);
    return new LatestValueQueue<>(worker, job -> results.post(job.get()));
  }

  /** Adds a value, replacing any value that has not been read. It never blocks. */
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
