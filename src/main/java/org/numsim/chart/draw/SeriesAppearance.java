package org.numsim.chart.draw;

import java.awt.Color;
import java.awt.Stroke;
import org.apiguardian.api.API;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Theme;

/** The colour, stroke and dot size of a series, which are the same in a plot and in its legend. */
@API(status = API.Status.INTERNAL)
public final class SeriesAppearance {
  private SeriesAppearance() {}

  public static Color colour(Series series, Theme theme) {
    Color full = theme.colour(series.colour());
    return series.emphasis() == Emphasis.FAINT
        ? ThemeColours.faded(theme, full, theme.dark() ? 0.6 : 0.5)
        : full;
  }

  public static Stroke stroke(Series series, double em) {
    double thickness =
        em
            * switch (series.emphasis()) {
              case FAINT -> 0.11;
              case NORMAL -> 0.16;
              case STRONG -> 0.24;
            };
    return switch (series.style()) {
      case DASHED, STEPS ->
          DrawingSurface.dashed(Math.max(0.7 * thickness, 0.1 * em), 0.5 * em, 0.35 * em);
      case DOTTED -> DrawingSurface.dashed(thickness, thickness, 0.24 * em);
      case SOLID, MARKED, POINTS -> DrawingSurface.solid(thickness);
    };
  }

  public static double dotRadius(Series series, double em) {
    return (series.emphasis() == Emphasis.STRONG ? 0.4 : 0.24) * em;
  }
}
