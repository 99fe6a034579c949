package org.numsim.optimum;

import java.util.Arrays;
import org.numsim.network.Network;
import org.numsim.network.PathSet;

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
      worst = Math.max(worst, ofFlow(network, flow, rates[flow], pathPrice));
    }
    return Math.max(worst, ofLinks(network, loads, prices));
  }

  /** The same for flows that split their rates, which must use only their cheapest paths. */
  static double violation(Network network, Optimum optimum) {
    double[] prices = optimum.prices();
    double[] loads = new double[network.linkCount()];
    double[][] distances = distances(network, prices);
    PathSet paths = optimum.split().paths();
    double worst = 0;
    for (int flow = 0; flow < network.flowCount(); flow++) {
      double cheapest =
          network.anyRoute(flow)
              ? distances[network.source(flow)][network.target(flow)]
              : network.paths().ofFlow(flow).stream()
                  .mapToDouble(path -> price(path, prices))
                  .min()
                  .orElseThrow();
      double rate = 0;
      double overpaid = 0;
      for (int path = paths.start(flow); path < paths.end(flow); path++) {
        double sent = optimum.split().rates()[path];
        worst = Math.max(worst, sent < 0 ? 1 : 0);
        rate += sent;
        overpaid += sent * (price(paths.routes().path(path), prices) - cheapest);
        for (int link : paths.routes().path(path)) {
          loads[link] += sent;
        }
      }
      worst =
          Math.max(
              worst, overpaid / rate / Math.max(cheapest, network.utility(flow).marginal(rate)));
      worst = Math.max(worst, ofFlow(network, flow, rate, cheapest));
    }
    return Math.max(worst, ofLinks(network, loads, prices));
  }

  private static double price(int[] path, double[] prices) {
    return Arrays.stream(path).mapToDouble(link -> prices[link]).sum();
  }

  /** The least price between all pairs of nodes, by Floyd and Warshall's algorithm. */
  private static double[][] distances(Network network, double[] prices) {
    int nodes = network.topology().nodes().size();
    double[][] least = new double[nodes][nodes];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (var arc : network.topology().graph().edgeSet()) {
      least[arc.from()][arc.to()] = Math.min(least[arc.from()][arc.to()], prices[arc.link()]);
    }
    for (int via = 0; via < nodes; via++) {
      for (double[] row : least) {
        for (int to = 0; to < nodes; to++) {
          row[to] = Math.min(row[to], row[via] + least[via][to]);
        }
      }
    }
    return least;
  }

  private static double ofFlow(Network network, int flow, double rate, double pathPrice) {
    var utility = network.utility(flow);
    double wanted = Math.pow(utility.weight() / pathPrice, 1 / utility.alpha());
    double bounded = Math.min(Math.max(wanted, network.min(flow)), network.max(flow));
    return bounded == rate ? 0 : Math.abs(bounded / rate - 1);
  }

  private static double ofLinks(Network network, double[] loads, double[] prices) {
    double worst = 0;
    for (int link = 0; link < loads.length; link++) {
      double over = loads[link] / network.capacity(link) - 1;
      worst = Math.max(worst, prices[link] < 0 ? 1 : prices[link] > 0 ? Math.abs(over) : over);
    }
    return worst;
  }
}
