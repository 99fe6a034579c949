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

/** Errors under their bounds: a panel for each error, and a colour for each theorem. */
@API(status = API.Status.INTERNAL)
public final class BoundsChart {
  /** A panel's axis ends this far below its least bound, at the lowest. */
  private static final double BELOW_BOUNDS = 1e-8;

  /** One theorem's error and limit at each moment; NaN where it has none. */
  public record BoundedError(String theorem, String error, double[] measured, double[] limit) {}

  private BoundsChart() {}

  /** The chart of some lines. It leaves out those that a logarithmic axis cannot show. */
  public static Plot plot(String title, Axis axis, double[] time, List<BoundedError> lines) {
    List<BoundedError> shown =
        lines.stream().filter(line -> Arrays.stream(line.limit()).anyMatch(v -> v > 0)).toList();
    // A theorem keeps its colour in a live run when another one begins.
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
            ? "no theorem covers this run"
            : "each error (solid) under its bounds (broken); 0 lies along the bottom",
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
      // Two bounds can coincide, and then only different patterns let both show.
      series.add(
          Series.of(line.theorem(), time, line.limit(), colour)
              .styled(colour % 2 == 0 ? Style.DASHED : Style.DOTTED));
    }
    double leastError = ErrorPlots.least(List.of(solid));
    double leastBound = ErrorPlots.least(series.subList(1, series.size()));
    // An error of 0 lies along the bottom, which must be clear of the bounds.
    double floor =
        Double.isNaN(leastError)
            ? leastBound / 100
            : Math.max(leastError / 10, BELOW_BOUNDS * leastBound);
    String title = error.substring(0, 1).toUpperCase(Locale.ROOT) + error.substring(1);
    return new Plot(title, axis, Axis.log("").between(floor, Double.NaN), series)
        .withNote(Double.isNaN(leastError) ? "never above 0" : "");
  }
}
