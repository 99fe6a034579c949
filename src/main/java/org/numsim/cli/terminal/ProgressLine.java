package org.numsim.cli.terminal;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Progress;

/**
 * A progress bar on standard error. It appears only on a terminal, and only if the work takes more
 * than a moment. After a warning about very long work, a log or a pipe gets plain lines in its
 * place.
 */
@API(status = API.Status.INTERNAL)
public final class ProgressLine implements Progress, AutoCloseable {
  private static final long DELAY_NANOS = 700_000_000;
  private static final int TICKS = 100;

  private final boolean terminal = Terminal.present();
  private final long began = System.nanoTime();
  private @Nullable ProgressBar bar;

  /** The percentage at which the next plain line is due; never, unless there was a warning. */
  private long nextLine = Long.MAX_VALUE;

  @Override
  public void warn(String clause) {
    close();
    System.err.println("warning: " + clause);
    nextLine = terminal ? Long.MAX_VALUE : 0;
  }

  @Override
  public void report(String stage, double fraction) {
    long percent = (long) (fraction * TICKS);
    if (percent >= nextLine) {
      System.err.println(stage + ": " + percent + "%");
      nextLine = percent + 1;
    }
    if (!terminal || System.nanoTime() - began < DELAY_NANOS) {
      return;
    }
    if (bar != null && !bar.getTaskName().equals(stage)) {
      close();
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(stage)
              .setInitialMax(TICKS)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .hideEta()
              .clearDisplayOnFinish()
              .build();
    }
    bar.stepTo(Math.max(0, Math.min(TICKS, Math.round(fraction * TICKS))));
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
