package org.numsim.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.chart.Theme;
import org.numsim.experiments.Sweep.Point;
import org.numsim.network.Network;
import org.numsim.simulation.Result;
import org.numsim.simulation.Status;

/** Plots the results of a sweep against its parameter. */
final class SweepPlot {
  private static final int MOST_FLOWS = 8;

  /** The axis is logarithmic if the largest value is at least this many times the smallest. */
  private static final double WIDE = 50;

  private final SweepParameter parameter;
  private final List<Point> points;
  private final List<Point> drawn;
  private final double[] x;
  private final String note;

  SweepPlot(SweepParameter parameter, List<Point> points) {
    this.parameter = parameter;
    this.points = points;
    this.drawn =
        points.stream()
            .filter(point -> Double.isFinite(point.value()))
            .sorted(Comparator.comparingDouble(Point::value))
            .toList();
    this.x = drawn.stream().mapToDouble(Point::value).toArray();
    this.note =
        drawn.size() < points.size() ? "Max-min cannot be shown on this axis; see the table." : "";
  }

  Plot rates() {
    Network network = parameter.scenario().network();
    List<Series> lines = new ArrayList<>();
    if (network.flowCount() <= MOST_FLOWS) {
      for (int flow = 0; flow < network.flowCount(); flow++) {
        int number = flow;
        lines.add(rateLine(network.flowLabel(flow), rates -> rates[number], flow));
      }
    } else {
      lines.add(rateLine("fastest flow", r -> Arrays.stream(r).max().orElseThrow(), 0));
      lines.add(rateLine("mean", r -> Arrays.stream(r).average().orElseThrow(), 1));
      lines.add(rateLine("slowest flow", r -> Arrays.stream(r).min().orElseThrow(), 2));
    }
    String title = parameter.scenario().mbps() ? "Rate (Mbps)" : "Rate";
    return plot(Axis.linear(title).between(0, Double.NaN), OverlappingLines.merged(lines))
        .withNote((note + unsettled(drawn)).strip());
  }

  /** Plots what more paths gain. Any route has no place on the axis, so it is a level line. */
  Plot utilities() {
    ToDoubleFunction<Result> utility =
        r -> r.status() == Status.INFEASIBLE ? Double.NaN : r.last().certificate().utility();
    List<Series> lines = new ArrayList<>();
    lines.add(Series.of("least-cost paths", x, column(utility), 0).styled(Style.MARKED));
    double[] across = {1, Math.max(2, Arrays.stream(x).max().orElse(1))};
    points.stream()
        .filter(point -> Double.isInfinite(point.value()))
        .map(point -> utility.applyAsDouble(point.result()))
        .findFirst()
        .map(any -> Series.of("any route", across, new double[] {any, any}, 1))
        .ifPresent(line -> lines.add(line.styled(Style.DASHED)));
    boolean maxMin = points.get(0).result().last().network().mix().maxMin();
    return plot(Axis.linear(maxMin ? "Least rate" : "Total utility"), lines)
        .withNote(unsettled(points).strip());
  }

  private static String unsettled(List<Point> points) {
    return points.stream()
        .filter(point -> point.result().status() != Status.CONVERGED)
        .map(point -> " At " + point.text() + ": " + point.result().status() + ".")
        .collect(Collectors.joining());
  }

  private Series rateLine(String name, ToDoubleFunction<double[]> pick, int colour) {
    double[] y =
        column(
            r ->
                r.status() == Status.INFEASIBLE
                    ? Double.NaN
                    : pick.applyAsDouble(r.last().rates()));
    return Series.of(name, x, y, colour).styled(Style.MARKED);
  }

  /**
   * Plots the length of each run. Each verdict has its own series, so that a run that did not
   * converge is not mistaken for a slow one that did.
   */
  Plot runLengths() {
    List<Series> lines = new ArrayList<>();
    for (Status status : Status.values()) {
      double[] y = column(result -> result.status() == status ? result.last().time() : Double.NaN);
      if (Arrays.stream(y).anyMatch(Double::isFinite)) {
        lines.add(Series.of(status.toString(), x, y, lines.size()).styled(Style.MARKED));
      }
    }
    String title = parameter.settings().method().inSeconds() ? "Seconds simulated" : "Rounds run";
    return plot(axis(title, column(result -> result.last().time())), lines)
        .withNote(parameter.settings().method().label());
  }

  /** Whether V was varied in runs that never come to rest, where it trades utility for queues. */
  boolean showsTradeOff() {
    return parameter.name().equals("v")
        && drawn.stream()
            .map(Point::result)
            .allMatch(result -> result.queues() != null && result.status() != Status.INFEASIBLE)
        && (parameter.settings().method().reportsAverages()
            || parameter.scenario().network().hasRandomCapacity());
  }

  /**
   * Plots the utility gap against the backlog, beside a line on which their product is constant.
   */
  Plot tradeOff() {
    double[] backlogs = column(result -> Objects.requireNonNull(result.queues()).backlog());
    double[] gaps = column(result -> Objects.requireNonNull(result.queues()).utilityGap());
    double[] products =
        IntStream.range(0, gaps.length)
            .mapToDouble(k -> gaps[k] * backlogs[k])
            .filter(p -> p > 0)
            .toArray();
    double product = StatUtils.percentile(products, 50);
    List<Series> lines = new ArrayList<>();
    lines.add(
        Series.of(parameter.settings().method().label(), backlogs, gaps, 0).styled(Style.MARKED));
    if (product > 0) {
      double[] inverse = Arrays.stream(backlogs).map(backlog -> product / backlog).toArray();
      lines.add(
          Series.of("constant / backlog", backlogs, inverse, Theme.GREY).styled(Style.DASHED));
    }
    return new Plot(
        parameter.scenario().name() + ": utility against backlog",
        tradeOffNote(gaps),
        Axis.log("Backlog, O(V)" + (parameter.scenario().mbps() ? " (Mbps × rounds)" : "")),
        Axis.log("Utility gap, O(1/V)"),
        lines,
        IntStream.range(0, backlogs.length)
            .mapToObj(k -> new Plot.Marker(backlogs[k], "V = " + drawn.get(k).text()))
            .toList());
  }

  /** In a run that is too short for its V, the gap is below 0 or stops falling. */
  private String tradeOffNote(double[] gaps) {
    if (Arrays.stream(gaps).anyMatch(gap -> gap <= 0)) {
      return "a gap of 0 or less is on the bottom edge; the queues may need more --rounds to fill";
    }
    return IntStream.range(1, gaps.length)
        .filter(k -> gaps[k] > gaps[k - 1])
        .mapToObj(
            k -> "the gap rises at V = " + drawn.get(k).text() + ", which may need more --rounds")
        .findFirst()
        .orElse("time averages");
  }

  private double[] column(ToDoubleFunction<Result> field) {
    return drawn.stream().map(Point::result).mapToDouble(field).toArray();
  }

  private Plot plot(Axis y, List<Series> lines) {
    String title = parameter.scenario().name() + ": varying " + parameter.name();
    Axis varied = axis(parameter.axisTitle(), x);
    return new Plot(title, parameter.isPaths() ? varied.inWholeNumbers() : varied, y, lines);
  }

  private static Axis axis(String title, double[] values) {
    double least = Arrays.stream(values).min().orElse(0);
    boolean wide = least > 0 && Arrays.stream(values).max().orElse(0) >= WIDE * least;
    return wide ? Axis.log(title) : Axis.linear(title);
  }
}
