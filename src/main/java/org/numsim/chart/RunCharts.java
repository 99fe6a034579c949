package org.numsim.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;
import org.numsim.chart.data.ErrorPlots;
import org.numsim.chart.data.RunUnits;
import org.numsim.chart.data.ValueAxisRange;
import org.numsim.method.Average;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Sample;
import org.numsim.simulation.Trace.Subject;

/** Turns the history of a run into plots. */
public final class RunCharts {
  /**
   * The time axis covers at least this many rounds, so that the line visibly grows during the first
   * rounds.
   */
  private static final double SHORTEST = 10;

  private static final int MOST_DOTS = 300;

  private final Settings settings;
  private final Snapshot now;
  private final Trace trace;
  private final View view;
  private final RunUnits units;
  private final Colours colours;
  private final double[] time;

  /** The charts of a run whose latest snapshot is {@code now}. */
  public RunCharts(Scenario scenario, Settings settings, Snapshot now, Trace trace, View view) {
    this.settings = settings;
    this.now = now;
    this.trace = trace;
    this.view = view;
    this.units = RunUnits.of(scenario, now);
    this.colours = Colours.of(trace);
    this.time = trace.column(Sample::time);
  }

  /** One chart of a finished run, with linear or logarithmic axes chosen from its values. */
  public static Plot plot(Result result, Trace trace, Chart chart) {
    return plot(result, trace, chart, List.of(), false);
  }

  /** The same chart with pinned runs, and perhaps without the optimum. */
  public static Plot plot(
      Result result, Trace trace, Chart chart, List<View.Pinned> pins, boolean optimumHidden) {
    View view = View.defaultFor(chart, trace).withPins(pins).hidingOptimum(optimumHidden);
    return new RunCharts(result.scenario(), result.settings(), result.last(), trace, view)
        .plot(chart);
  }

  /** One chart. It has no lines if it is not among {@link Chart#of}. */
  public Plot plot(Chart chart) {
    return switch (chart) {
      case RATES -> history(chart, units.rateTitle(), Quantity.RATE, Quantity.OPTIMAL_RATE);
      case PRICES -> history(chart, units.priceTitle(), Quantity.PRICE, Quantity.OPTIMAL_PRICE);
      case LOADS ->
          history(chart, RunUnits.titled("Load", units.rate()), Quantity.LOAD, Quantity.CAPACITY);
      case WINDOWS -> history(chart, "Window (packets)", Quantity.WINDOW, null);
      case QUEUES -> history(chart, "Queue (packets)", Quantity.QUEUE, null);
      case VIRTUAL_QUEUES ->
          history(chart, RunUnits.titled("Backlog Q", units.rate()), Quantity.VIRTUAL_QUEUE, null);
      case ERROR ->
          withEventMarkers(ErrorPlots.certificate(trace, pinned(), settings.tolerance(), axis()));
      case BOUNDS -> withEventMarkers(ErrorPlots.bounds(trace, axis()));
    };
  }

  /** The pinned run, if it measures time in the same unit as this run (rounds or seconds). */
  private Optional<View.Pinned> pinned() {
    return Optional.ofNullable(view.pinned())
        .filter(run -> run.trace().inSeconds() == trace.inSeconds());
  }

  private Plot history(Chart chart, String title, Quantity quantity, @Nullable Quantity optimal) {
    List<Subject> drawn = drawn(quantity);
    boolean anySelected = drawn.stream().anyMatch(subject -> selected(quantity, subject));
    boolean withOptimum =
        optimal != null
            && (optimal == Quantity.CAPACITY || !view.optimumHidden())
            && trace.samples().stream().anyMatch(s -> s.values().containsKey(optimal));
    boolean withIterates =
        quantity == Quantity.RATE && view.iterates() && trace.has(Quantity.ITERATE);
    boolean withCuts = quantity == Quantity.WINDOW && trace.has(Quantity.CUTS);
    boolean withDraws = quantity == Quantity.LOAD && trace.has(Quantity.DRAWN_CAPACITY);
    String reference =
        optimal == Quantity.CAPACITY
            ? withDraws ? "mean capacity" : "capacity"
            : trace.has(Quantity.CUTS) ? "prediction" : "optimum";
    List<Series> series = new ArrayList<>();
    for (Subject subject : drawn) {
      Emphasis emphasis =
          !anySelected
              ? Emphasis.NORMAL
              : selected(quantity, subject) ? Emphasis.STRONG : Emphasis.FAINT;
      if (withDraws && isRandom(subject)) {
        series.add(
            line(trace, Quantity.DRAWN_CAPACITY, subject, "drawn").emphasised(Emphasis.FAINT));
      }
      series.add(line(trace, quantity, subject, "").emphasised(emphasis));
      if (optimal != null && withOptimum) {
        series.add(stepped(line(trace, optimal, subject, reference)).emphasised(emphasis));
      }
      if (withCuts) {
        series.add(cuts(line(trace, quantity, subject, "cuts"), subject).emphasised(emphasis));
      }
      if (withIterates) {
        series.add(line(trace, Quantity.ITERATE, subject, "iterate").emphasised(Emphasis.FAINT));
      }
      pinnedLine(quantity, subject).ifPresent(line -> series.add(line.emphasised(emphasis)));
    }
    if (withOptimum) {
      series.add(Series.key(reference, Style.STEPS));
    }
    if (withDraws) {
      series.add(Series.key("drawn capacity", Style.SOLID).emphasised(Emphasis.FAINT));
    }
    if (withCuts) {
      series.add(Series.key("loss or mark", Style.POINTS));
    }
    if (withIterates) {
      series.add(Series.key("last iterate", Style.SOLID).emphasised(Emphasis.FAINT));
    }
    pinned().ifPresent(run -> series.add(Series.key("pinned: " + run.name(), Style.DOTTED)));
    Axis values = ValueAxisRange.axis(title, view.logValues(), series);
    return withEventMarkers(
        new Plot(chart.title(), axis(), values, series)
            .withNote(note(quantity, drawn.size(), values)));
  }

