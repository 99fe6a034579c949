package org.numsim.optimum;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.Progress;

/**
 * Finds a network's optimum and proves it. It runs the {@code adaptive} method over flat arrays,
 * and where that stalls goes on with {@code relaxation}, which is sure to converge. Linear
 * utilities and max-min fairness have methods of their own.
 *
 * @param tolerance what the gap and the residual must both reach
 * @param threads the most threads to use; the result has the same bits for any number
 */
public record Solver(double tolerance, int threads, Progress progress) {
  /** The tolerance of every command unless it is told otherwise. */
  public static final double DEFAULT_TOLERANCE = 1e-6;

  /** Sums of rates are no more exact than this. */
  private static final double FINEST = 1e-15;

  /** Rejects a tolerance or a thread count that makes no sense. */
  public Solver {
    if (!(tolerance > 0) || threads < 1) {
      throw new IllegalArgumentException("the tolerance and the threads must be above 0");
    }
  }

  /** A solver that may use every processor and reports to nobody. */
  public Solver(double tolerance) {
    this(tolerance, Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /**
   * Solves from scratch. Whether it succeeded is for the optimum's certificate to say.
   *
   * @throws org.numsim.network.RefusedException if the prices would not fit in a double, or only
   *     some flows ask for max-min fairness
   */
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
          Feasibility.minimums(network), unknown, Certificate.NONE, 0, "none", conflict.get());
    }
    if (network.mix().maxMin()) {
      return WaterFilling.solve(network);
    }
    double[] prices = OpeningPrices.of(network);
    Certifier certifier = new Certifier(network);

    if (warmPrices != null && Arrays.stream(warmPrices).allMatch(Double::isFinite)) {
      Arrays.setAll(prices, link -> prices[link] > 0 ? Math.max(warmPrices[link], 0) : 0);
    }
    return network.mix().linear()
        ? ProximalPoint.solve(certifier, prices, this)
        : solveCurved(certifier, prices);
  }

  /** Solves a network whose utilities are all strictly concave. */
  Optimum solveCurved(Certifier certifier, double[] prices) {
    Optimum fast;
    try (Crew crew = new Crew(threads)) {
      fast = certified(new Descent(certifier, prices, crew, progress), certifier, 0);
    }
    if (fast.certificate().within(tolerance)) {
      return fast;
    }
    boolean usable = Double.isFinite(fast.certificate().residual());
    return certified(
        new Relaxation(certifier, usable ? fast.prices() : prices, progress),
        certifier,
        fast.rounds());
  }

  /**
   * Searches until the feasible point is certified or the search stalls. Shrinking the rates to fit
   * can double the residual, so the first aim is half the tolerance; that nearly always does.
   */
  private Optimum certified(PriceSearch search, Certifier certifier, int earlierRounds) {
    for (double aim = tolerance / 2; ; aim /= 8) {
      boolean reached = search.reach(Math.max(aim, FINEST));
      double[] prices = search.prices();
      double[] rates = certifier.feasible(search.rates());
      Certificate proof = certifier.certify(rates, prices);
      if (proof.within(tolerance) || !reached || aim <= FINEST) {
        return new Optimum(
            rates, prices, proof, earlierRounds + search.rounds(), search.name(), null);
      }
    }
  }
}
