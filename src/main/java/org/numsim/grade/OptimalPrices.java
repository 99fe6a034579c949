package org.numsim.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.numsim.network.Network;
import org.numsim.network.PathSearch;
import org.numsim.network.PathSet;
import org.numsim.network.RefusedException;
import org.numsim.network.Subproblem;

/**
 * Decides whether some optimal prices are close to the typed ones. Given one optimum, prices are
 * optimal exactly when only full links have one, each flow uses only its cheapest paths, and their
 * price makes it buy its optimal rate. These conditions are linear. A linear program looks for
 * prices that meet them, and takes in one broken condition at a time, since a flow that may take
 * any route has too many to list.
 */
final class OptimalPrices {
  private static final int MOST_CONDITIONS = 300;
  private static final int[] NO_LINKS = {};

  /** The prices of {@code plus}, less those of {@code minus}, sum to {@code limit} at most. */
  private record PriceCondition(int[] plus, int[] minus, double limit, double scale) {
    double excess(double[] prices) {
      return (sum(plus, prices) - sum(minus, prices) - limit) / scale;
    }
  }

  private final Reference reference;
  private final Network network;
  private final Margin margin;

  /** For each flow, the range of path prices at which it buys its optimal rate. */
  private final double[] lowest;

  private final double[] highest;

  OptimalPrices(Reference reference, Margin margin) {
    this.reference = reference;
    this.network = reference.network;
    this.margin = margin;
    lowest = new double[network.flowCount()];
    highest = new double[network.flowCount()];
    for (int flow = 0; flow < lowest.length; flow++) {
      Subproblem own = reference.subproblem(flow);
      double rate = reference.rates[flow];
      double noise =
          reference.hasTies(flow) ? reference.rateNoise(flow) : rate * Margin.NOISE / 100;
      double price = reference.pathPrices[flow];
      lowest[flow] = Math.min(price, firstPrice(q -> own.rate(q) <= rate + noise));
      highest[flow] = Math.max(price, firstPrice(q -> own.rate(q) < rate - noise));
    }
  }

  /** The least price from which on a test holds, by bisection over the doubles' bits. */
  private static double firstPrice(DoublePredicate holds) {
    long below = -1;
    long from = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    while (from - below > 1) {
      long middle = below + (from - below) / 2;
      if (holds.test(Double.longBitsToDouble(middle))) {
        from = middle;
      } else {
        below = middle;
      }
    }
    return Double.longBitsToDouble(from);
  }

  /** A NaN price may be anything. */
  boolean areNear(double[] typed) {
    if (IntStream.range(0, typed.length)
        .allMatch(link -> margin.accepts(typed[link], reference.prices[link]))) {
      return true;
    }
    double[] least = new double[typed.length];
    double[] room = new double[typed.length];
    for (int link = 0; link < typed.length; link++) {
      if (!reference.isFull(link)) {
        if (!margin.accepts(typed[link], 0)) {
          return false;
        }
      } else if (Double.isNaN(typed[link])) {
        room[link] = Double.POSITIVE_INFINITY;
      } else {
        least[link] = margin.least(typed[link], reference.prices[link]);
        room[link] = margin.most(typed[link]) - least[link];
      }
    }
    return existBetween(least, room);
  }

  private boolean existBetween(double[] least, double[] room) {
    List<PriceCondition> conditions = new ArrayList<>();
    double[] prices = least;
    while (conditions.size() < MOST_CONDITIONS) {
      PriceCondition worst = worst(prices);
      if (worst.excess(prices) <= 10 * Margin.NOISE) {
        return true;
      }
      conditions.add(worst);
      double[] next = leastExcess(conditions, least, room);
      if (conditions.stream().anyMatch(each -> each.excess(next) > 10 * Margin.NOISE)) {
        return false;
      }
      prices = next;
    }
    throw new RefusedException(
        "This network is too large to tell whether these prices are optimal. Check the rates alone.");
  }

