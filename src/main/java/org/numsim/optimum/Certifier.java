package org.numsim.optimum;

import org.jspecify.annotations.Nullable;
import org.numsim.network.AlphaFair;
import org.numsim.network.Network;
import org.numsim.network.Routes;
import org.numsim.network.Subproblem;
import org.numsim.optimum.search.DualProblem;

/**
 * Measures rates and prices against the optimality conditions of one network, whoever made them.
 * Each call costs a few passes over the flows and the route forest. Not for max-min.
 */
public final class Certifier {
  private final Network network;
  private final Routes routes;
  private final DualProblem problem;
  private final double @Nullable [] logWeights;

  /** Prepares for many measurements. */
  public Certifier(Network network) {
    this(new DualProblem(network));
  }

  Certifier(DualProblem problem) {
    this.problem = problem;
    this.network = problem.network();
    this.routes = network.routes();
    this.logWeights = problem.logWeights();
  }

  /** The certificate of these rates and prices. A negative price proves nothing and counts as 0. */
  public Certificate certify(double[] rates, double[] prices) {
    return certify(rates, prices, routes.sumOverLinks(rates));
  }

  /** As {@link #certify(double[], double[])}, for a caller that has the rates' loads already. */
  public Certificate certify(double[] rates, double[] prices, double[] loads) {
    double[] paid = new double[prices.length];
    for (int link = 0; link < paid.length; link++) {
      paid[link] = Math.max(prices[link], 0);
    }
    FlowSums sums = new FlowSums(rates, routes.sumOverPaths(paid), shares(loads));
    for (int flow = 0; flow < rates.length; flow++) {
      sums.add(flow);
    }
    double[] leastMarginals = routes.leastOverLinks(sums.marginals);
    double gap = sums.gap;
    double residual = sums.residual;
    for (int link = 0; link < loads.length; link++) {
      double capacity = network.capacity(link);
      if (capacity > 0) {
        gap += paid[link] * (capacity - loads[link]);
        residual =
            Math.max(residual, residual(loads[link] / capacity, paid[link], leastMarginals[link]));
      }
    }
    return new Certificate(sums.utility, gap <= 0 ? 0 : gap / sums.worth, residual);
  }

  /** One link's part in the residual. A link with no flows has an infinite least marginal. */
  private static double residual(double used, double price, double leastMarginal) {
    if (used >= 1 || price == 0) {
      return Math.max(used - 1, 0);
    }
    return used == 0 ? 1 : Math.min(1 - used, price / leastMarginal);
  }

  /**
   * One flow's part in the residual: how far its rate is from its own answer to the path price, as
   * a share of that answer, or of the flow's cap if the answer is 0. A linear utility accepts any
   * rate within its bounds when the price equals its weight.
   */
  private static double distanceFromAnswer(Subproblem own, double rate, double price) {
    double answer = own.rate(price);
    double distance = DualProblem.relativeDistance(rate, answer, own.cap());
    return own.utility() instanceof AlphaFair fair && fair.alpha() == 0
        ? Math.max(
            Math.min(distance, Math.abs(price / fair.weight() - 1)),
            DualProblem.relativeDistance(rate, own.clamp(rate), own.cap()))
        : distance;
  }

  /** The rates, each shrunk towards its minimum as far as its most overloaded link requires. */
  double[] feasible(double[] rates) {
    return feasible(rates, routes.sumOverLinks(rates));
  }

  /** As {@link #feasible(double[])}, for a caller that has the rates' loads already. */
  double[] feasible(double[] rates, double[] loads) {
    double[] shrunk = shares(loads);
    for (int flow = 0; flow < shrunk.length; flow++) {
      shrunk[flow] = shrunk(flow, rates[flow], shrunk[flow]);
    }
    return shrunk;
  }

  private double shrunk(int flow, double rate, double share) {
    double min = network.min(flow);
    double above = Math.min(rate, network.max(flow)) - min;
    return above > 0 && network.active(flow) ? min + above * share : min;
  }

  /** For each flow, the share of its rate above its minimum that all its links have room for. */
  private double[] shares(double[] loads) {
    double[] shares = new double[loads.length];
    for (int link = 0; link < shares.length; link++) {
      double free = Math.max(network.capacity(link) - problem.reserved(link), 0);
      double asked = loads[link] - problem.reserved(link);
      shares[link] = asked > free ? free / asked : 1;
    }
    return routes.leastOverPaths(shares);
  }

  /**
   * The flows' part in a certificate. The dual value less the primal value is a sum: what each flow
   * would gain by moving from the feasible point to its own answer, plus price times unused
   * capacity on each link. Every term is 0 at the optimum, so the gap is exact far below the
   * rounding of the utility itself.
   */
  private final class FlowSums {
    private final double[] rates;
    private final double[] pathPrices;
    private final double[] shares;
    private final double[] marginals;
    private double utility;
    private double gap;
    private double worth;

    /** The flows' part in the residual. The gap shows only its square, and by weight. */
    private double residual;

    FlowSums(double[] rates, double[] pathPrices, double[] shares) {
      this.rates = rates;
      this.pathPrices = pathPrices;
      this.shares = shares;
      this.marginals = new double[rates.length];
    }

    void add(int flow) {
      if (!network.active(flow)) {
        return;
      }
      if (logWeights == null) {
        addAny(flow, rates[flow], pathPrices[flow]);
      } else {
        addLog(flow, rates[flow], pathPrices[flow], logWeights[flow]);
      }
    }

    private void addAny(int flow, double rate, double price) {
      Subproblem own = problem.subproblem(flow);
      double fitted = shrunk(flow, rate, shares[flow]);
      residual = Math.max(residual, distanceFromAnswer(own, rate, price));
      utility += own.utility().value(rate);
      marginals[flow] = own.utility().marginal(rate);
      gap += own.regret(fitted, price) + price * (rate - fitted);
      worth += fitted > 0 ? fitted * own.utility().marginal(fitted) : 0;
    }

    private void addLog(int flow, double rate, double price, double weight) {
      double ceiling = problem.ceiling(flow);
      double best = weight > price * ceiling ? ceiling : weight / price;
      utility += weight * Math.log(rate);
      marginals[flow] = weight / rate;
      gap += weight * Math.log(best / (rate * shares[flow])) + price * (rate - best);
      worth += weight;
      residual = Math.max(residual, Math.abs(rate / best - 1));
    }
  }
}
