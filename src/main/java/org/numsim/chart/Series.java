package org.numsim.chart;

import org.jspecify.annotations.Nullable;

/**
 * One line of a plot. NaN makes a gap in the line. The arrays must not be changed afterwards.
 *
 * @param colour a number for {@link Theme#colour}
 * @param listed whether the legend names it
 * @param item what a click on it selects
 * @param pin the number of the pinned run that it belongs to, from 1, which chooses the symbols on
 *     the line; 0 for a line with no symbols
 */
public record Series(
    String name,
    double[] x,
    double[] y,
    int colour,
    Style style,
    Emphasis emphasis,
    boolean listed,
    @Nullable Item item,
    int pin) {
  /** How the points are joined. */
  public enum Style {
    SOLID,
    DASHED,
    DOTTED,
    /**
     * Dashed steps: each value is held until the next point or the edge of the plot, like an
     * optimum between events.
     */
    STEPS,
    /** Solid, with a dot at each point. */
    MARKED,
    /** Dots alone. */
    POINTS
  }

  /** How much it stands out. */
  public enum Emphasis {
    FAINT,
    NORMAL,
    STRONG
  }

  /** Checks that there are as many x values as y values. */
  public Series {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "series '" + name + "' has " + x.length + " x values and " + y.length + " y values.");
    }
  }

  /** A series that belongs to no pinned run. */
  public Series(
      String name,
      double[] x,
      double[] y,
      int colour,
      Style style,
      Emphasis emphasis,
      boolean listed,
      @Nullable Item item) {
    this(name, x, y, colour, style, emphasis, listed, item, 0);
  }

  /** A solid line that the legend names. */
  public static Series of(String name, double[] x, double[] y, int colour) {
    return new Series(name, x, y, colour, Style.SOLID, Emphasis.NORMAL, true, null);
  }

  /** A series with no points, which only adds an entry to the legend to explain a style. */
  public static Series key(String name, Style style) {
    return of(name, new double[0], new double[0], Theme.GREY).styled(style);
  }

  /** This series in another style. */
  public Series styled(Style changed) {
    return new Series(name, x, y, colour, changed, emphasis, listed, item, pin);
  }

  /** This series fainter or stronger. */
  public Series emphasised(Emphasis changed) {
    return new Series(name, x, y, colour, style, changed, listed, item, pin);
  }

  /** This series left out of the legend. */
  public Series unlisted() {
    return new Series(name, x, y, colour, style, emphasis, false, item, pin);
  }

  /** This series, linked to the flow or link that a click on it selects. */
  public Series about(Item subject) {
    return new Series(name, x, y, colour, style, emphasis, listed, subject, pin);
  }

  /** This series with other points. */
  public Series through(double[] otherX, double[] otherY) {
    return new Series(name, otherX, otherY, colour, style, emphasis, listed, item, pin);
  }

  /** This series in another colour. */
  public Series coloured(int changed) {
    return new Series(name, x, y, changed, style, emphasis, listed, item, pin);
  }

  /** This series under another name. */
  public Series named(String changed) {
    return new Series(changed, x, y, colour, style, emphasis, listed, item, pin);
  }

  /** This series as a dotted line of the pinned run with this number. */
  public Series ofPin(int number) {
    return new Series(name, x, y, colour, Style.DOTTED, emphasis, listed, item, number);
  }
}
