package org.numsim.optimum;

import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.optimum.envelope.EnvelopeSolver;
import org.numsim.optimum.multipath.MultipathSolver;
import org.numsim.optimum.search.DualProblem;

/**
 * Finds a network's optimum and proves it. It runs the {@code adaptive} method over flat arrays,
 * and where that stalls goes on with {@code relaxation}, which is sure to converge. It then works
 * on until the rates of light flows are accurate too. Linear utilities, utilities that are not
 * concave, and max-min fairness have methods of their own, and flows with several paths get an
 * interior-point method.
 *
 * @param tolerance what the gap and the residual must both reach
 * @param threads the most threads to use; the result has the same bits for any number
 */
public record Solver(double tolerance, int threads, Progress progress) {
  /** The tolerance of every command unless it is told otherwise. */
  public static final double DEFAULT_TOLERANCE = 1e-6;

  /** Rejects a tolerance or a thread count that makes no sense. */
  public Solver {
    if (!(tolerance > 0) || threads < 1) {
      throw new IllegalArgumentException("the tolerance and the threads must be above 0");
    }
  }

  /** A solver that may use every processor and reports no progress. */
  public Solver(double tolerance) {
    this(tolerance, Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /**
   * Solves from scratch. Whether it succeeded is for the optimum's certificate to say.
   *
   * @throws org.numsim.network.RefusedException if the prices would not fit in a double, only some
   *     flows ask for max-min fairness, or flows with several paths ask for it or use more than
   *     2,500 links
   */
  public Optimum solve(Network network) {
    return solve(network, null);
  }

  /**
   * Solves from earlier prices, which is quicker when the network has changed little.
   *
   * @param warmPrices one a link, or null to start from scratch; not used where flows have several
   *     paths
   */
  public Optimum solve(Network network, double @Nullable [] warmPrices) {
    boolean concave = EnvelopeSolver.firstNotConcave(network) < 0;
    if (!concave) {
      EnvelopeSolver.refuseUnlessSupported(network);
    }
    if (network.multipath()) {
      return new MultipathSolver(network, this).solve();
    }
    Optional<String> conflict = Feasibility.conflict(network);
    if (conflict.isPresent()) {
      return Optimum.infeasible(network, conflict.get());
    }
    if (!concave) {
      return new EnvelopeSolver(network, this).solve();
    }
    if (network.mix().maxMin()) {
      return WaterFilling.solve(network);
    }
    DualProblem problem = new DualProblem(network);
    double[] prices = OpeningPrices.of(network, problem.users());
    if (warmPrices != null && Arrays.stream(warmPrices).allMatch(Double::isFinite)) {
      Arrays.setAll(prices, link -> prices[link] > 0 ? Math.max(warmPrices[link], 0) : 0);
    }
    return network.mix().linear()
        ? LinearSolver.solve(problem, prices, this)
        : new StrictlyConcaveSolver(problem, this).solve(prices, RateAccuracy.allowed(tolerance));
  }

  /**
   * An optimum near some nearly optimal rates and prices, for a feasible network with linear
   * utilities, which may have many.
   */
  @API(status = API.Status.INTERNAL)
  public Optimum nearest(Network network, double[] rates, double[] prices) {
    return EnvelopeSolver.firstNotConcave(network) >= 0
        ? solve(network)
        : ProximalPoint.solve(new DualProblem(network), rates, prices, this);
  }
}
