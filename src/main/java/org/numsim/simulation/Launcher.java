package org.numsim.simulation;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Continuous;
import org.numsim.method.Dynamics;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.simulation.Posing.Problem;

/** Starts the legs of a run. It changes nothing, so a refusal leaves the run as it was. */
record Launcher(Progress progress) {
  /**
   * An edit that moves the optimal prices by more than this factor has made the old ones useless.
   */
  private static final double OTHER_SCALE = 1e3;

  Leg first(Posing posing, double @Nullable [] warm) {
    Settings settings = posing.settings();
    if (settings.method().inSeconds()) {
      Setup setup = new Setup(posing.scenario(), posing.timeline().at(0), settings, null);
      Continuous fluid = (Continuous) settings.method().start(setup);
      return new Leg(setup, fluid, Reference.predicted(fluid, settings, progress, warm), null);
    }
    Problem problem = priced(posing.at(0));
    Setup setup = new Setup(posing.scenario(), problem.network(), settings, null);
    Dynamics dynamics = settings.method().start(setup);
    return new Leg(setup, dynamics, Reference.solved(problem, settings, progress, warm), null);
  }

  /** The leg after one of the scenario's own changes. */
  Leg afterEvent(Posing posing, Leg old) {
    int[] sameFlows = IntStream.range(0, old.snapshot().rates().length).toArray();
    return next(posing, old, sameFlows, false);
  }

  /**
   * The leg after the user's edit.
   *
   * @param flowNumbers for each old flow, its number in the edited network or −1
   */
  Leg afterEdit(Posing posing, Leg old, int[] flowNumbers) {
    if (posing.scenario().network().linkCount() != old.snapshot().prices().length) {
      throw new RefusedException("Links cannot be added to a run or removed from it; reset first.");
    }
    if (posing.settings().method().inSeconds() != old.settings().method().inSeconds()) {
      throw new RefusedException("A run cannot switch between rounds and seconds; reset first.");
    }
    return next(posing, old, flowNumbers, true);
  }

  private Leg next(Posing posing, Leg old, int[] flowNumbers, boolean edited) {
    Settings settings = posing.settings();
    Snapshot now = old.snapshot();
    double[] warm = old.reference().prices();
    if (old.dynamics() instanceof Continuous running) {
      Setup setup = new Setup(posing.scenario(), posing.timeline().at(now.time()), settings, null);
      Continuous fluid = running.continued(setup, flowNumbers);
      return new Leg(setup, fluid, Reference.predicted(fluid, settings, progress, warm), now);
    }
    Problem problem = priced(posing.at(now.time()));
    Network network = problem.network();
    Reference reference = Reference.solved(problem, settings, progress, warm);
    boolean afresh = old.ranAway() || (edited && rescaled(old.reference(), reference));
    State carried = afresh ? null : Carryover.state(old.state(), flowNumbers, network);
    Setup setup = new Setup(posing.scenario(), network, settings, carried);
    return new Leg(setup, settings.method().start(setup), reference, now);
  }

  private static boolean rescaled(Reference before, Reference after) {
    double ratio = level(after) / level(before);
    return ratio > OTHER_SCALE || (ratio > 0 && ratio < 1 / OTHER_SCALE);
  }

  private static double level(Reference reference) {
    return Optional.ofNullable(reference.prices()).map(Runaway::total).orElse(Double.NaN);
  }

  private static Problem priced(Problem problem) {
    if (problem.network().mix().maxMin()) {
      throw new RefusedException(
          "Max-min fairness has no prices for agents to find. Use solve, or a large alpha such as 10.");
    }
    return problem;
  }
}
