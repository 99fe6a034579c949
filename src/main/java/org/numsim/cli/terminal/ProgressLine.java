package org.numsim.cli.terminal;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Progress;

/**
 * A progress bar on standard error. It appears only on a terminal, and only if the work takes more
 * than a moment.
 */
@API(status = API.Status.INTERNAL)
public final class ProgressLine implements Progress, AutoCloseable {
  private static final long DELAY_NANOS = 700_000_000;
  private static final int TICKS = 100;

  private final boolean terminal = Terminal.present();
  private final long began = System.nanoTime();
  private @Nullable ProgressBar bar;

  @Override
  public void report(String stage, double fraction) {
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
