package org.numsim.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;
import org.numsim.chart.data.Contours;
import org.numsim.chart.data.CrossingFlows;
import org.numsim.chart.data.RunUnits;
import org.numsim.chart.data.SeriesPoints;
import org.numsim.method.Quantity;
import org.numsim.network.Network;
import org.numsim.network.PathSearch;
import org.numsim.network.Scenario;
import org.numsim.network.Subproblem;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Subject;

/**
 * Plots the path of two links' prices over the contours of the dual function. That function is D(λ)
 * = λ · c + Σ max (U(x) − q · x), and it has its minimum at the optimal prices.
 */
public final class PricePath {
  private static final String TITLE = "Price path";
  private static final int FINEST_GRID = 72;
  private static final int COARSEST_GRID = 16;

  /** The grid is as fine as possible with this many evaluations of a flow's best rate. */
  private static final double MOST_EVALUATIONS = 1e6;

  private PricePath() {}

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

  /** The same plot with a view's pinned runs, and without the optimum if the view hides it. */
  public static Plot plot(
      Scenario scenario, Snapshot now, Trace trace, String firstId, String secondId, View view) {
    List<Subject> pair =
        Stream.of(firstId, secondId)
            .distinct()
            .flatMap(id -> trace.links().stream().filter(link -> link.id().equals(id)))
            .toList();
    if (pair.size() < 2) {
      return new Plot(TITLE, Axis.linear("Price"), Axis.linear("Price"), List.of())
          .withNote("needs two different links");
    }
    int first = now.network().topology().linkNumber(firstId);
    int second = now.network().topology().linkNumber(secondId);
    double[] pathX = trace.column(Quantity.PRICE, pair.get(0));
    double[] pathY = trace.column(Quantity.PRICE, pair.get(1));
    double[] optimal = now.values(Quantity.OPTIMAL_PRICE).orElse(new double[0]);
    boolean known =
        !view.optimumHidden()
            && optimal.length > 0
            && Arrays.stream(optimal).allMatch(Double::isFinite);
    double[] held = known ? optimal : now.prices();
    double scale = Math.max(held[first], held[second]);
    double width = extent(pathX, held[first], scale);
    double height = extent(pathY, held[second], scale);
    List<Series> series = new ArrayList<>();
    if (known) {
      series.add(
          now.network().multipath()
              ? contoursWithChoice(now.network(), held, first, second, width, height)
              : contours(now.network(), held, first, second, width, height));
    }
    series.add(
        Series.of("path", pathX, pathY, 0).styled(pathX.length < 80 ? Style.MARKED : Style.SOLID));
    if (known) {
      series.add(
          SeriesPoints.single("optimum", held[first], held[second], Theme.INK)
              .emphasised(Emphasis.STRONG));
    }
    series.add(
        SeriesPoints.single("now", now.prices()[first], now.prices()[second], 1)
            .emphasised(Emphasis.STRONG));
    String unit = RunUnits.of(scenario, now).price();
    return new Plot(
            TITLE,
            Axis.linear(RunUnits.titled("Price of " + pair.get(0).label(), unit)).between(0, width),
            Axis.linear(RunUnits.titled("Price of " + pair.get(1).label(), unit))
                .between(0, height),
            series)
        .withNote(
            known && held.length > 2
                ? "for the contours, the other links have their optimal prices"
                : "");
  }

  /**
   * The length of an axis. It includes the optimum, and the whole path unless the path goes very
   * far away.
   */
  private static double extent(double[] path, double optimum, double scale) {
    double farthest = Arrays.stream(path).filter(Double::isFinite).max().orElse(0);
    double near = Math.max(2 * optimum, scale / 4);
    double extent =
        near > 0 ? Math.max(near, Math.min(1.08 * farthest, 8 * scale)) : 1.08 * farthest;
    return extent > 0 && Double.isFinite(extent) ? extent : 1;
  }