  /** The condition that these prices break most. */
  private PriceCondition worst(double[] prices) {
    List<PriceCondition> all = new ArrayList<>();
    PathSet paths = reference.split.paths();
    PathSearch search = PathSearch.forwards(network.topology());
    for (int flow = 0; flow < lowest.length; flow++) {
      double scale =
          reference.pathPrices[flow] > 0
              ? reference.pathPrices[flow]
              : reference.typicalPrice(flow);
      int[] cheapest = cheapestPath(flow, prices, search);
      all.add(new PriceCondition(NO_LINKS, cheapest, -lowest[flow], scale));
      for (int path = paths.start(flow); path < paths.end(flow); path++) {
        double rate = reference.rates[flow];
        if (rate > 0 && reference.split.rates()[path] > Margin.NOISE * rate) {
          int[] used = paths.routes().path(path);
          all.add(new PriceCondition(used, NO_LINKS, highest[flow], scale));
          all.add(new PriceCondition(used, cheapest, 0, scale));
        }
      }
    }
    return all.stream().max(Comparator.comparingDouble(each -> each.excess(prices))).orElseThrow();
  }

  private int[] cheapestPath(int flow, double[] prices, PathSearch search) {
    if (network.anyRoute(flow)) {
      search.distances(network.source(flow), prices);
      return search.pathTo(network.target(flow));
    }
    return network.paths().ofFlow(flow).stream()
        .min(Comparator.comparingDouble(path -> sum(path, prices)))
        .orElseThrow();
  }

  /**
   * The prices in the given ranges whose worst excess is least. The variables are that excess, and
   * each price's rise above its least value, in a unit that keeps its coefficients at most 1.
   */
  private static double[] leastExcess(
      List<PriceCondition> conditions, double[] least, double[] room) {
    double[] units = room.clone();
    boolean[] named = new boolean[least.length];
    for (PriceCondition condition : conditions) {
      for (int link :
          IntStream.concat(IntStream.of(condition.plus), IntStream.of(condition.minus)).toArray()) {
        named[link] = true;
        units[link] = Math.min(units[link], condition.scale);
      }
    }
    int[] links = IntStream.range(0, least.length).filter(l -> named[l] && room[l] > 0).toArray();
    List<LinearConstraint> rows = new ArrayList<>();
    for (PriceCondition condition : conditions) {
      double[] slopes = new double[least.length];
      IntStream.of(condition.plus).forEach(link -> slopes[link]++);
      IntStream.of(condition.minus).forEach(link -> slopes[link]--);
      double[] row = only(links.length, links.length, -1);
      for (int k = 0; k < links.length; k++) {
        row[k] = slopes[links[k]] * units[links[k]] / condition.scale;
      }
      rows.add(new LinearConstraint(row, Relationship.LEQ, -condition.excess(least)));
    }
    for (int k = 0; k < links.length; k++) {
      double most = room[links[k]] / units[links[k]];
      if (Double.isFinite(most)) {
        rows.add(new LinearConstraint(only(links.length, k, 1), Relationship.LEQ, most));
      }
    }
    double[] rises =
        new SimplexSolver(1e-9, 10, 1e-12)
            .optimize(
                new LinearObjectiveFunction(only(links.length, links.length, 1), 0),
                new LinearConstraintSet(rows),
                new NonNegativeConstraint(true),
                PivotSelectionRule.BLAND)
            .getPoint();
    double[] prices = least.clone();
    for (int k = 0; k < links.length; k++) {
      prices[links[k]] += Math.min(Math.max(rises[k], 0) * units[links[k]], room[links[k]]);
    }
    return prices;
  }

  /** A row for some prices and the excess, with one entry that is not 0. */
  private static double[] only(int prices, int index, double value) {
    double[] row = new double[prices + 1];
    row[index] = value;
    return row;
  }

  private static double sum(int[] links, double[] prices) {
    return Arrays.stream(links).mapToDouble(link -> prices[link]).sum();
  }
}
