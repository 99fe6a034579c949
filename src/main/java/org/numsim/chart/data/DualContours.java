package org.numsim.chart.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.chart.Series;
import org.numsim.network.Network;
import org.numsim.network.PathSearch;
import org.numsim.simulation.recording.DualFunction;

/** The contours of the dual function over the prices of two links, with the other prices held. */
@API(status = API.Status.INTERNAL)
public final class DualContours {
  private static final int FINEST_GRID = 72;
  private static final int COARSEST_GRID = 16;

  /** The grid is as fine as possible with this many evaluations of a flow's best rate. */
  private static final double MOST_EVALUATIONS = 1e6;

  private final Network network;
  private final DualFunction dual;
  private final double[] held;
  private final int first;
  private final int second;

  /** The two links are given by their numbers, and {@code held} has a price for every link. */
  public DualContours(Network network, double[] held, int first, int second) {
    this.network = network;
    this.dual = new DualFunction(network);
    this.held = held;
    this.first = first;
    this.second = second;
  }

  /** The contours for prices from 0 up to these. */
  public Series upTo(double width, double height) {
    return network.multipath() ? withChoice(width, height) : onFixedPaths(width, height);
  }

  /**
   * D is a sum over three groups of flows: those on the first link only, on the second only, and on
   * both. Only the last group must be evaluated at every point of the grid.
   */
  private Series onFixedPaths(double width, double height) {
    double[] elsewhere = network.routes().sumOverPaths(pricesWith(0, 0));
    double[] onFirst = CrossingFlows.paths(network.paths(), held.length, first);
    double[] onSecond = CrossingFlows.paths(network.paths(), held.length, second);
    List<int[]> groups =
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                kind ->
                    flows().filter(flow -> onFirst[flow] + 2 * onSecond[flow] == kind).toArray())
            .toList();
    int size = gridSize(groups.get(2).length);
    double[] xs = SeriesPoints.evenlySpaced(0, width, size);
    double[] ys = SeriesPoints.evenlySpaced(0, height, size);
    double[] ofFirst =
        Arrays.stream(xs).map(x -> surplus(groups.get(0), flow -> elsewhere[flow] + x)).toArray();
    double[] ofSecond =
        Arrays.stream(ys).map(y -> surplus(groups.get(1), flow -> elsewhere[flow] + y)).toArray();
    return contours(
        xs,
        ys,
        (i, j) ->
            ofFirst[i]
                + ofSecond[j]
                + surplus(groups.get(2), flow -> elsewhere[flow] + xs[i] + ys[j]));
  }

  /**
   * A flow with several paths pays for the cheapest of four: its best path that may use neither
   * link, the first, the second, or both. D has a kink where two of them cost the same.
   */
  private Series withChoice(double width, double height) {
    double closed = Double.POSITIVE_INFINITY;
    double[] neither = PathSearch.cheapest(network, pricesWith(closed, closed));
    double[] overFirst = PathSearch.cheapest(network, pricesWith(0, closed));
    double[] overSecond = PathSearch.cheapest(network, pricesWith(closed, 0));
    double[] both = PathSearch.cheapest(network, pricesWith(0, 0));
    int[] flows = flows().filter(flow -> both[flow] < neither[flow]).toArray();
    int size = gridSize(flows.length);
    double[] xs = SeriesPoints.evenlySpaced(0, width, size);
    double[] ys = SeriesPoints.evenlySpaced(0, height, size);
    return contours(
        xs,
        ys,
        (i, j) ->
            surplus(
                flows,
                flow ->
                    Math.min(
                        Math.min(neither[flow], overFirst[flow] + xs[i]),
                        Math.min(overSecond[flow], both[flow] + xs[i]) + ys[j])));
  }

  private Series contours(double[] xs, double[] ys, ToDoubleBiFunction<Integer, Integer> surplus) {
    double[][] values = new double[xs.length][ys.length];
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < ys.length; j++) {
        values[i][j] =
            xs[i] * network.capacity(first)
                + ys[j] * network.capacity(second)
                + surplus.applyAsDouble(i, j);
      }
    }
    return Contours.of("dual function", xs, ys, values);
  }

  private double surplus(int[] flows, IntToDoubleFunction pathPrice) {
    double total = 0;
    for (int flow : flows) {
      total += dual.surplus(flow, pathPrice.applyAsDouble(flow));
    }
    return total;
  }

  private IntStream flows() {
    return IntStream.range(0, network.flowCount());
  }

  private double[] pricesWith(double ofFirst, double ofSecond) {
    double[] prices = held.clone();
    prices[first] = ofFirst;
    prices[second] = ofSecond;
    return prices;
  }

  /** The points on each side of the grid, if this many flows are evaluated at each point. */
  private static int gridSize(int flows) {
    double affordable = Math.sqrt(MOST_EVALUATIONS / Math.max(1, flows));
    return (int) Math.max(COARSEST_GRID, Math.min(affordable, FINEST_GRID));
  }
}
