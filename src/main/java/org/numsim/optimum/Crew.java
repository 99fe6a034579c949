package org.numsim.optimum;

import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks side by side. No thread starts until there are two tasks to share. */
final class Crew implements AutoCloseable {
  private final int threads;
  private @Nullable ForkJoinPool pool;

  Crew(int threads) {
    this.threads = threads;
  }

  /** Runs the tasks from 0 to {@code count} − 1 in any order, and returns when all are done. */
  void each(int count, IntConsumer task) {
    if (threads == 1 || count == 1) {
      for (int index = 0; index < count; index++) {
        task.accept(index);
      }
      return;
    }
    if (pool == null) {
      pool = new ForkJoinPool(threads);
    }
    pool.submit(() -> IntStream.range(0, count).parallel().forEach(task)).join();
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
