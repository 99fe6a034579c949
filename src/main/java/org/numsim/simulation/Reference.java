package org.numsim.simulation;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Certifier;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Posing.Problem;

/** What a run is measured against: a problem and, unless it predicts nothing, its optimum. */
final class Reference {
  /** Small networks get an optimum this exact, so that it is no floor under the errors. */
  private static final double EXACT = 1e-11;

  private static final int SMALL = 2000;

  private final Problem problem;
  private final @Nullable Optimum optimum;
  private final @Nullable Certifier certifier;

  private Reference(Problem problem, @Nullable Optimum optimum) {
    this.problem = problem;
    this.optimum = optimum;
    this.certifier = optimum == null ? null : new Certifier(problem.network());
  }

  /** Solves a problem, from the prices of an earlier one if it had any. */
  static Reference solved(
      Problem problem, Settings settings, Progress progress, @Nullable Reference earlier) {
    Network network = problem.network();
    double tolerance = Math.min(settings.tolerance(), network.flowCount() > SMALL ? 1e-6 : EXACT);
    Optimum last = earlier == null ? null : earlier.optimum;
    double[] warm = last == null || last.conflict() != null ? null : last.prices();
    return new Reference(problem, settings.solver(tolerance, progress).solve(network, warm));
  }

  /** For a network whose flows solve no common problem. */
  static Reference without(Problem problem) {
    return new Reference(problem, null);
  }

  Problem problem() {
    return problem;
  }

  @Nullable Optimum optimum() {
    return optimum;
  }

  Snapshot measure(
      long round, double time, double[] rates, double[] prices, Map<Quantity, double[]> extras) {
    return new Snapshot(
        round,
        time,
        problem.network(),
        rates,
        prices,
        problem.network().routes().sumOverLinks(rates),
        extras,
        certifier == null ? Certificate.NONE : certifier.certify(rates, prices),
        optimum,
        problem.tcp());
  }
}
