package org.numsim.optimum;

import org.numsim.network.Network;
import org.numsim.network.Routes;
import org.numsim.network.Subproblem;

/**
 * Measures rates and prices against the optimality conditions of one network, whoever made them.
 * Each call costs a few passes over the flows and the route forest. Not for max-min.
 */
public final class Certifier {
  private final Network network;
  private final Routes routes;
  private final double[] ceilings;
  private final double[] reserved;

  /** Prepares for many measurements. */
  public Certifier(Network network) {
    this.network = network;
    this.routes = network.routes();
    this.ceilings = network.ceilings();
    this.reserved = Feasibility.reserved(network);
  }

  Network network() {
    return network;
  }

  Subproblem subproblem(int flow) {
    return network.subproblem(flow, ceilings[flow]);
  }

  /** Every flow's answer to these prices. */
  public double[] answers(double[] prices) {
    double[] rates = routes.sumOverPaths(prices);
    for (int flow = 0; flow < rates.length; flow++) {
      rates[flow] = subproblem(flow).rate(rates[flow]);
    }
    return rates;
  }

  /**
   * What a link's excess load is measured against while searching. An overload comes out of the
   * rates above their minimums, so it is the capacity that minimums leave, down to a thousandth.
   */
  double room(int link) {
    return Math.max(network.capacity(link) - reserved[link], network.capacity(link) / 1000);
  }

  /** A bound on a link's residual that needs no marginals: it is full, or else free and slack. */
  static double imbalance(double excess, double room, double price) {
    return excess == 0 || (excess < 0 && price == 0) ? 0 : Math.abs(excess) / room;
  }

  /** The certificate of these rates and prices. A negative price proves nothing and counts as 0. */
  public Certificate certify(double[] rates, double[] prices) {
    double[] loads = routes.sumOverLinks(rates);
    double[] paid = new double[prices.length];
    for (int link = 0; link < paid.length; link++) {
      paid[link] = Math.max(prices[link], 0);
    }
    double utility = 0;
    double[] marginals = new double[rates.length];
    for (int flow = 0; flow < rates.length; flow++) {
      if (network.active(flow)) {
        utility += network.utility(flow).value(rates[flow]);
        marginals[flow] = network.utility(flow).marginal(rates[flow]);
      }
    }
    double[] leastMarginals = routes.leastOverLinks(marginals);
    double residual = 0;
    for (int link = 0; link < loads.length; link++) {
      if (network.capacity(link) > 0) {
        double used = loads[link] / network.capacity(link);
        residual = Math.max(residual, residual(used, paid[link], leastMarginals[link]));
      }
    }
    return new Certificate(utility, gap(feasible(rates, loads), paid), residual);
  }

  /** One link's part in the residual. A link with no flows has an infinite least marginal. */
  private static double residual(double used, double price, double leastMarginal) {
    if (used >= 1 || price == 0) {
      return Math.max(used - 1, 0);
    }
    return used == 0 ? 1 : Math.min(1 - used, price / leastMarginal);
  }

  /** The rates, each shrunk towards its minimum as far as its most overloaded link requires. */
  public double[] feasible(double[] rates) {
    return feasible(rates, routes.sumOverLinks(rates));
  }

  private double[] feasible(double[] rates, double[] loads) {
    double[] room = new double[loads.length];
    for (int link = 0; link < room.length; link++) {
      double free = Math.max(network.capacity(link) - reserved[link], 0);
      double asked = loads[link] - reserved[link];
      room[link] = asked > free ? free / asked : 1;
    }
    double[] shrunk = routes.leastOverPaths(room);
    for (int flow = 0; flow < shrunk.length; flow++) {
      double min = network.min(flow);
      double above = Math.max(Math.min(rates[flow], network.max(flow)) - min, 0);
      shrunk[flow] = network.active(flow) ? min + above * shrunk[flow] : 0;
    }
    return shrunk;
  }

  /**
   * Dual less primal value, summed as what each flow regrets and each link leaves unsold. No term
   * is negative, so nothing cancels and the gap is good far below the rounding of the utility.
   */
  private double gap(double[] feasible, double[] prices) {
    double[] pathPrices = routes.sumOverPaths(prices);
    double gap = 0;
    double scale = 0;
    for (int flow = 0; flow < feasible.length; flow++) {
      if (network.active(flow)) {
        Subproblem own = subproblem(flow);
        double rate = feasible[flow];
        gap += own.regret(rate, pathPrices[flow]);
        scale += rate > 0 ? rate * own.utility().marginal(rate) : 0;
      }
    }
    double[] loads = routes.sumOverLinks(feasible);
    for (int link = 0; link < loads.length; link++) {
      gap += prices[link] * Math.max(network.capacity(link) - loads[link], 0);
    }
    return gap == 0 ? 0 : gap / scale;
  }
}
