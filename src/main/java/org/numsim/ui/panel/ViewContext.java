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

/**
 * What every panel of an open scenario needs: the document, the theme and the background threads.
 */
public record ViewContext(ScenarioDocument document, Theme theme) {
  /** Two threads, so that sorting half a million rows does not hold up the charts. */
  private static final Executor PAINT_THREAD = BackgroundThreads.serial("painter");

  private static final Executor TABLE_THREAD = BackgroundThreads.serial("tables");

  public ScenarioPresenter presenter() {
    return document.presenter();
  }

  /** A dot in the colour with this number; invisible for an item that has no line on the charts. */
  VectorIcon swatch(int colour) {
    return VectorIcon.swatch(colour < 0 ? new Color(0, true) : theme.colour(colour));
  }

  /** Paints in the background, and hands the newest result to the event thread. */
  static <T> LatestValueQueue<Supplier<T>> paintQueue(Consumer<T> shown) {
    return LatestValueQueue.ofJobs(PAINT_THREAD, SwingUtilities::invokeLater, shown);
  }

  /** Like {@link #paintQueue}, but for work whose time grows with the number of flows. */
  public static <T> LatestValueQueue<Supplier<T>> workQueue(Consumer<T> shown) {
    return LatestValueQueue.ofJobs(TABLE_THREAD, SwingUtilities::invokeLater, shown);
  }
}
