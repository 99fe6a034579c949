package org.numsim.ui.presenter.task;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The workbench's background threads. */
public final class BackgroundThreads {
  private BackgroundThreads() {}

  /**
   * Runs tasks in order on a daemon thread that ends when idle, so it never needs shutting down.
   */
  public static Executor serial(String name) {
    return new ThreadPoolExecutor(
        0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> daemon(name, task));
  }

  public static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, "numsim-" + name);
    thread.setDaemon(true);
    return thread;
  }
}
