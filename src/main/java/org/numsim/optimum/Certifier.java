package org.numsim.optimum;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.AlphaFair;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSearch;
import org.numsim.network.PathSet;
import org.numsim.network.Routes;
import org.numsim.network.Subproblem;
import org.numsim.network.Utility;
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
    this.logWeights = network.mix().log() ? problem.plainWeights() : null;
  }

  /** The certificate of these rates and prices. A negative price proves nothing and counts as 0. */
  public Certificate certify(double[] rates, double[] prices) {
    return certify(rates, prices, routes.sumOverLinks(rates));
  }

  /** As {@link #certify(double[], double[])}, for a caller that has the rates' loads already. */
  public Certificate certify(double[] rates, double[] prices, double[] loads) {
    if (network.multipath()) {
      throw new IllegalArgumentException("where flows have several paths, give the rate of each");
    }
    double[] paid = paid(prices);
    FlowSums sums = new FlowSums(rates, routes.sumOverPaths(paid), shares(loads));
    for (int flow = 0; flow < rates.length; flow++) {
      sums.add(flow);
    }
    return certificate(sums, paid, loads, routes.leastOverLinks(sums.marginals));
  }

  /**
   * The certificate for flows that split their rates. Each flow answers the price of the cheapest
   * path that it may take, which for a flow with any route is the cheapest in the whole network.
   * What it pays above that on its other paths counts in the gap and in the residual.
   */
  public Certificate certify(PathRates split, double[] prices) {
    return certify(split, prices, PathSearch.cheapest(network, paid(prices)));
  }

  /** The certificate if each flow's cheapest path had this price, as it may among fewer paths. */
  @API(status = API.Status.INTERNAL)
  public Certificate certify(PathRates split, double[] prices, double[] cheapest) {
    PathSet paths = split.paths();
    double[] paid = paid(prices);
    double[] rates = split.totals();
    double[] loads = split.loads();
    double[] overpaid = paths.routes().sumOverPaths(paid);
    double[] least = paths.spread(cheapest);
    Arrays.setAll(
        overpaid, path -> split.rates()[path] * Math.max(overpaid[path] - least[path], 0));
    double[] lost = paths.totals(overpaid);
    FlowSums sums = new FlowSums(rates, cheapest, shares(split, rates, loads));
    for (int flow = 0; flow < rates.length; flow++) {
      sums.add(flow);
      sums.addOverpayment(flow, lost[flow]);
    }
    if (Arrays.stream(split.rates()).anyMatch(rate -> rate < 0)) {
      sums.residual = Math.max(sums.residual, 1);
    }
    return certificate(
        sums, paid, loads, paths.routes().leastOverLinks(paths.spread(sums.marginals)));
  }

  /** The total utility of these rates after each is cut as far as its links require. */
  @API(status = API.Status.INTERNAL)
  public double feasibleUtility(PathRates split) {
    double[] rates = split.totals();
    double[] shares = shares(split, rates, split.loads());
    double total = 0;
    for (int flow = 0; flow < rates.length; flow++) {
      if (network.active(flow)) {
        total += network.utility(flow).value(shrunk(flow, rates[flow], shares[flow]));
      }
    }
    return total;
  }

  /** For each flow, the share of its rate that fits, when minimum rates keep the same split. */
  private double[] shares(PathRates split, double[] rates, double[] loads) {
    double[] reservedShares = new double[rates.length];
    Arrays.setAll(
        reservedShares, flow -> rates[flow] > 0 ? Math.min(network.min(flow) / rates[flow], 1) : 0);
    double[] reserved = split.paths().spread(reservedShares);
    Arrays.setAll(reserved, path -> reserved[path] * split.rates()[path]);
    double[] onLinks = split.paths().routes().sumOverLinks(reserved);
    double[] fitting =
        split.paths().routes().leastOverPaths(linkShares(loads, link -> onLinks[link]));
    Arrays.setAll(
        fitting, path -> split.rates()[path] > 0 ? split.rates()[path] * fitting[path] : 0);
    double[] shares = split.paths().totals(fitting);
    Arrays.setAll(shares, flow -> rates[flow] > 0 ? shares[flow] / rates[flow] : 1);
    return shares;
  }

  private static double[] paid(double[] prices) {
    double[] paid = new double[prices.length];
    for (int link = 0; link < paid.length; link++) {
      paid[link] = Math.max(prices[link], 0);
    }
    return paid;
  }

  /** Adds the links' part to the flows'. */
  private Certificate certificate(
      FlowSums sums, double[] paid, double[] loads, double[] leastMarginals) {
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
    return used == 0 && Double.isInfinite(leastMarginal)
        ? 1
        : Math.min(1 - used, price / leastMarginal);
  }

  /**
   * One flow's part in the residual: how far its rate is from its own answer to the path price, as
   * a share of that answer, or of the flow's cap if the answer is 0. A utility that is not strictly
   * concave may have several best rates. Then it is enough that the mean slope of U between the
   * rate and the answer equals the price.
   */
  private static double distanceFromAnswer(
      Subproblem own, double rate, double answer, double price) {
    double distance = DualProblem.relativeDistance(rate, answer, own.cap());
    Utility utility = own.utility();
    double loss;
    if (utility instanceof AlphaFair fair && fair.alpha() == 0) {
      loss = Math.abs(price / fair.weight() - 1);
    } else if (distance > 0 && hasTies(own)) {
      loss =
          own.regret(rate, answer, price) / (Math.abs(answer - rate) * utility.typicalPrice(rate));
    } else {
      return distance;
    }
    return Math.max(
        Math.min(distance, loss), DualProblem.relativeDistance(rate, own.clamp(rate), own.cap()));
  }

  private static boolean hasTies(Subproblem own) {
    return own.utility().alpha() == 0 || !own.utility().concave(own.min(), own.cap());
  }

  /** The logarithm, with a quicker series for the ratios that a nearly optimal point has. */
  private static double logNearOne(double ratio) {
    double t = ratio - 1;
    return Math.abs(t) < 1e-3
        ? t * (1 - t * (0.5 - t * (1.0 / 3 - t * (0.25 - t * 0.2))))
        : Math.log(ratio);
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
    return routes.leastOverPaths(linkShares(loads, problem::reserved));
  }

  private double[] linkShares(double[] loads, IntToDoubleFunction reserved) {
    double[] shares = new double[loads.length];
    for (int link = 0; link < shares.length; link++) {
      double free = Math.max(network.capacity(link) - reserved.applyAsDouble(link), 0);
      double asked = loads[link] - reserved.applyAsDouble(link);
      shares[link] = asked > free ? free / asked : 1;
    }
    return shares;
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

    void addOverpayment(int flow, double overpaid) {
      if (overpaid != 0) {
        gap += overpaid;
        double perUnit = Math.max(marginals[flow], pathPrices[flow]);
        residual = Math.max(residual, overpaid / (rates[flow] * perUnit));
      }
    }

    private void addAny(int flow, double rate, double price) {
      Subproblem own = problem.subproblem(flow);
      double fitted = shrunk(flow, rate, shares[flow]);
      double answer = own.rate(price);
      residual = Math.max(residual, distanceFromAnswer(own, rate, answer, price));
      utility += own.utility().value(rate);
      marginals[flow] = own.utility().typicalPrice(rate);
      gap += own.regret(fitted, answer, price) + price * (rate - fitted);
      if (fitted > 0) {
        worth += fitted * (fitted == rate ? marginals[flow] : own.utility().typicalPrice(fitted));
      }
    }

    private void addLog(int flow, double rate, double price, double weight) {
      double ceiling = problem.ceiling(flow);
      double best = weight > price * ceiling ? ceiling : weight / price;
      utility += weight * Math.log(rate);
      marginals[flow] = weight / rate;
      gap += weight * logNearOne(best / (rate * shares[flow])) + price * (rate - best);
      worth += weight;
      residual = Math.max(residual, Math.abs(rate / best - 1));
    }
  }
}
