package org.numsim.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;
import org.numsim.chart.data.DualContours;
import org.numsim.chart.data.PinnedLines;
import org.numsim.chart.data.ReferenceName;
import org.numsim.chart.data.RunUnits;
import org.numsim.chart.data.SeriesPoints;
import org.numsim.method.Quantity;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Subject;
import org.numsim.simulation.recording.DualFunction;

/**
 * Plots the path of a run's prices over the dual function. That function is D(λ) = λ · c + Σ max
 * (U(x) − q · x), and it has its minimum at the optimal prices. It is drawn as contours for two
 * links, and as a curve for a network with one link.
 */
public final class PricePath {
  private static final String TITLE = "Price path";
  private static final int CURVE_POINTS = 200;
  private static final int MOST_DOTS = 80;

  private final Snapshot now;
  private final Trace trace;
  private final View view;
  private final RunUnits units;

  /** Whether the optimal prices may be drawn. The dual function would show them too. */
  private final boolean known;

  /** The optimal prices if they are known, or else the present ones. */
  private final double[] held;

  private PricePath(Scenario scenario, Snapshot now, Trace trace, View view) {
    this.now = now;
    this.trace = trace;
    this.view = view;
    this.units = RunUnits.of(scenario, now);
    Optional<double[]> optimal =
        now.values(Quantity.OPTIMAL_PRICE)
            .filter(
                prices ->
                    !view.optimumHidden() && Arrays.stream(prices).allMatch(Double::isFinite));
    this.known = optimal.isPresent();
    this.held = optimal.orElse(now.prices());
  }

  /** The ids of the two most expensive links that the trace records; fewer if it records fewer. */
  public static List<String> suggested(Snapshot now, Trace trace) {
    double[] prices = now.values(Quantity.OPTIMAL_PRICE).orElse(now.prices());
    return trace.links().stream()
        .map(Subject::id)
        .sorted(Comparator.comparingDouble(id -> -prices[now.network().topology().linkNumber(id)]))
        .limit(2)
        .toList();
  }

  /**
   * The plot for two links, given by id. If they are not two different links that the trace
   * records, the plot is empty and its note says so.
   */
  public static Plot plot(
      Scenario scenario, Snapshot now, Trace trace, String firstId, String secondId) {
    return plot(scenario, now, trace, firstId, secondId, View.PLAIN);
  }

  /**
   * The same plot with a view's pinned runs, and without the optimum if the view hides it. For a
   * network with one link, give that link twice.
   *
   * @param now the latest snapshot, or the one that the view shows
   */
  public static Plot plot(
      Scenario scenario, Snapshot now, Trace trace, String firstId, String secondId, View view) {
    PricePath path = new PricePath(scenario, now, trace, view);
    List<Subject> links =
        Stream.of(firstId, secondId)
            .distinct()
            .flatMap(id -> recorded(trace, id).stream())
            .toList();
    if (links.size() == 2) {
      return path.overContours(links.get(0), links.get(1));
    }
    return links.size() == 1 && now.network().linkCount() == 1 && Chart.DUALITY.isIn(trace)
        ? path.onCurve(links.get(0))
        : new Plot(TITLE, Axis.linear("Price"), Axis.linear("Price"), List.of())
            .withNote("needs two different links");
  }

  private Plot overContours(Subject across, Subject up) {
    int first = now.network().topology().linkNumber(across.id());
    int second = now.network().topology().linkNumber(up.id());
    Function<Trace, Series> path = run -> path(prices(run, across), prices(run, up));
    PinnedLines pinned = pinned(path);
    List<Series> paths = pinned.with(List.of(path.apply(trace)));
    double scale = Math.max(held[first], held[second]);
    double width = extent(paths.stream().map(Series::x), held[first], scale);
    double height = extent(paths.stream().map(Series::y), held[second], scale);
    List<Series> series = new ArrayList<>(paths);
    if (known) {
      series.add(0, new DualContours(now.network(), held, first, second).upTo(width, height));
      series.add(optimum(held[first], held[second]));
    }
    series.add(present(now.prices()[first], now.prices()[second]));
    return new Plot(TITLE, priceAxis(across, width), priceAxis(up, height), series)
        .withNote(
            note(
                known && held.length > 2
                    ? "for the contours, the other links are held at their optimal prices"
                    : "",
                pinned));
  }

