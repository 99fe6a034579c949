package org.numsim.optimum.accuracy;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.numsim.dual.algebra.Vectors;
import org.numsim.network.ForestPass;
import org.numsim.network.Network;
import org.numsim.network.Routes;
import org.numsim.network.Routes.FlowVisitor;
import org.numsim.network.Routes.Grove;
import org.numsim.optimum.search.DualProblem;

/**
 * A quick and cautious estimate of how far rates may be from the optimum. It costs three passes
 * over the routes, and on most networks shows that no Newton step is needed.
 *
 * <p>A link's price is set by its own traffic: the flows that cross no other full link. If that is
 * a share s of the link and loads are wrong by a share ε, those flows may be wrong by ε / s. Where
 * a link has no traffic of its own, its lightest flow takes that place.
 */
@API(status = API.Status.INTERNAL)
public final class RateErrorEstimate {
  /** Loads are never known better than this. */
  private static final double ROUNDING = 1e-15;

  private final Network network;
  private final double[] rates;
  private final double[] linkErrors;
  private final double imbalance;

  /** The rates must be the flows' answers to the prices. */
  public RateErrorEstimate(DualProblem problem, double[] prices, double[] rates, double[] loads) {
    network = problem.network();
    this.rates = rates;
    double worst = ROUNDING;
    for (int link = 0; link < loads.length; link++) {
      double excess = loads[link] - network.capacity(link);
      worst = Math.max(worst, DualProblem.imbalance(excess, network.capacity(link), prices[link]));
    }
    imbalance = worst;
    double[] full = new double[loads.length];
    for (int link = 0; link < loads.length; link++) {
      full[link] = prices[link] > 0 || loads[link] > (1 - worst) * network.capacity(link) ? 1 : 0;
    }
    Routes routes = network.routes();
    ForestPass fullLinks = ForestPass.sum(routes);
    ForestPass alone = ForestPass.sum(routes);
    ForestPass responding = ForestPass.least(routes);
    double[] own = alone.empties(loads.length);
    double[] lightest = responding.empties(loads.length);
    FlowVisitor classify =
        (flow, place) -> {
          // A flow that is held at a bound does not respond to prices, so it sets none.
          if (!problem.atBound(flow, rates[flow])) {
            alone.add(place, fullLinks.at(place) == 1 ? rates[flow] : 0);
            responding.add(place, rates[flow]);
          }
        };
    for (Grove grove : routes.groves()) {
      fullLinks.alongPaths(grove, full);
      routes.visit(grove, classify);
      alone.toLinks(grove, own);
      responding.toLinks(grove, lightest);
    }
    // A change of price that moves the flows with the greatest α a little moves others more.
    double spread = network.mix().greatestAlpha() / network.mix().leastAlpha();
    linkErrors = full;
    for (int link = 0; link < loads.length; link++) {
      linkErrors[link] *=
          spread * worst * loads[link] / (own[link] > 0 ? own[link] : lightest[link]);
    }
  }

  /** How well the links must be balanced, as a share of capacity, for rates to be this accurate. */
  public double imbalanceFor(double accuracy) {
    return 0.9 * imbalance * accuracy / worst();
  }

  /** The share by which any rate may be wrong. */
  public double worst() {
    return Vectors.largest(linkErrors);
  }

  /**
   * For each flow, the share by which it may be wrong: the worst estimate among its links, unless
   * the flow is too heavy for their imbalance to change it so much.
   */
  public double[] rateErrors() {
    double[] errors = largestOverPaths(linkErrors);
    double[] capacities = largestOverPaths(network.capacities());
    Arrays.setAll(
        errors,
        flow ->
            rates[flow] > 0
                ? Math.min(errors[flow], imbalance * capacities[flow] / rates[flow])
                : 0);
    return errors;
  }

  private double[] largestOverPaths(double[] perLink) {
    double[] negated = Arrays.stream(perLink).map(value -> -value).toArray();
    return Arrays.stream(network.routes().leastOverPaths(negated)).map(value -> -value).toArray();
  }
}
