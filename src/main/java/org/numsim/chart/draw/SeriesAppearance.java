package org.numsim.chart.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import org.apiguardian.api.API;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;
import org.numsim.chart.Theme;

/** The colour, stroke and dots of a series, which are the same in a plot and in its legend. */
@API(status = API.Status.INTERNAL)
public final class SeriesAppearance {
  private SeriesAppearance() {}

  public static Color colour(Series series, Theme theme) {
    Color full = theme.colour(series.colour());
    return series.emphasis() == Emphasis.FAINT
        ? ThemeColours.faded(theme, full, theme.dark() ? 0.6 : 0.5)
        : full;
  }

  private static double thickness(Series series, double em) {
    return em
        * switch (series.emphasis()) {
          case FAINT -> 0.11;
          case NORMAL -> 0.16;
          case STRONG -> 0.24;
        };
  }

  public static Stroke stroke(Series series, double em) {
    double thickness = thickness(series, em);
    return switch (series.style()) {
      case DASHED, STEPS ->
          DrawingSurface.dashed(Math.max(0.7 * thickness, 0.1 * em), 0.5 * em, 0.35 * em);
      case DOTTED -> DrawingSurface.dashed(thickness, thickness, 0.24 * em);
      case SOLID, MARKED, POINTS -> DrawingSurface.solid(thickness);
    };
  }

  /**
   * The stroke of one of several equal solid lines. Together they make one line whose colour
   * changes at regular distances.
   *
   * @param turn which of the lines this is, from 0
   */
  public static Stroke alternating(Series series, double em, int turn, int lines) {
    float piece = (float) (1.2 * em);
    return new BasicStroke(
        (float) thickness(series, em),
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_BEVEL,
        1,
        new float[] {piece, (lines - 1) * piece},
        (lines - turn) * piece);
  }

  /** Whether a line joins its points. */
  public static boolean hasLine(Series series) {
    return series.style() != Style.POINTS;
  }

  /** Whether each of its points gets a dot. */
  public static boolean hasDots(Series series) {
    return series.style() == Style.POINTS || series.style() == Style.MARKED;
  }

  public static Shape dot(Series series, double x, double y, double em) {
    return DrawingSurface.disc(x, y, (series.emphasis() == Emphasis.STRONG ? 0.4 : 0.24) * em);
  }
}