  private Plot onCurve(Subject link) {
    DualFunction dual = new DualFunction(now.network());
    Function<Trace, Series> path = run -> path(prices(run, link), prices(run, link));
    PinnedLines pinned = pinned(path);
    Series rounds = path.apply(trace).named("rounds").styled(Style.POINTS);
    List<Series> series = new ArrayList<>(pinned.with(List.of(rounds)));
    double width = extent(series.stream().map(Series::x), held[0], held[0]);
    // A price beyond the x axis must not stretch the y axis.
    DoubleUnaryOperator value =
        price -> price <= width ? dual.at(new double[] {price}) : Double.NaN;
    series.replaceAll(line -> line.through(line.x(), Arrays.stream(line.x()).map(value).toArray()));
    if (known) {
      double[] prices = SeriesPoints.evenlySpaced(0, width, CURVE_POINTS);
      double best = Objects.requireNonNull(now.optimum()).certificate().utility();
      String level =
          ReferenceName.ofRates(now).equals("optimum") ? "optimal utility" : "best utility found";
      series.add(
          0,
          Series.of(
              "dual function", prices, Arrays.stream(prices).map(value).toArray(), Theme.GREY));
      series.add(
          1,
          Series.of(level, new double[] {0, width}, new double[] {best, best}, Theme.GREY)
              .styled(Style.DASHED));
      series.add(optimum(held[0], value.applyAsDouble(held[0])));
    }
    series.add(present(now.prices()[0], value.applyAsDouble(now.prices()[0])));
    return new Plot("Dual function", priceAxis(link, width), Axis.linear("Total utility"), series)
        .withNote(note("each rate is limited to twice the capacity", pinned));
  }

  private static Optional<Subject> recorded(Trace run, String id) {
    return run.links().stream().filter(link -> link.id().equals(id)).findFirst();
  }

  /** A link's prices in a run, all NaN if that run does not record it. */
  private static double[] prices(Trace run, Subject link) {
    return recorded(run, link.id())
        .map(same -> run.column(Quantity.PRICE, same))
        .orElseGet(() -> run.column(sample -> Double.NaN));
  }

  private static Series path(double[] x, double[] y) {
    return Series.of("path", x, y, 0).styled(x.length < MOST_DOTS ? Style.MARKED : Style.SOLID);
  }

  private PinnedLines pinned(Function<Trace, Series> path) {
    PinnedLines lines =
        PinnedLines.of(view.pins(), trace, units::sharesPrices, run -> List.of(path.apply(run)));
    // No colour stands for a flow or a link here, so each pin can have its own.
    return new PinnedLines(
        lines.series().stream().map(line -> line.coloured(1 + line.pin())).toList(), lines.notes());
  }

  private Series optimum(double x, double y) {
    return SeriesPoints.single(ReferenceName.ofPrices(now), x, y, Theme.INK)
        .emphasised(Emphasis.STRONG);
  }

  private Series present(double x, double y) {
    String name =
        Double.isNaN(view.shownTime())
            ? "now"
            : new Plot.RunClock(trace.inSeconds(), now.time()).describe(now.time());
    return SeriesPoints.single(name, x, y, 1).emphasised(Emphasis.STRONG);
  }

  private Axis priceAxis(Subject link, double length) {
    return Axis.linear(RunUnits.titled("Price of " + link.label(), units.price()))
        .between(0, length);
  }

  private String note(String own, PinnedLines pinned) {
    String hidden = "the dual function would show the optimum, so it is hidden";
    return pinned.note(List.of(view.optimumHidden() ? hidden : own));
  }

  /**
   * The length of an axis. It includes the whole path. If the optimum is drawn, it includes that,
   * and leaves out a path that goes very far away.
   */
  private double extent(Stream<double[]> paths, double optimum, double scale) {
    double farthest =
        paths.flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(0);
    double near = known ? Math.max(2 * optimum, scale / 4) : 0;
    double extent =
        near > 0 ? Math.max(near, Math.min(1.08 * farthest, 8 * scale)) : 1.08 * farthest;
    return extent > 0 && Double.isFinite(extent) ? extent : 1;
  }
}
