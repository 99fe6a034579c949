package org.numsim.simulation.verdict;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Timeline;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.convergence.Trend;
import org.numsim.simulation.segment.RoundSegment;
import org.numsim.simulation.segment.RunSegment;

/**
 * Runs a scenario again from its start with other settings, as a user who follows advice would. The
 * trials of one verdict share a fixed amount of work. That is counted, not timed, so the same run
 * always gets the same advice.
 */
final class TrialRuns {
  /** The work of all trials together, in links and hops of flows, times rounds. */
  private static final double WORK = 2e7;

  /** What a round costs however small the network is. */
  private static final double OVERHEAD = 30;

  /** A centralised method's evaluation may sweep the flows many times, or factor a matrix. */
  private static final double CENTRALISED = 20;

  /** Solving for the optimum, at the start and at each event, costs about this many rounds. */
  private static final double SOLVE = 100;

  /** From this age on, a trial is given up if its error is not falling. */
  private static final long PATIENCE = 4096;

  /**
   * How a trial ended.
   *
   * @param rounds the round at which it ended
   * @param settled whether it ended by itself, and not for lack of work or progress
   * @param error the mean error of its last quarter
   */
  record TrialOutcome(long rounds, boolean settled, boolean converged, double error) {}

  private final Scenario scenario;
  private final Timeline timeline;
  private final double @Nullable [] warm;
  private final double size;
  private double left = WORK;

  TrialRuns(RunSegment segment) {
    Network network = segment.snapshot().network();
    scenario = segment.scenario();
    timeline = new Timeline(scenario);
    warm = segment.reference().prices();
    size = OVERHEAD + network.linkCount() + hops(segment.snapshot()) + searches(network);
  }

  private static double hops(Snapshot now) {
    return Arrays.stream(now.pathRates().paths().routes().hops()).sum();
  }

  /** The certificate searches all links once for each source of flows that take any route. */
  private static double searches(Network network) {
    return (double) network.linkCount()
        * IntStream.range(0, network.flowCount())
            .filter(network::anyRoute)
            .map(network::source)
            .distinct()
            .count();
  }

  /** The rounds that the next trial of agents may take, which leaves work for later ones. */
  double allowance() {
    return left / 3 / size - SOLVE;
  }

  /** Whether there is work left for a trial that gets well past the scenario's last event. */
  boolean affordable() {
    return allowance() > timeline.lastChange() + SOLVE;
  }

  /**
   * Tries some settings, without their own limit on the rounds. Gives nothing if the work is used
   * up.
   *
   * @throws org.numsim.network.RefusedException if the method cannot take the problem
   */
  Optional<TrialOutcome> of(Settings settings, long mostRounds) {
    if (!affordable()) {
      return Optional.empty();
    }
    Settings open =
        settings
            .without(Common.ROUNDS.name())
            .without(Common.MAX_ROUNDS.name())
            .without(Common.BOUNDS.name());
    return Optional.of(new Trial(open).run(mostRounds, settings.find(Common.ROUNDS).orElse(0L)));
  }

  /** The error at the end of a run with these options added; NaN if it is refused or diverges. */
  double errorAtEnd(Settings given, Map<String, String> options) {
    try {
      Settings settings = given.overriddenBy(Settings.of(options));
      Simulation simulation = new Simulation(scenario, settings, Progress.NONE, warm);
      while (!simulation.finished()) {
        simulation.step();
      }
      return simulation.diverged() ? Double.NaN : simulation.snapshot().certificate().error();
    } catch (RefusedException refused) {
      return Double.NaN;
    }
  }

  private final class Trial {
    private final double stopAt = left * 2 / 3;
    private final boolean centralised;
    private final double tolerance;
    private final double hold;
    private final Simulation simulation;
    private Trend trend;
    private long age;
    private long certifiedFor;

    Trial(Settings settings) {
      centralised = settings.method().centralised();
      tolerance = settings.tolerance();
      hold = RoundSegment.hold(settings.signalling());
      left -= SOLVE * size;
      simulation = new Simulation(scenario, settings, Progress.NONE, warm);
      trend = new Trend(simulation.snapshot());
      count(simulation.snapshot());
    }

    /**
     * Runs to the end.
     *
     * @param exactRounds the user's {@code --rounds}, at which it must still have converged
     */
    TrialOutcome run(long mostRounds, long exactRounds) {
      while (!simulation.finished() && mayReach(mostRounds) && !stalled()) {
        step();
      }
      long rounds = simulation.snapshot().round();
      boolean settled = simulation.finished() && simulation.progress() < 1;
      boolean converged = settled && certifiedFor > hold;
      while (converged && mayReach(exactRounds)) {
        step();
      }
      if (simulation.diverged()) {
        return new TrialOutcome(rounds, settled, false, Double.POSITIVE_INFINITY);
      }
      return new TrialOutcome(
          rounds, settled, converged && certifiedFor > hold, trend.late().meanError());
    }

    private boolean mayReach(long round) {
      return simulation.snapshot().round() < round && left > stopAt;
    }

    private void count(Snapshot now) {
      certifiedFor = now.certificate().within(tolerance) ? certifiedFor + 1 : 0;
    }

    private boolean stalled() {
      return age >= PATIENCE && Long.bitCount(age) == 1 && !trend.closingIn();
    }

    private void step() {
      Snapshot before = simulation.snapshot();
      long evaluations = simulation.evaluations();
      simulation.step();
      Snapshot now = simulation.snapshot();
      left -=
          size * (1 + (centralised ? CENTRALISED * (simulation.evaluations() - evaluations) : 0));
      count(now);
      if (now.time() < timeline.nextChange(before.time())) {
        trend.add(now);
        age++;
      } else {
        left -= SOLVE * size;
        trend = new Trend(now);
        age = 0;
      }
    }
  }
}