  private boolean isRandom(Subject link) {
    Topology topology = now.network().topology();
    return topology.links().get(topology.linkNumber(link.id())).random() != null;
  }

  /** The history of one flow or link. The legend lists the line only if {@code role} is empty. */
  private Series line(Trace source, Quantity quantity, Subject subject, String role) {
    Item item = new Item(quantity.ofFlows(), subject.id());
    Series line =
        Series.of(
                RunUnits.titled(subject.label(), role),
                source.samples() == trace.samples() ? time : source.column(Sample::time),
                source.column(quantity, subject),
                colours.number(item))
            .about(item);
    return role.isEmpty() ? line : line.unlisted();
  }

  /**
   * An edit is applied after its round was recorded. This moves the step in the line back to the
   * edit's marker.
   */
  private Series stepped(Series reference) {
    Set<Double> changes = trace.epochs().stream().map(Epoch::at).collect(Collectors.toSet());
    double[] y = reference.y().clone();
    for (int k = 0; k + 1 < y.length; k++) {
      if (changes.contains(time[k]) && !changes.contains(time[k + 1])) {
        y[k] = y[k + 1];
      }
    }
    return new Series(
        reference.name(),
        time,
        y,
        reference.colour(),
        Style.STEPS,
        reference.emphasis(),
        reference.listed(),
        reference.item());
  }

  /** A dot on the window just before each cut. Where most samples have one, dots show nothing. */
  private Series cuts(Series window, Subject subject) {
    double[] counts = trace.column(Quantity.CUTS, subject);
    int[] before =
        IntStream.range(0, counts.length - 1).filter(k -> counts[k + 1] > counts[k]).toArray();
    int[] shown = before.length > MOST_DOTS ? new int[0] : before;
    return new Series(
        window.name(),
        Arrays.stream(shown).mapToDouble(k -> time[k]).toArray(),
        Arrays.stream(shown).mapToDouble(k -> window.y()[k]).toArray(),
        window.colour(),
        Style.POINTS,
        window.emphasis(),
        false,
        window.item());
  }

  private Optional<Series> pinnedLine(Quantity quantity, Subject subject) {
    return pinned()
        .flatMap(
            run ->
                run.trace().subjects(quantity).stream()
                    .filter(other -> other.id().equals(subject.id()))
                    .findFirst()
                    .map(other -> line(run.trace(), quantity, other, run.name())))
        .map(line -> line.styled(Style.DOTTED));
  }

  private List<Subject> drawn(Quantity quantity) {
    List<Subject> all = trace.subjects(quantity);
    return all.stream()
        .filter(s -> all.size() <= Theme.COLOURS || s.slot() < Colours.FEW || selected(quantity, s))
        .toList();
  }

  private boolean selected(Quantity quantity, Subject subject) {
    return new Item(quantity.ofFlows(), subject.id()).equals(view.selected());
  }

  private String note(Quantity quantity, int drawn, Axis values) {
    int all = quantity.ofFlows() ? now.network().flowCount() : now.network().linkCount();
    String few =
        quantity.ofFlows()
            ? drawn + " of " + Figures.count(all, "flow") + ", ranging from fast to slow"
            : drawn + " of " + Figures.count(all, "link") + ", from among the most expensive";
    boolean averaged = quantity == Quantity.RATE && settings.average() != Average.NONE;
    boolean smoothed =
        trace.has(Quantity.CUTS) && quantity != Quantity.WINDOW && quantity != Quantity.QUEUE;
    return Stream.of(
            averaged ? settings.average().name().toLowerCase(Locale.ROOT) + " average" : "",
            settings.method().reportsAverages() ? "time averages" : "",
            smoothed ? "moving average over about 20 round trips" : "",
            drawn < all ? few : "",
            values.logarithmic() && values.min() > 0
                ? "smaller values are drawn on the bottom edge"
                : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private Axis axis() {
    double end =
        Math.max(
            now.time(),
            pinned()
                .map(run -> Arrays.stream(run.trace().column(Sample::time)).max().orElse(0))
                .orElse(0.0));
    String title = trace.inSeconds() ? "Time (s)" : "Round";
    Axis axis = view.logTime() ? Axis.log(title) : Axis.linear(title);
    return trace.inSeconds()
        ? axis.between(0, Math.max(end, 1))
        : axis.between(view.logTime() ? 1 : 0, Math.max(end, SHORTEST)).inWholeNumbers();
  }

  private Plot withEventMarkers(Plot plot) {
    return plot.withMarkers(
        trace.epochs().stream()
            .skip(1)
            .map(epoch -> new Plot.Marker(epoch.at(), epoch.change()))
            .toList());
  }
}
