package org.numsim.optimum;

import java.util.Arrays;
import org.numsim.network.Network;

/**
 * The certificate of max-min fairness. Feasible rates are max-min fair exactly when every flow
 * below its maximum has a bottleneck: a full link on which no flow that could give way is faster.
 */
final class MaxMinCertifier {
  private MaxMinCertifier() {}

  /**
   * The gap is how far the worst flow's best link is from being a bottleneck, as a fraction; the
   * residual is the worst overload; the utility is the least rate.
   */
  static Certificate certify(Network network, double[] rates) {
    double[] loads = network.routes().sumOverLinks(rates);
    double[] negated = new double[rates.length];
    Arrays.setAll(negated, flow -> rates[flow] > network.min(flow) ? -rates[flow] : 0);
    double[] negatedFastest = network.routes().leastOverLinks(negated);
    double least = Double.POSITIVE_INFINITY;
    double gap = 0;
    double overload = 0;
    for (int flow = 0; flow < rates.length; flow++) {
      if (network.active(flow)) {
        double shortfall = 1 - rates[flow] / network.max(flow);
        for (int link : network.routes().path(flow)) {
          double used = loads[link] / network.capacity(link);
          double fastest = -negatedFastest[link];
          double behind = fastest > rates[flow] ? 1 - rates[flow] / fastest : 0;
          shortfall = Math.min(shortfall, Math.max(1 - used, behind));
          overload = Math.max(overload, used - 1);
        }
        gap = Math.max(gap, shortfall);
        least = Math.min(least, rates[flow]);
      }
    }
    return new Certificate(least, gap, overload);
  }
}
