package org.numsim.optimum;

import java.util.Arrays;
import org.numsim.dual.algebra.Vectors;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.ForestPass;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Routes;
import org.numsim.network.Routes.FlowVisitor;
import org.numsim.network.Routes.Grove;
import org.numsim.network.Utility;

/**
 * Prices to start from, each of which a link can work out from its own flows: the price at which
 * they would just fill it, (Σ w^(1/α) / c)^α, shared among their mean number of hops.
 */
public final class OpeningPrices {
  /** Prices beyond this, or its inverse, leave no room to multiply and divide by rates. */
  private static final double WIDEST = 1e285;

  private OpeningPrices() {}

  /**
   * One price a link, which is 0 exactly where there are no flows. Needs every α to be finite.
   *
   * @throws RefusedException if a price is too large or too small to compute with
   */
  public static double[] of(Network network) {
    return of(network, network.routes().users());
  }

  /** As {@link #of(Network)}, for a caller that has counted each link's flows already. */
  static double[] of(Network network, double[] users) {
    double[] hops = hopsOfFlows(network);
    double[] prices =
        network.mix().oneAlpha() && !network.mix().linear()
            ? powerLawWorths(network, users)
            : worths(network, users);
    for (int link = 0; link < prices.length; link++) {
      prices[link] =
          users[link] == 0 ? 0 : prices[link] * users[link] / (hops[link] * network.capacity(link));
      if (users[link] > 0 && !(prices[link] > 1 / WIDEST && prices[link] < WIDEST)) {
        throw new RefusedException(
            "At alpha %s the price of link '%s' is beyond the range of a double. Use a smaller alpha, max-min, or a unit in which rates are nearer 1."
                .formatted(
                    Figures.brief(network.mix().greatestAlpha()), network.links().get(link).id()));
      }
    }
    return prices;
  }

  /** For each link, the sum of its flows' hops. */
  private static double[] hopsOfFlows(Network network) {
    Routes routes = network.routes();
    double[] ones = new double[network.linkCount()];
    Arrays.fill(ones, 1);
    double[] sums = new double[ones.length];
    ForestPass hops = ForestPass.sum(routes);
    ForestPass below = ForestPass.sum(routes);
    FlowVisitor count = (flow, place) -> below.add(place, hops.at(place));
    for (Grove grove : routes.groves()) {
      hops.alongPaths(grove, ones);
      routes.visit(grove, count);
      below.toLinks(grove, sums);
    }
    return sums;
  }

  /** As {@link #worths}, in one pass over the routes, unless a small α makes a sum underflow. */
  private static double[] powerLawWorths(Network network, double[] users) {
    double alpha = network.mix().leastAlpha();
    double[] weights = network.sharedWeights();
    if (alpha == 1) {
      return network.routes().sumOfFlows(flow -> weights[flow]);
    }
    double largest = Vectors.largest(weights);
    double[] sums =
        network.routes().sumOfFlows(flow -> AlphaFair.power(weights[flow] / largest, 1 / alpha));
    for (int link = 0; link < sums.length; link++) {
      double capacity = network.capacity(link);
      if (users[link] > 0 && !(sums[link] >= Double.MIN_NORMAL)) {
        return worths(network, users);
      }
      sums[link] = capacity * largest * Math.pow(sums[link] / capacity, alpha);
    }
    return sums;
  }

  /**
   * Each link's capacity times its filling price, written as (Σ U′(c)^(1/α))^α with α the mean over
   * its flows. That covers mixed utilities, and taking out the largest U′ avoids overflow.
   */
  private static double[] worths(Network network, double[] users) {
    double[] alphas = new double[network.flowCount()];
    Arrays.setAll(alphas, flow -> alpha(network.utility(flow)));
    double[] alphaSums = network.routes().sumOverLinks(alphas);
    double[] largest = new double[users.length];
    double[] sums = new double[users.length];
    for (int flow = 0; flow < alphas.length; flow++) {
      Utility utility = network.utility(flow);
      for (int link : network.routes().path(flow)) {
        double marginal = marginal(utility, network.capacity(link), users[link]);
        double power = users[link] / alphaSums[link];
        if (marginal > largest[link]) {
          sums[link] = 1 + sums[link] * Math.pow(largest[link] / marginal, power);
          largest[link] = marginal;
        } else if (marginal < largest[link]) {
          sums[link] += Math.pow(marginal / largest[link], power);
        } else {
          sums[link]++;
        }
      }
    }
    Arrays.setAll(
        sums, l -> network.capacity(l) * largest[l] * Math.pow(sums[l], alphaSums[l] / users[l]));
    return sums;
  }

  private static double alpha(Utility utility) {
    return utility.likeAlphaFair() ? utility.alpha() : 1;
  }

  /** A formula counts as the w · log x that has the same slope at an even share of the link. */
  private static double marginal(Utility utility, double capacity, double users) {
    return utility.likeAlphaFair()
        ? utility.typicalPrice(capacity)
        : utility.typicalPrice(capacity / users) / users;
  }
}
