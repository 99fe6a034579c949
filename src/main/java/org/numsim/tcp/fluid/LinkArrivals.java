package org.numsim.tcp.fluid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.numsim.network.Routes;
import org.numsim.tcp.setup.LinkOrder;
import org.numsim.tcp.setup.Subflows;

/**
 * Finds the traffic that arrives at each link. That is not the sum of its flows' sending rates,
 * because a link passes traffic on no faster than its capacity. Each link scales all its flows by
 * the same factor. A sweep over the links costs about one step for each step of the route forest.
 */
final class LinkArrivals {
  /** Where routes form a cycle, no order is exact, so the sweep is repeated. */
  private static final int MOST_SWEEPS = 4;

  private static final double SETTLED = 1e-10;

  private final Routes routes;
  private final int[] order;
  private final int[][] stepsOn;
  private final int sweeps;

  /** For each step, the share of the sending rates that leaves its link. The first is the root. */
  private final double[] passed;

  private final double[] sent;

  LinkArrivals(Subflows subflows) {
    routes = subflows.routes();
    order = LinkOrder.upstreamFirst(routes, subflows.size());
    int[] counts = new int[subflows.network().linkCount()];
    IntStream.range(0, routes.steps()).forEach(step -> counts[routes.link(step)]++);
    stepsOn = new int[counts.length][];
    Arrays.setAll(stepsOn, link -> new int[counts[link]]);
    for (int step = 0; step < routes.steps(); step++) {
      stepsOn[routes.link(step)][--counts[routes.link(step)]] = step;
    }
    int[] ranks = new int[counts.length];
    IntStream.range(0, order.length).forEach(rank -> ranks[order[rank]] = rank);
    boolean exact =
        IntStream.range(0, routes.steps())
            .filter(step -> routes.parent(step) != Routes.NONE)
            .allMatch(step -> ranks[routes.link(routes.parent(step))] < ranks[routes.link(step)]);
    sweeps = exact ? 1 : MOST_SWEEPS;
    passed = new double[routes.steps() + 1];
    Arrays.fill(passed, 1);
    sent = new double[passed.length];
  }

  /**
   * The arrival rate at each link. The last call's result is the first guess.
   *
   * @param limits the most that each link can send
   * @param backlogs the rate at which each link could send from its queue alone
   */
  double[] at(double[] rates, double[] limits, double[] backlogs) {
    Arrays.fill(sent, 0);
    for (int flow = 0; flow < rates.length; flow++) {
      sent[routes.last(flow) + 1] += rates[flow];
    }
    for (int step = routes.steps() - 1; step >= 0; step--) {
      sent[routes.parent(step) + 1] += sent[step + 1];
    }
    double[] arrivals = new double[limits.length];
    double change = 1;
    for (int sweep = 0; sweep < sweeps && change > SETTLED; sweep++) {
      change = 0;
      for (int link : order) {
        change = Math.max(change, pass(link, limits[link], backlogs[link], arrivals));
      }
    }
    return arrivals;
  }

  /** Sums one link's arrivals and passes them on. Gives the largest change of a share. */
  private double pass(int link, double limit, double backlog, double[] arrivals) {
    double arriving = 0;
    for (int step : stepsOn[link]) {
      arriving += sent[step + 1] * passed[routes.parent(step) + 1];
    }
    arrivals[link] = arriving;
    double factor = arriving > 0 ? Math.min(limit, arriving + backlog) / arriving : 1;
    double change = 0;
    for (int step : stepsOn[link]) {
      double share = factor * passed[routes.parent(step) + 1];
      double difference = Math.abs(share - passed[step + 1]);
      change = difference > change ? difference : change;
      passed[step + 1] = share;
    }
    return change;
  }
}
