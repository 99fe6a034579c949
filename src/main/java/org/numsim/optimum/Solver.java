package org.numsim.optimum;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.dual.ScaledStep;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Routes;
import org.numsim.network.Subproblem;

/**
 * Finds a network's optimum and proves it.
 *
 * @param tolerance what the gap and the residual must both reach
 * @param threads the most threads to use; the result has the same bits for any number
 */
public record Solver(double tolerance, int threads, Progress progress) {
  /** The tolerance of every command unless it is told otherwise. */
  public static final double DEFAULT_TOLERANCE = 1e-6;

  /** A solver that may use every processor and reports to nobody. */
  public Solver(double tolerance) {
    this(tolerance, Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /** Solves from scratch. Whether it succeeded is for the optimum's certificate to say. */
  public Optimum solve(Network network) {
    return solve(network, null);
  }

  /**
   * Solves from earlier prices, which is quicker when the network has changed little.
   *
   * @param warmPrices one a link, or null to start afresh
   */
  public Optimum solve(Network network, double @Nullable [] warmPrices) {
    Optional<String> conflict = Feasibility.conflict(network);
    if (conflict.isPresent()) {
      double[] unknown = new double[network.linkCount()];
      Arrays.fill(unknown, Double.NaN);
      return new Optimum(
          Feasibility.minimums(network), unknown, Certificate.NONE, 0, "adaptive", conflict.get());
    }
    Routes routes = network.routes();
    Certifier certifier = new Certifier(network);
    double[] ceilings = network.ceilings();
    double[] hops = routes.hops();
    double[] prices = OpeningPrices.of(network);
    double[] posted = prices.clone();
    int[] streaks = new int[prices.length];
    double[] rates = new double[hops.length];
    double[] slopes = new double[hops.length];
    double[] marginals = new double[hops.length];
    for (int round = 0; ; round++) {
      double[] pathPrices = routes.sumOverPaths(posted);
      for (int flow = 0; flow < rates.length; flow++) {
        Subproblem own = network.subproblem(flow, ceilings[flow]);
        rates[flow] = own.rate(pathPrices[flow]);
        slopes[flow] = hops[flow] * own.sensitivity(rates[flow], pathPrices[flow]);
        marginals[flow] = own.utility().marginal(rates[flow]);
      }
      if (round % 5 == 0
          && (certifier.certify(rates, posted).within(tolerance / 2) || round == 5000)) {
        double[] feasible = certifier.feasible(rates);
        return new Optimum(
            feasible, posted, certifier.certify(feasible, posted), round, "adaptive", null);
      }
      double[] loads = routes.sumOverLinks(rates);
      double[] curvatures = routes.sumOverLinks(slopes);
      double[] least = routes.leastOverLinks(marginals);
      for (int link = 0; link < loads.length; link++) {
        if (curvatures[link] > 0) {
          double excess = loads[link] - network.capacity(link);
          double next = ScaledStep.price(posted[link], excess / curvatures[link], 1, least[link]);
          streaks[link] = ScaledStep.streak(streaks[link], excess, next - prices[link]);
          posted[link] = ScaledStep.posted(next, next - prices[link], streaks[link]);
          prices[link] = next;
        }
      }
    }
  }
}
