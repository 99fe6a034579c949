package org.numsim.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.convergence.RateCheck;
import org.numsim.simulation.problem.ProblemSetup;
import org.numsim.simulation.verdict.Verdict;

/** Solves a scenario directly, with no agents, and gives the answer the same shape as a run's. */
public final class Solving {
  private Solving() {}

  /** The certified optimum of the scenario as it is at time 0. */
  public static Result solve(Scenario scenario, Settings settings, Progress progress) {
    return solve(scenario, settings, progress, null);
  }

  /** As {@link #solve(Scenario, Settings, Progress)}, from the prices of a similar problem. */
  public static Result solve(
      Scenario scenario, Settings settings, Progress progress, double @Nullable [] warmPrices) {
    long began = System.nanoTime();
    ProblemSetup problemSetup = ProblemSetup.of(scenario, settings.without(Methods.METHOD.name()));
    Scenario posed = problemSetup.scenario();
    ProblemSetup.PosedProblem problem = problemSetup.at(0);
    Network network = problem.network();
    Optimum optimum = settings.solver(settings.tolerance(), progress).solve(network, warmPrices);
    Snapshot answer =
        new Snapshot(
            optimum.rounds(),
            0,
            network,
            optimum.rates(),
            optimum.prices(),
            Optional.ofNullable(optimum.loads())
                .orElseGet(() -> network.routes().sumOverLinks(optimum.rates())),
            Map.of(),
            optimum.certificate(),
            optimum,
            problem.tcp(),
            optimum.split());
    double seconds = (System.nanoTime() - began) / 1e9;
    List<String> warnings = new ArrayList<>(posed.warnings());
    warnings.addAll(problem.notes());
    RateCheck.unconfirmed(network, optimum).ifPresent(warnings::add);
    if (problemSetup.timeline().lastChange() > 0) {
      warnings.add("solved the state at time 0; use run to follow the later changes");
    }
    if (network.hasRandomCapacity()) {
      warnings.add("solved for the means of the random capacities; use run to see the draws");
    }
    Verdict verdict = verdict(optimum, settings.tolerance());
    return new Result(
        verdict.status(),
        verdict.advice(),
        posed,
        settings,
        optimum.method(),
        Map.of(),
        answer,
        optimum.rounds() + 1L,
        seconds,
        null,
        List.copyOf(warnings));
  }

  private static Verdict verdict(Optimum optimum, double tolerance) {
    if (optimum.conflict() != null) {
      return new Verdict(Status.INFEASIBLE, optimum.conflict());
    }
    if (optimum.certificate().within(tolerance)) {
      return new Verdict(Status.CONVERGED, null);
    }
    DualityGap gap = optimum.dualityGap();
    if (gap != null) {
      return new Verdict(Status.SLOW, gap.describe());
    }
    return new Verdict(
        Status.SLOW,
        "The solver got no closer than "
            + Figures.rounded(optimum.certificate().error(), 2)
            + ". Ask for a larger --tolerance.");
  }
}
