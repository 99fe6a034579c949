package org.numsim.chart.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.chart.Theme;
import org.numsim.chart.View;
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

  public static Plot certificate(
      Trace trace, Optional<View.Pinned> pinned, double tolerance, Axis axis) {
    List<Series> series = new ArrayList<>(errors(trace, ""));
    if (series.stream().flatMapToDouble(line -> Arrays.stream(line.y())).allMatch(Double::isNaN)) {
      return new Plot("Error", axis, Axis.log("Relative error"), List.of())
          .withNote("no error can be measured, because this run has no optimum");
    }
    double[] time = series.get(0).x();
    if (pinned.isPresent()) {
      String name = pinned.get().name();
      errors(pinned.get().trace(), name)
          .forEach(line -> series.add(line.styled(Style.DOTTED).unlisted()));
      series.add(Series.key("pinned: " + name, Style.DOTTED));
    }
    double[] level = new double[time.length];
    Arrays.fill(level, tolerance);
    series.add(
        Series.of("tolerance " + Figures.brief(tolerance), time, level, Theme.GREY)
            .styled(Style.STEPS));
    double floor = Math.max(least(series) / 5, BELOW_TOLERANCE * tolerance);
    return new Plot("Error", axis, Axis.log("Relative error").between(floor, Double.NaN), series)
        .withNote("the run converges when both are below the tolerance");
  }

  private static List<Series> errors(Trace trace, String run) {
    double[] time = trace.column(Sample::time);
    return List.of(
        Series.of(RunUnits.titled("duality gap", run), time, trace.column(Sample::gap), Theme.INK),
        Series.of(RunUnits.titled("residual", run), time, trace.column(Sample::residual), 3));
  }

  /** Plots the errors and bounds that the run recorded. */
  public static Plot bounds(Trace trace, Axis axis) {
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
    return BoundsChart.plot("Bounds", axis, trace.column(Sample::time), lines);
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
