package org.numsim.chart;

import org.jspecify.annotations.Nullable;

/**
 * One line of a plot. NaN makes a gap in the line. The arrays must not be changed afterwards.
 *
 * @param colour a number for {@link Theme#colour}
 * @param listed whether the legend names it
 * @param item what a click on it selects
 */
public record Series(
    String name,
    double[] x,
    double[] y,
    int colour,
    Style style,
    Emphasis emphasis,
    boolean listed,
    @Nullable Item item) {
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
    return new Series(name, x, y, colour, changed, emphasis, listed, item);
  }

  /** This series fainter or stronger. */
  public Series emphasised(Emphasis changed) {
    return new Series(name, x, y, colour, style, changed, listed, item);
  }

  /** This series left out of the legend. */
  public Series unlisted() {
    return new Series(name, x, y, colour, style, emphasis, false, item);
  }

  /** This series, linked to the flow or link that a click on it selects. */
  public Series about(Item subject) {
    return new Series(name, x, y, colour, style, emphasis, listed, subject);
  }
}
