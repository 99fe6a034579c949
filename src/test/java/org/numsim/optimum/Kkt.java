package org.numsim.optimum;

import org.numsim.network.Network;

/** The optimality conditions for α-fair flows, written out plainly and apart from the certifier. */
final class Kkt {
  private Kkt() {}

  /** The worst relative violation of stationarity, bounds, capacity and complementary slackness. */
  static double violation(Network network, double[] rates, double[] prices) {
    double[] loads = new double[network.linkCount()];
    double worst = 0;
    for (int flow = 0; flow < rates.length; flow++) {
      double pathPrice = 0;
      for (int link : network.routes().path(flow)) {
        pathPrice += prices[link];
        loads[link] += rates[flow];
      }
      var utility = network.utility(flow);
      double wanted = Math.pow(utility.weight() / pathPrice, 1 / utility.alpha());
      double bounded = Math.min(Math.max(wanted, network.min(flow)), network.max(flow));
      worst = Math.max(worst, bounded == rates[flow] ? 0 : Math.abs(bounded / rates[flow] - 1));
    }
    for (int link = 0; link < loads.length; link++) {
      double over = loads[link] / network.capacity(link) - 1;
      worst = Math.max(worst, prices[link] < 0 ? 1 : prices[link] > 0 ? Math.abs(over) : over);
    }
    return worst;
  }
}
