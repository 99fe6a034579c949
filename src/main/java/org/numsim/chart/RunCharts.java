package org.numsim.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;
import org.numsim.chart.data.DetailPlots;
import org.numsim.chart.data.ErrorPlots;
import org.numsim.chart.data.PathRatesPlot;
import org.numsim.chart.data.PinnedLines;
import org.numsim.chart.data.ReferenceName;
import org.numsim.chart.data.RunHistory;
import org.numsim.chart.data.RunUnits;
import org.numsim.method.Average;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Sample;
import org.numsim.simulation.Trace.Subject;

/** Turns the history of a run into plots. */
public final class RunCharts {
  private static final int MOST_DOTS = 40;
  private static final double MILLISECONDS = 1000;

  /** A fair share is drawn only if some prediction is further from it than this fraction. */
  private static final double NOTABLY_UNFAIR = 0.02;

  /** What the packet model reports as moving averages. */
  private static final Set<Quantity> SMOOTHED =
      Set.of(Quantity.RATE, Quantity.PRICE, Quantity.LOAD);

  private final Settings settings;
  private final Snapshot now;
  private final Trace trace;
  private final View view;
  private final RunUnits units;
  private final Colours colours;
  private final RunHistory history;

  /** The charts of a whole run. The snapshot is the latest, or the one that the view shows. */
  public RunCharts(Scenario scenario, Settings settings, Snapshot now, Trace trace, View view) {
    this.settings = settings;
    this.now = now;
    this.trace = trace;
    this.view = view;
    this.units = RunUnits.of(scenario, now);
    this.colours = Colours.of(trace);
    this.history = new RunHistory(trace, view);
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
      case RATES -> ofSubjects(chart, units.rateTitle(), Quantity.RATE, this::besideRates);
      case PRICES -> ofSubjects(chart, units.priceTitle(), Quantity.PRICE, this::besidePrices);
      case LOADS ->
          ofSubjects(
              chart, RunUnits.titled("Load", units.rate()), Quantity.LOAD, this::besideLoads);
      case WINDOWS -> ofSubjects(chart, "Window (packets)", Quantity.WINDOW, this::besideWindows);
      case QUEUES -> ofSubjects(chart, "Queue (packets)", Quantity.QUEUE, drawn -> List.of());
      case ROUND_TRIPS -> ofSubjects(chart, "Time (ms)", Quantity.RTT, drawn -> List.of());
      case VIRTUAL_QUEUES ->
          ofSubjects(chart, units.backlogTitle(), Quantity.VIRTUAL_QUEUE, drawn -> List.of());
      case ERROR -> ErrorPlots.certificate(history, settings.tolerance());
      case BOUNDS -> ErrorPlots.bounds(history);
      case DUALITY -> DetailPlots.duality(history, ReferenceName.ofRates(now));
      case PATH_RATES -> PathRatesPlot.of(history, now.network(), units, averaging(Quantity.RATE));
      case NODE_QUEUES -> DetailPlots.nodeQueues(history, units);
      case BACKLOG -> DetailPlots.backlog(history, units);
    };
  }

  /**
   * A line for each flow or link that is drawn.
   *
   * @param beside makes the other lines of those flows or links, with their legend entries
   */
  private Plot ofSubjects(
      Chart chart, String title, Quantity quantity, Function<List<Subject>, List<Series>> beside) {
    List<Subject> drawn = drawn(quantity);
    List<Series> series = new ArrayList<>(lines(trace, quantity, drawn));
    series.addAll(beside.apply(drawn));
    PinnedLines pinned =
        history.pinned(
            run -> sameUnits(quantity, run),
            run -> lines(run, quantity, matching(run.subjects(quantity), drawn)));
    boolean unpredicted = quantity == Quantity.RATE && trace.inSeconds() && now.optimum() == null;
    return history.plot(
        chart,
        title,
        series,
        pinned,
        averaging(quantity),
        unpredicted ? "these protocols have no prediction" : "",
        selection(quantity, drawn.size()));
  }

  /** Another run may keep the same flow or link in another slot, so they are matched by id. */
  private static List<Subject> matching(List<Subject> others, List<Subject> own) {
    List<String> ids = own.stream().map(Subject::id).toList();
    return others.stream().filter(other -> ids.contains(other.id())).toList();
  }

  private boolean sameUnits(Quantity quantity, View.Pinned run) {
    return switch (quantity) {
      case PRICE -> units.sharesPrices(run);
      case RATE, LOAD, VIRTUAL_QUEUE -> units.sharesRates(run);
      default -> true;
    };
  }

  private List<Series> besideRates(List<Subject> flows) {
    List<Series> series = new ArrayList<>();
    if (!view.optimumHidden()) {
      series.addAll(references(Quantity.OPTIMAL_RATE, flows, ReferenceName.ofRates(now)));
      series.addAll(fairShares(flows));
    }
    if (view.iterates() && trace.has(Quantity.ITERATE)) {
      series.addAll(faint(Quantity.ITERATE, flows, "last iterate"));
    }
    return series;
  }

  private List<Series> besidePrices(List<Subject> links) {
    return view.optimumHidden()
        ? List.of()
        : references(Quantity.OPTIMAL_PRICE, links, ReferenceName.ofPrices(now));
  }

  private List<Series> besideLoads(List<Subject> links) {
    if (!trace.has(Quantity.DRAWN_CAPACITY)) {
      return references(Quantity.CAPACITY, links, "capacity");
    }
    List<Subject> random = links.stream().filter(this::isRandom).toList();
    List<Series> series = new ArrayList<>(references(Quantity.CAPACITY, links, "mean capacity"));
    // In the link's own colour, the mean would be lost among the draws.
    series.replaceAll(
        line ->
            random.stream().anyMatch(link -> Item.link(link.id()).equals(line.item()))
                ? line.coloured(Theme.INK)
                : line);
    series.addAll(faint(Quantity.DRAWN_CAPACITY, random, "random capacity"));
    return series;
  }

  private boolean isRandom(Subject link) {
    Topology topology = now.network().topology();
    return topology.links().get(topology.linkNumber(link.id())).random() != null;
  }

  private List<Series> besideWindows(List<Subject> flows) {
    if (!trace.has(Quantity.CUTS)) {
      return List.of();
    }
    return keyed(
        flows.stream().map(this::cuts).filter(dots -> dots.x().length <= MOST_DOTS),
        "cuts",
        Series.key("loss or mark", Style.POINTS));
  }

  /**
   * A dot on the window just before each cut. Too many dots would hide the line, so then there are
   * none.
   */
  private Series cuts(Subject flow) {
    Series window = line(trace, Quantity.WINDOW, flow);
    double[] counts = trace.column(Quantity.CUTS, flow);
    int[] before =
        IntStream.range(0, counts.length - 1).filter(k -> counts[k + 1] > counts[k]).toArray();
    return window
        .through(
            Arrays.stream(before).mapToDouble(k -> window.x()[k]).toArray(),
            Arrays.stream(before).mapToDouble(k -> window.y()[k]).toArray())
        .styled(Style.POINTS);
  }

  private List<Series> references(Quantity quantity, List<Subject> subjects, String name) {
    Stream<Series> lines =
        lines(trace, quantity, subjects).stream()
            .filter(line -> Arrays.stream(line.y()).anyMatch(Double::isFinite))
            .map(history::stepped);
    return keyed(lines, name, Series.key(name, Style.STEPS));
  }

  private List<Series> faint(Quantity quantity, List<Subject> subjects, String name) {
    return keyed(
        lines(trace, quantity, subjects).stream().map(line -> line.emphasised(Emphasis.FAINT)),
        name,
        Series.key(name, Style.SOLID).emphasised(Emphasis.FAINT));
  }

  /** If a source measures the queueing delay wrongly, the prediction is not the fair split. */
  private List<Series> fairShares(List<Subject> flows) {
    Stream<Series> lines =
        flows.stream()
            .filter(flow -> trace.samples().stream().anyMatch(sample -> isUnfair(sample, flow)))
            .map(flow -> RunHistory.line(trace, flow.label(), Theme.INK, s -> fairShare(s, flow)))
            .map(line -> line.emphasised(Emphasis.FAINT));
    Series key = Series.key("fair share", Style.SOLID).coloured(Theme.INK);
    return keyed(lines, key.name(), key.emphasised(Emphasis.FAINT));
  }

  private static boolean isUnfair(Sample sample, Subject flow) {
    double predicted = sample.value(Quantity.OPTIMAL_RATE, flow);
    return Math.abs(predicted / fairShare(sample, flow) - 1) > NOTABLY_UNFAIR;
  }

  private static double fairShare(Sample sample, Subject flow) {
    return sample.details().fairRates().getOrDefault(flow.id(), Double.NaN);
  }

  /** Lines that have one role, and share one entry in the legend if there are any. */
  private static List<Series> keyed(Stream<Series> lines, String role, Series key) {
    List<Series> series = new ArrayList<>();
    lines.forEach(line -> series.add(line.named(RunUnits.titled(line.name(), role)).unlisted()));
    if (!series.isEmpty()) {
      series.add(key);
    }
    return series;
  }

  private List<Series> lines(Trace run, Quantity quantity, List<Subject> subjects) {
    return subjects.stream().map(subject -> line(run, quantity, subject)).toList();
  }

  /** The history of one flow or link. It is faint if another one on the chart is selected. */
  private Series line(Trace run, Quantity quantity, Subject subject) {
    Item item = new Item(quantity.ofFlows(), subject.id());
    boolean anySelected =
        trace.subjects(quantity).stream().anyMatch(other -> selected(quantity, other));
    return RunHistory.line(
            run,
            subject.label(),
            colours.number(item),
            sample -> shown(quantity, sample.value(quantity, subject)))
        .about(item)
        .emphasised(
            !anySelected
                ? Emphasis.NORMAL
                : selected(quantity, subject) ? Emphasis.STRONG : Emphasis.FAINT);
  }

  /** Round trips are drawn in milliseconds. One of 0 has not been measured yet. */
  private static double shown(Quantity quantity, double value) {
    if (quantity != Quantity.RTT) {
      return value;
    }
    return value > 0 ? MILLISECONDS * value : Double.NaN;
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

  /** Which flows or links are drawn, if not all. */
  private String selection(Quantity quantity, int drawn) {
    int all = quantity.ofFlows() ? now.network().flowCount() : now.network().linkCount();
    if (drawn >= all) {
      return "";
    }
    return quantity.ofFlows()
        ? drawn + " of " + Figures.count(all, "flow") + ", ranging from fast to slow"
        : drawn + " of " + Figures.count(all, "link") + ", from among the most expensive";
  }

  /** How the values are averaged, if they are. */
  private String averaging(Quantity quantity) {
    if (quantity == Quantity.RATE && settings.average() != Average.NONE) {
      return settings.average().name().toLowerCase(Locale.ROOT) + " average";
    }
    if (trace.has(Quantity.CUTS) && SMOOTHED.contains(quantity)) {
      return "moving average over about 20 round trips";
    }
    return settings.method().reportsAverages() ? "time averages" : "";
  }
}
