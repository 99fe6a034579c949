package org.numsim.simulation;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Continuous;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Certifier;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Posing.Problem;
import org.numsim.tcp.TcpModel;

/** What a run is measured against: a problem and, unless it predicts nothing, its optimum. */
final class Reference {
  /**
   * Small networks get an optimum this exact, so that its own error does not hide those of a run.
   */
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

  /** Solves a problem, from some prices if there are any. */
  static Reference solved(
      Problem problem, Settings settings, Progress progress, double @Nullable [] warm) {
    Network network = problem.network();
    double tolerance = Math.min(settings.tolerance(), network.flowCount() > SMALL ? 1e-6 : EXACT);

    return new Reference(problem, settings.solver(tolerance, progress).solve(network, warm));
  }

  /** For dynamics whose protocols imply the problem, if they imply one. */
  static Reference predicted(
      Continuous timed, Settings settings, Progress progress, double @Nullable [] warm) {
    TcpModel model = timed.model();
    Problem problem =
        new Problem(timed.implied().orElse(model.network()), model, timed.assumptions());
    return timed.implied().isEmpty()
        ? new Reference(problem, null)
        : solved(problem, settings, progress, warm);
  }

  Problem problem() {
    return problem;
  }

  @Nullable Optimum optimum() {
    return optimum;
  }

  /** The optimal prices, if there are any, from which to solve the next problem. */
  double @Nullable [] prices() {
    return optimum == null || optimum.conflict() != null ? null : optimum.prices();
  }

  Snapshot measure(
      long round, double time, double[] rates, double[] prices, Map<Quantity, double[]> extras) {
    double[] loads = problem.network().routes().sumOverLinks(rates);
    return new Snapshot(
        round,
        time,
        problem.network(),
        rates,
        prices,
        loads,
        extras,
        certifier == null ? Certificate.NONE : certifier.certify(rates, prices, loads),
        optimum,
        problem.tcp());
  }
}
