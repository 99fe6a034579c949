package org.numsim.chart.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.chart.Theme;

/**
 * Plots errors and their theoretical bounds, with a panel for each error and a colour for each
 * theorem.
 */
@API(status = API.Status.INTERNAL)
public final class BoundsChart {
  /** The y axis of a panel goes no lower than this fraction of its smallest bound. */
  private static final double BELOW_BOUNDS = 1e-8;

  /** An error and one theorem's bound on it at each time; NaN where there is no value. */
  public record BoundedError(String theorem, String error, double[] measured, double[] limit) {}

  private BoundsChart() {}

  /**
   * Makes the chart. A bound that is never positive is left out, because the axis is logarithmic.
   */
  public static Plot plot(String title, Axis axis, double[] time, List<BoundedError> lines) {
    List<BoundedError> shown =
        lines.stream().filter(line -> Arrays.stream(line.limit()).anyMatch(v -> v > 0)).toList();
    // Colours are numbered over all theorems, so they do not change when another theorem
    // starts to apply during a live run.
    List<String> theorems = lines.stream().map(BoundedError::theorem).distinct().toList();
    List<Plot> panels =
        shown.stream()
            .map(BoundedError::error)
            .distinct()
            .map(error -> shown.stream().filter(line -> line.error().equals(error)).toList())
            .map(own -> panel(own, theorems, axis, time))
            .toList();
    return new Plot(
        title,
        shown.isEmpty()
            ? "no theorem applies to this run"
            : "errors are solid, bounds are dashed or dotted; 0 is on the bottom edge",
        axis,
        Axis.log("Error"),
        panels.stream().flatMap(panel -> panel.series().stream()).toList(),
        List.of(),
        panels);
  }

  private static Plot panel(
      List<BoundedError> lines, List<String> theorems, Axis axis, double[] time) {
    String error = lines.get(0).error();
    double[] measured = new double[time.length];
    Arrays.setAll(
        measured,
        k ->
            lines.stream()
                .mapToDouble(line -> line.measured()[k])
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(Double.NaN));
    Series solid = Series.of(error, time, measured, Theme.INK).unlisted();
    List<Series> series = new ArrayList<>(List.of(solid));
    for (BoundedError line : lines) {
      int colour = theorems.indexOf(line.theorem());
      // Two bounds can be equal. Different dash patterns keep both visible.
      series.add(
          Series.of(line.theorem(), time, line.limit(), colour)
              .styled(colour % 2 == 0 ? Style.DASHED : Style.DOTTED));
    }
    double leastError = ErrorPlots.least(List.of(solid));
    double leastBound = ErrorPlots.least(series.subList(1, series.size()));
    // An error of 0 is drawn along the bottom edge, so that edge must be below the bounds.
    double floor =
        Double.isNaN(leastError)
            ? leastBound / 100
            : Math.max(leastError / 10, BELOW_BOUNDS * leastBound);
    String title = error.substring(0, 1).toUpperCase(Locale.ROOT) + error.substring(1);
    return new Plot(title, axis, Axis.log("").between(floor, Double.NaN), series)
        .withNote(Double.isNaN(leastError) ? "never above 0" : "");
  }
}