  /**
   * D is a sum over three groups of flows: those on the first link only, on the second only, and on
   * both.
   */
  private static Series contours(
      Network network, double[] held, int first, int second, double width, double height) {
    double[] others = held.clone();
    others[first] = 0;
    others[second] = 0;
    double[] elsewhere = network.routes().sumOverPaths(others);
    double[] onFirst = CrossingFlows.paths(network.paths(), held.length, first);
    double[] onSecond = CrossingFlows.paths(network.paths(), held.length, second);
    double[] ceilings = network.ceilings();
    List<int[]> groups =
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                kind ->
                    IntStream.range(0, network.flowCount())
                        .filter(flow -> onFirst[flow] + 2 * onSecond[flow] == kind)
                        .toArray())
            .toList();
    List<DoubleUnaryOperator> surplus =
        groups.stream().map(flows -> surplus(network, flows, ceilings, elsewhere)).toList();
    int size = gridSize(groups.get(2).length);
    double[] xs = SeriesPoints.evenlySpaced(0, width, size);
    double[] ys = SeriesPoints.evenlySpaced(0, height, size);
    double[] ofSecond = Arrays.stream(ys).map(surplus.get(1)).toArray();
    double[][] dual = new double[size][size];
    for (int i = 0; i < size; i++) {
      double ofFirst = surplus.get(0).applyAsDouble(xs[i]) + xs[i] * network.capacity(first);
      for (int j = 0; j < size; j++) {
        double shared = surplus.get(2).applyAsDouble(xs[i] + ys[j]);
        dual[i][j] = ofFirst + ofSecond[j] + ys[j] * network.capacity(second) + shared;
      }
    }
    return Contours.of("dual function", xs, ys, dual);
  }

  /**
   * A flow with several paths pays for the cheapest of four: its best path that may use neither
   * link, the first, the second, or both. D has a kink where two of them cost the same.
   */
  private static Series contoursWithChoice(
      Network network, double[] held, int first, int second, double width, double height) {
    double[][] elsewhere = new double[4][];
    for (int kind = 0; kind < elsewhere.length; kind++) {
      double[] others = held.clone();
      others[first] = kind % 2 == 1 ? 0 : Double.POSITIVE_INFINITY;
      others[second] = kind >= 2 ? 0 : Double.POSITIVE_INFINITY;
      elsewhere[kind] = PathSearch.cheapest(network, others);
    }
    int[] flows =
        IntStream.range(0, network.flowCount())
            .filter(flow -> elsewhere[3][flow] < elsewhere[0][flow])
            .toArray();
    int size = gridSize(flows.length);
    double[] xs = SeriesPoints.evenlySpaced(0, width, size);
    double[] ys = SeriesPoints.evenlySpaced(0, height, size);
    double[] ceilings = network.ceilings();
    double[][] dual = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        dual[i][j] = xs[i] * network.capacity(first) + ys[j] * network.capacity(second);
        for (int flow : flows) {
          double withoutSecond = Math.min(elsewhere[0][flow], elsewhere[1][flow] + xs[i]);
          double withSecond = Math.min(elsewhere[2][flow], elsewhere[3][flow] + xs[i]) + ys[j];
          dual[i][j] +=
              surplus(
                  network.subproblem(flow, ceilings[flow]), Math.min(withoutSecond, withSecond));
        }
      }
    }
    return Contours.of("dual function", xs, ys, dual);
  }

  /** The points on each side of the grid, if this many flows are evaluated at each point. */
  private static int gridSize(int flows) {
    double affordable = Math.sqrt(MOST_EVALUATIONS / Math.max(1, flows));
    return (int) Math.max(COARSEST_GRID, Math.min(affordable, FINEST_GRID));
  }

  private static double surplus(Subproblem problem, double price) {
    double rate = problem.rate(price);
    return problem.utility().value(rate) - price * rate;
  }

  /**
   * The total surplus max (U(x) − q · x) of some flows, as a function of a price that is added to
   * what they pay on other links.
   */
  private static DoubleUnaryOperator surplus(
      Network network, int[] flows, double[] ceilings, double[] elsewhere) {
    List<Subproblem> problems =
        Arrays.stream(flows).mapToObj(flow -> network.subproblem(flow, ceilings[flow])).toList();
    return extra -> {
      double total = 0;
      for (int k = 0; k < flows.length; k++) {
        total += surplus(problems.get(k), elsewhere[flows[k]] + extra);
      }
      return total;
    };
  }
}
