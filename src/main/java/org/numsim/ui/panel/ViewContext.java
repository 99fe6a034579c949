package org.numsim.ui.panel;

import java.awt.Color;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.numsim.chart.Theme;
import org.numsim.ui.presenter.display.ScenarioPresenter;
import org.numsim.ui.presenter.document.ScenarioDocument;
import org.numsim.ui.presenter.task.BackgroundThreads;
import org.numsim.ui.presenter.task.LatestValueQueue;
import org.numsim.ui.widget.VectorIcon;

/** What every view of an open scenario needs. */
public record ViewContext(ScenarioDocument document, Theme theme) {
  /** Two threads, so that sorting half a million rows does not hold up the charts. */
  private static final Executor PAINTER = BackgroundThreads.serial("painter");

  private static final Executor CLERK = BackgroundThreads.serial("tables");

  public ScenarioPresenter study() {
    return document.study();
  }

  /** The dot of a colour number; blank for an item that has no line on the charts. */
  VectorIcon swatch(int colour) {
    return VectorIcon.swatch(colour < 0 ? new Color(0, true) : theme.colour(colour));
  }

  /** Paints in the background, and hands the newest result to the event thread. */
  static <T> LatestValueQueue<Supplier<T>> painting(Consumer<T> shown) {
    return LatestValueQueue.ofJobs(PAINTER, SwingUtilities::invokeLater, shown);
  }

  /** As {@link #painting}, for work that takes time in proportion to the flows. */
  public static <T> LatestValueQueue<Supplier<T>> working(Consumer<T> shown) {
    return LatestValueQueue.ofJobs(CLERK, SwingUtilities::invokeLater, shown);
  }
}
