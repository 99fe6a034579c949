package org.numsim.chart.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Chart;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.chart.Theme;
import org.numsim.network.Figures;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Bound;
import org.numsim.simulation.Trace.Bounded;
import org.numsim.simulation.Trace.Sample;

/** A run's errors, on a logarithmic axis. */
@API(status = API.Status.INTERNAL)
public final class ErrorPlots {
  /**
   * The axis goes no lower than this fraction of the tolerance. Smaller errors are rounding, or
   * exactly 0.
   */
  private static final double BELOW_TOLERANCE = 1e-4;

  private ErrorPlots() {}

  /** Plots the certificate's gap and residual. */
  public static Plot certificate(RunHistory history, double tolerance) {
    List<Series> series = new ArrayList<>(errors(history.trace()));
    Axis axis = Axis.log("Relative error");
    if (series.stream().flatMapToDouble(line -> Arrays.stream(line.y())).allMatch(Double::isNaN)) {
      return new Plot(Chart.ERROR.title(), history.axis(), axis, List.of())
          .withNote("no error can be measured, because this run has no prediction or optimum");
    }
    series.add(
        RunHistory.line(
                history.trace(),
                "tolerance " + Figures.brief(tolerance),
                Theme.GREY,
                sample -> tolerance)
            .styled(Style.STEPS));
    PinnedLines pinned = history.pinned(run -> true, ErrorPlots::errors);
    List<Series> all = pinned.with(series);
    double floor = Math.max(least(all) / 5, BELOW_TOLERANCE * tolerance);
    return history.marked(
        new Plot(Chart.ERROR.title(), history.axis(), axis.between(floor, Double.NaN), all)
            .withNote(pinned.note(List.of("both must fall below the tolerance"))));
  }

  private static List<Series> errors(Trace run) {
    return List.of(
        RunHistory.line(run, "duality gap", Theme.INK, Sample::gap),
        RunHistory.line(run, "residual", 3, Sample::residual));
  }

  /** Plots the errors and bounds that the run recorded. */
  public static Plot bounds(RunHistory history) {
    if (history.view().optimumHidden()) {
      return new Plot(Chart.BOUNDS.title(), history.axis(), Axis.log("Error"), List.of())
          .withNote("these errors are measured from the optimum, so they are hidden with it");
    }
    Trace trace = history.trace();
    List<BoundsChart.BoundedError> lines =
        trace.bounds().stream()
            .map(
                bound ->
                    new BoundsChart.BoundedError(
                        bound.theorem(),
                        bound.error(),
                        column(trace, bound, Bounded::measured),
                        column(trace, bound, Bounded::bound)))
            .toList();
    return history.marked(
        BoundsChart.plot(Chart.BOUNDS.title(), history.axis(), trace.column(Sample::time), lines));
  }

  private static double[] column(Trace trace, Bound bound, ToDoubleFunction<Bounded> field) {
    return trace.column(
        sample -> {
          Bounded pair = sample.bounded().get(bound);
          return pair == null ? Double.NaN : field.applyAsDouble(pair);
        });
  }

  /** The smallest positive value in these series, or NaN if there is none. */
  static double least(List<Series> series) {
    return series.stream()
        .flatMapToDouble(line -> Arrays.stream(line.y()))
        .filter(value -> value > 0)
        .min()
        .orElse(Double.NaN);
  }
}
