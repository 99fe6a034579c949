package org.numsim.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.numsim.chart.Series.Style;
import org.numsim.network.Figures;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Bound;
import org.numsim.simulation.Trace.Bounded;
import org.numsim.simulation.Trace.Sample;

/** A run's errors, on a logarithmic axis. */
final class ErrorPlots {
  /** The axis ends this far below the tolerance: what is smaller is rounding, or exactly 0. */
  private static final double BELOW_TOLERANCE = 1e-4;

  /** The axis ends this far below the least bound. */
  private static final double BELOW_BOUNDS = 1e-8;

  private ErrorPlots() {}

  static Plot certificate(Trace trace, Optional<View.Pinned> pinned, double tolerance, Axis axis) {
    List<Series> series = new ArrayList<>(errors(trace, ""));
    if (series.stream().flatMapToDouble(line -> Arrays.stream(line.y())).allMatch(Double::isNaN)) {
      return new Plot("Error", axis, Axis.log("Relative error"), List.of())
          .withNote("none to show: this run has no optimum to be measured against");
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
        .withNote("converged when both are under the tolerance");
  }

  private static List<Series> errors(Trace trace, String run) {
    double[] time = trace.column(Sample::time);
    return List.of(
        Series.of(Units.titled("duality gap", run), time, trace.column(Sample::gap), Theme.INK),
        Series.of(Units.titled("residual", run), time, trace.column(Sample::residual), 3));
  }

  /** Each measured error as a solid line, under the dashed bounds on it in the same colour. */
  static Plot bounds(Trace trace, Axis axis) {
    double[] time = trace.column(Sample::time);
    // A bound of 0 on an error below 0 holds, but a logarithmic axis cannot show it.
    List<Bound> shown =
        trace.bounds().stream()
            .filter(
                b -> Arrays.stream(column(trace, List.of(b), Bounded::bound)).anyMatch(v -> v > 0))
            .toList();
    List<String> errors = shown.stream().map(Bound::error).distinct().toList();
    List<Series> series = new ArrayList<>();
    List<Series> limits = new ArrayList<>();
    for (String error : errors) {
      int colour = errors.indexOf(error);
      List<Bound> bounds = shown.stream().filter(b -> b.error().equals(error)).toList();
      series.add(Series.of(error, time, column(trace, bounds, Bounded::measured), colour));
      for (Bound bound : bounds) {
        // Two bounds can coincide, and then only different patterns let both show.
        Series limit =
            Series.of(bound.theorem(), time, column(trace, List.of(bound), Bounded::bound), colour)
                .styled(limits.size() % 2 == 0 ? Style.DASHED : Style.DOTTED);
        series.add(limit);
        limits.add(limit);
      }
    }
    double floor = Math.max(least(series) / 2, BELOW_BOUNDS * least(limits));
    return new Plot("Bounds", axis, Axis.log("Error").between(floor, Double.NaN), series)
        .withNote(
            shown.isEmpty()
                ? "no theorem covers this run"
                : "each error (solid) under what a theorem allows (same colour)");
  }

  private static double[] column(Trace trace, List<Bound> any, ToDoubleFunction<Bounded> field) {
    return trace.column(
        sample ->
            any.stream()
                .filter(sample.bounded()::containsKey)
                .map(sample.bounded()::get)
                .mapToDouble(field)
                .findFirst()
                .orElse(Double.NaN));
  }

  private static double least(List<Series> series) {
    return series.stream()
        .flatMapToDouble(line -> Arrays.stream(line.y()))
        .filter(value -> value > 0)
        .min()
        .orElse(Double.NaN);
  }
}
