package org.numsim.optimum;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;
import org.numsim.dual.algebra.WorkerPool;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSearch;
import org.numsim.network.PathSet;
import org.numsim.network.Routes;
import org.numsim.network.Routes.Grove;
import org.numsim.optimum.search.DualProblem;

/**
 * Measures rates and prices against the optimality conditions of one network, whoever made them.
 * Each call costs a few passes over the flows and the route forest. Not for max-min.
 */
public final class Certifier {
  private final Network network;
  private final Routes routes;
  private final DualProblem problem;
  private final int threads;

  /** Prepares for many measurements. */
  public Certifier(Network network) {
    this(network, 1);
  }

  /** The same, with so many threads at most. The result has the same bits for any number. */
  @API(status = API.Status.INTERNAL)
  public Certifier(Network network, int threads) {
    this(new DualProblem(network), threads);
  }

  Certifier(DualProblem problem, int threads) {
    this.threads = threads;
    this.problem = problem;
    this.network = problem.network();
    this.routes = network.routes();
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
    double[] linkShares = linkShares(loads, problem::reserved);
    List<Grove> groves = routes.groves();
    FlowSums[] sums = new FlowSums[WorkerPool.partsFor(routes.steps(), loads.length)];
    double[][] leastMarginals = new double[sums.length][];
    try (WorkerPool workers = new WorkerPool(threads)) {
      workers.each(
          sums.length,
          part -> {
            sums[part] = new FlowSums(problem);
            List<Grove> own =
                groves.subList(
                    part * groves.size() / sums.length, (part + 1) * groves.size() / sums.length);
            leastMarginals[part] = sums[part].addGroves(own, rates, paid, linkShares);
          });
    }
    for (int part = 1; part < sums.length; part++) {
      sums[0].addAll(sums[part]);
      for (int link = 0; link < loads.length; link++) {
        leastMarginals[0][link] = Math.min(leastMarginals[0][link], leastMarginals[part][link]);
      }
    }
    return certificate(sums[0], paid, loads, leastMarginals[0]);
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
    double[] shares = shares(split, rates, loads);
    double[] marginals = new double[rates.length];
    FlowSums sums = new FlowSums(problem);
    for (int flow = 0; flow < rates.length; flow++) {
      if (network.active(flow)) {
        marginals[flow] = sums.add(flow, rates[flow], cheapest[flow], shares[flow]);
      }
      sums.addOverpayment(lost[flow], rates[flow], Math.max(marginals[flow], cheapest[flow]));
    }
    if (Arrays.stream(split.rates()).anyMatch(rate -> rate < 0)) {
      sums.residual = Math.max(sums.residual, 1);
    }
    return certificate(sums, paid, loads, paths.routes().leastOverLinks(paths.spread(marginals)));
  }

  /** The total utility of these rates after each is cut as far as its links require. */
  @API(status = API.Status.INTERNAL)
  public double feasibleUtility(PathRates split) {
    double[] rates = split.totals();
    double[] shares = shares(split, rates, split.loads());
    double total = 0;
    for (int flow = 0; flow < rates.length; flow++) {
      if (network.active(flow)) {
        total += network.utility(flow).value(problem.shrunk(flow, rates[flow], shares[flow]));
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
    double gap = sums.gap();
    double residual = sums.residual;
    for (int link = 0; link < loads.length; link++) {
      double capacity = network.capacity(link);
      if (capacity > 0) {
        gap += paid[link] * (capacity - loads[link]);
        residual =
            Math.max(residual, residual(loads[link] / capacity, paid[link], leastMarginals[link]));
      }
    }
    return new Certificate(sums.utility(), gap <= 0 ? 0 : gap / sums.worth, residual);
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

  /** The rates, each shrunk towards its minimum as far as its most overloaded link requires. */
  double[] feasible(double[] rates) {
    return feasible(rates, routes.sumOverLinks(rates));
  }

  /** As {@link #feasible(double[])}, for a caller that has the rates' loads already. */
  double[] feasible(double[] rates, double[] loads) {
    double[] shrunk = routes.leastOverPaths(linkShares(loads, problem::reserved));
    for (int flow = 0; flow < shrunk.length; flow++) {
      shrunk[flow] = problem.shrunk(flow, rates[flow], shrunk[flow]);
    }
    return shrunk;
  }

  /** For each link, the share of the rates above their minimums that it has room for. */
  private double[] linkShares(double[] loads, IntToDoubleFunction reserved) {
    double[] shares = new double[loads.length];
    for (int link = 0; link < shares.length; link++) {
      double free = Math.max(network.capacity(link) - reserved.applyAsDouble(link), 0);
      double asked = loads[link] - reserved.applyAsDouble(link);
      shares[link] = asked > free ? free / asked : 1;
    }
    return shares;
  }
}
