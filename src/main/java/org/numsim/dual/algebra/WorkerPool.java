package org.numsim.dual.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks side by side. No thread starts until there are two tasks to share. */
@API(status = API.Status.INTERNAL)
public final class WorkerPool implements AutoCloseable {
  /** A pass of fewer steps than this is quicker than waking a thread. */
  private static final int LEAST_SHARED = 1 << 18;

  private static final int LEAST_STEPS = 1 << 16;
  private static final int MOST_PARTS = 16;

  private final int threads;
  private @Nullable ForkJoinPool pool;

  public WorkerPool(int threads) {
    this.threads = threads;
  }

  /**
   * Into how many parts to divide a pass of so many steps, if each part has a sum of its own for
   * each of so many rows. It does not depend on the threads, so neither does the rounding.
   */
  public static int partsFor(long steps, int rows) {
    long worthwhile = steps < LEAST_SHARED ? 1 : steps / Math.max(LEAST_STEPS, 2L * rows);
    return Integer.highestOneBit((int) Math.max(1, Math.min(MOST_PARTS, worthwhile)));
  }

  /**
   * Runs the tasks from 0 to {@code count} − 1 in any order, and returns when all are done. The
   * caller works too and never sleeps, since waking a thread can take as long as a task.
   */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding only spares an oversubscribed processor.
  public void each(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            task.accept(index);
          }
        };
    List<ForkJoinTask<?>> others = new ArrayList<>();
    for (int other = 1; other < Math.min(threads, count); other++) {
      if (pool == null) {
        pool = new ForkJoinPool(threads - 1);
      }
      others.add(pool.submit(work));
    }
    work.run();
    for (ForkJoinTask<?> other : others) {
      while (!other.isDone()) {
        Thread.yield();
      }
      other.join();
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
