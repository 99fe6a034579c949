package org.numsim.ui;

import java.awt.Color;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.numsim.chart.Theme;
import org.numsim.ui.presenter.Document;
import org.numsim.ui.presenter.Mailbox;
import org.numsim.ui.presenter.Study;
import org.numsim.ui.presenter.Threads;

/** What every view of an open scenario needs. */
record Bench(Document document, Theme theme) {
  /** Two threads, so that sorting half a million rows does not hold up the charts. */
  private static final Executor PAINTER = Threads.serial("painter");

  private static final Executor CLERK = Threads.serial("tables");

  Study study() {
    return document.study();
  }

  /** The dot of a colour number; blank for an item that has no line on the charts. */
  Glyph swatch(int colour) {
    return Glyph.swatch(colour < 0 ? new Color(0, true) : theme.colour(colour));
  }

  /** Paints in the background, and hands the newest result to the event thread. */
  static <T> Mailbox<Supplier<T>> painting(Consumer<T> shown) {
    return Mailbox.ofJobs(PAINTER, SwingUtilities::invokeLater, shown);
  }

  /** As {@link #painting}, for work that takes time in proportion to the flows. */
  static <T> Mailbox<Supplier<T>> working(Consumer<T> shown) {
    return Mailbox.ofJobs(CLERK, SwingUtilities::invokeLater, shown);
  }
}
