package org.numsim.chart.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Chart;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.chart.View;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Sample;

/** What all of a run's plots against time share: the time axis, the markers and the pinned runs. */
@API(status = API.Status.INTERNAL)
public record RunHistory(Trace trace, View view) {
  /**
   * The time axis covers at least this many rounds, so that the line visibly grows during the first
   * rounds.
   */
  private static final double SHORTEST = 10;

  /** Pinned runs make a linear time axis at most this many times as long as the live run. */
  private static final double LONGEST_STRETCH = 3;

  /** The pinned runs' lines, as far as the time axis goes; see {@link PinnedLines#of}. */
  public PinnedLines pinned(Predicate<View.Pinned> sameUnits, Function<Trace, List<Series>> lines) {
    PinnedLines whole = PinnedLines.of(view.pins(), trace, sameUnits, lines);
    return whole.end() > end()
        ? whole.until(end(), "a pinned run continues to " + clock().describe(whole.end()))
        : whole;
  }

  /**
   * A plot of the live run's lines and the pinned ones, on a y axis that suits their values.
   *
   * @param notes clauses for the note; empty ones are left out
   */
  public Plot plot(
      Chart chart, String axisTitle, List<Series> live, PinnedLines pinned, String... notes) {
    List<Series> series = pinned.with(live);
    Axis values = ValueAxisRange.axis(axisTitle, view.logValues(), series);
    List<String> clauses = new ArrayList<>(List.of(notes));
    if (values.logarithmic() && values.min() > 0) {
      clauses.add("smaller values are drawn on the bottom edge");
    }
    return marked(new Plot(chart.title(), axis(), values, series).withNote(pinned.note(clauses)));
  }

  /** The plot with the run's events and the moment being shown. */
  Plot marked(Plot plot) {
    return plot.ofRun(
        clock(),
        trace.epochs().stream()
            .skip(1)
            .map(epoch -> new Plot.Marker(epoch.at(), epoch.change()))
            .toList());
  }

  Plot.RunClock clock() {
    return new Plot.RunClock(trace.inSeconds(), view.shownTime());
  }

  Axis axis() {
    String title = trace.inSeconds() ? "Time (s)" : "Round";
    Axis axis = view.logTime() ? Axis.log(title) : Axis.linear(title);
    return trace.inSeconds()
        ? axis.between(0, end())
        : axis.between(view.logTime() ? 1 : 0, end()).inWholeNumbers();
  }

  private double end() {
    double live = Math.max(latest(trace).time(), trace.inSeconds() ? 1 : SHORTEST);
    double pinned =
        view.pins().stream()
            .map(View.Pinned::trace)
            .filter(other -> other.inSeconds() == trace.inSeconds())
            .mapToDouble(other -> latest(other).time())
            .max()
            .orElse(0);
    return Math.max(live, view.logTime() ? pinned : Math.min(pinned, LONGEST_STRETCH * live));
  }

  /** The latest sample of a run. */
  public static Sample latest(Trace run) {
    return run.samples().get(run.samples().size() - 1);
  }

  /**
   * A line of the live run as dashed steps. An edit is applied after its round was recorded, so
   * this moves the step back to the edit's marker.
   */
  public Series stepped(Series reference) {
    Set<Double> changes = trace.epochs().stream().map(Epoch::at).collect(Collectors.toSet());
    double[] time = reference.x();
    double[] y = reference.y().clone();
    for (int k = 0; k + 1 < y.length; k++) {
      if (changes.contains(time[k]) && !changes.contains(time[k + 1])) {
        y[k] = y[k + 1];
      }
    }
    return reference.through(time, y).styled(Style.STEPS);
  }

  /** One number from each sample of a run, as a solid line that the legend names. */
  public static Series line(Trace run, String name, int colour, ToDoubleFunction<Sample> field) {
    return Series.of(name, run.column(Sample::time), run.column(field), colour);
  }
}
