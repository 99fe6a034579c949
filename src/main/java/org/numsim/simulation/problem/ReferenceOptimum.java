package org.numsim.simulation.problem;

import java.util.EnumMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Continuous;
import org.numsim.method.Quantity;
import org.numsim.method.Settings;
import org.numsim.method.State;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.Progress;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Certifier;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Solver;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.problem.ProblemSetup.PosedProblem;
import org.numsim.tcp.TcpModel;

/** What a run is measured against: a problem and, unless it predicts nothing, its optimum. */
@API(status = API.Status.INTERNAL)
public final class ReferenceOptimum {
  /**
   * Small networks get an optimum this exact, so that its own error does not hide those of a run.
   */
  private static final double EXACT = 1e-11;

  private static final int SMALL = 2000;

  private final PosedProblem problem;
  private final @Nullable Optimum optimum;
  private final @Nullable Certifier certifier;

  private ReferenceOptimum(PosedProblem problem, @Nullable Optimum optimum, int threads) {
    this.problem = problem;
    this.optimum = optimum;
    this.certifier = optimum == null ? null : new Certifier(problem.network(), threads);
  }

  /** Solves a problem, from some prices if there are any. */
  public static ReferenceOptimum solved(
      PosedProblem problem, Settings settings, Progress progress, double @Nullable [] warm) {
    Network network = problem.network();
    double tolerance = Math.min(settings.tolerance(), network.flowCount() > SMALL ? 1e-6 : EXACT);

    Solver solver = settings.solver(tolerance, progress);
    return new ReferenceOptimum(problem, solver.solve(network, warm), solver.threads());
  }

  /** For dynamics whose protocols imply the problem, if they imply one. */
  public static ReferenceOptimum predicted(
      Continuous timed, Settings settings, Progress progress, double @Nullable [] warm) {
    TcpModel model = timed.model();
    PosedProblem problem =
        new PosedProblem(timed.implied().orElse(model.network()), model, timed.assumptions());
    return timed.implied().isEmpty()
        ? new ReferenceOptimum(problem, null, 1)
        : solved(problem, settings, progress, warm);
  }

  public PosedProblem problem() {
    return problem;
  }

  @Nullable Optimum optimum() {
    return optimum;
  }

  /** The optimal prices, if there are any, from which to solve the next problem. */
  public double @Nullable [] prices() {
    return optimum == null || optimum.conflict() != null ? null : optimum.prices();
  }

  /** Measures a state against the problem and its optimum. */
  public Snapshot measure(long round, double time, State state) {
    double[] rates = state.rates();
    double[] prices = state.prices();
    Map<Quantity, double[]> extras = state.extras();
    PathRates split = state.split();
    double[] loads = split != null ? split.loads() : problem.network().routes().sumOverLinks(rates);
    // A model may measure its own loads. The certificate is still about the sums of the rates.
    double[] measured = extras.get(Quantity.LOAD);
    Map<Quantity, double[]> others = extras;
    if (measured != null) {
      others = new EnumMap<>(extras);
      others.remove(Quantity.LOAD);
    }
    return new Snapshot(
        round,
        time,
        problem.network(),
        rates,
        prices,
        measured == null ? loads : measured,
        others,
        certifier == null
            ? Certificate.NONE
            : split != null
                ? certifier.certify(split, prices)
                : certifier.certify(rates, prices, loads),
        optimum,
        problem.tcp(),
        split);
  }
}
