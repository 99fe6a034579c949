package org.numsim.optimum.multipath;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSet;
import org.numsim.network.Utility;

/**
 * A network in which the flows may use only some given paths. Its inequalities are numbered in this
 * order, and each has a slack and a multiplier of which one is 0 at the optimum:
 *
 * <ol>
 *   <li>each path: its rate, and how much more it costs than the flow pays;
 *   <li>each link on some path: its spare capacity, and its price;
 *   <li>each minimum rate, and then each maximum rate.
 * </ol>
 */
final class SplitProblem {
  /** Stands for the inequality of a bound that a flow does not have. */
  static final int NONE = -1;

  final Network network;
  final PathSet paths;

  /** The active flows. */
  final int[] flows;

  /** The links that are on some path. */
  final int[] links;

  final Utility[] utilities;

  /** For each flow, the number of the inequality for its minimum rate. */
  final int[] minimums;

  /** The same for its maximum rate. */
  final int[] maximums;

  /**
   * For a flow whose minimum is its maximum, the number of its multiplier. That is an equation, so
   * it has no slack, and its multiplier may be negative and comes after all the others.
   */
  final int[] fixed;

  private final int size;
  private int numbered;
  private final double[] evenRates;

  /** For each path, the least capacity on it. */
  private final double[] bottlenecks;

  /** For a flow that may get nothing, a rate to compare its own with; 0 for the others. */
  private final double[] usualRates;

  SplitProblem(Network network, PathSet paths) {
    this.network = network;
    this.paths = paths;
    flows = IntStream.range(0, network.flowCount()).filter(network::active).toArray();
    double[] users = paths.routes().users();
    links = IntStream.range(0, users.length).filter(link -> users[link] > 0).toArray();
    utilities = new Utility[network.flowCount()];
    Arrays.setAll(utilities, network::utility);
    numbered = paths.size() + links.length;
    IntPredicate free = flow -> network.min(flow) < network.max(flow);
    minimums = number(free.and(flow -> network.min(flow) > 0));
    maximums = number(free.and(flow -> Double.isFinite(network.max(flow))));
    size = numbered;
    fixed = number(free.negate());
    Arrays.setAll(users, link -> network.capacity(link) / (users[link] + 1));
    evenRates = paths.routes().leastOverPaths(users);
    bottlenecks = paths.routes().leastOverPaths(network.capacities());
    usualRates = paths.totals(evenRates);
    for (int flow : flows) {
      usualRates[flow] =
          needsRate(network, flow) || network.min(flow) > 0
              ? 0
              : Math.min(usualRates[flow], network.max(flow));
    }
  }

  /** Whether the flow would pay any price for its first bit of rate. */
  static boolean needsRate(Network network, int flow) {
    return Double.isInfinite(network.utility(flow).marginal(0));
  }

  private int[] number(IntPredicate bounded) {
    int[] numbers = new int[network.flowCount()];
    Arrays.fill(numbers, NONE);
    for (int flow : flows) {
      numbers[flow] = bounded.test(flow) ? numbered++ : NONE;
    }
    return numbers;
  }

  /** How many inequalities there are. */
  int size() {
    return size;
  }

  /** A point or a step whose numbers are all 0. */
  PrimalDual zeros() {
    return new PrimalDual(new double[size], new double[numbered], new double[paths.flowCount()]);
  }

  /** The number of the inequality for {@code links[index]}. */
  int ofLink(int index) {
    return paths.size() + index;
  }

  /** Path rates that leave room on every link. Do not write to them. */
  double[] evenRates() {
    return evenRates;
  }

  PathRates split(PrimalDual point) {
    return new PathRates(paths, Arrays.copyOf(point.slacks(), paths.size()));
  }

  /** The price of every link in the network. */
  double[] prices(PrimalDual point) {
    return onAllLinks(Arrays.copyOfRange(point.multipliers(), ofLink(0), ofLink(links.length)));
  }

  /** Turns values for {@link #links} into values for every link in the network. */
  double[] onAllLinks(double[] values) {
    double[] all = new double[network.linkCount()];
    for (int index = 0; index < links.length; index++) {
      all[links[index]] = values[index];
    }
    return all;
  }

  /** The price that a flow pays: its marginal, moved by the multipliers of its bounds. */
  double paid(PrimalDual point, int flow) {
    return point.marginals()[flow]
        + at(point.multipliers(), minimums[flow])
        - at(point.multipliers(), maximums[flow])
        + at(point.multipliers(), fixed[flow]);
  }

  /** The value for an inequality that may be {@link #NONE}, and then 0. */
  private static double at(double[] values, int inequality) {
    return inequality == NONE ? 0 : values[inequality];
  }

  /**
   * For each slack and multiplier, a size beside which it counts as large or small. These make the
   * method free of units, and give a light flow as much attention as a heavy one.
   */
  record Scales(double[] slacks, double[] multipliers) {}

  Scales scales(PrimalDual point) {
    double[] rates = paths.totals(point.slacks());
    double[] slacks = new double[size];
    double[] multipliers = new double[size];
    for (int flow : flows) {
      rates[flow] += usualRates[flow];
      double price = Math.max(point.marginals()[flow], paid(point, flow));
      for (int path = paths.start(flow); path < paths.end(flow); path++) {
        slacks[path] = Math.min(rates[flow], bottlenecks[path]);
      }
      Arrays.fill(multipliers, paths.start(flow), paths.end(flow), price);
      for (int bound : new int[] {minimums[flow], maximums[flow]}) {
        if (bound != NONE) {
          slacks[bound] = rates[flow];
          multipliers[bound] = price;
        }
      }
    }
    double[] least = paths.routes().leastOverLinks(multipliers);
    for (int index = 0; index < links.length; index++) {
      slacks[ofLink(index)] = network.capacity(links[index]);
      multipliers[ofLink(index)] =
          least[links[index]] + Math.abs(point.multipliers()[ofLink(index)]);
    }
    return new Scales(slacks, multipliers);
  }
}
