package org.numsim.ui.presenter.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.Simulation;

/**
 * What is needed to compute a run again: its start and its edits. A simulation cannot go backwards,
 * but it is deterministic, so computing it again is how an edit applies to an earlier round.
 */
final class Replay {
  /** Each edit may hold a copy of the flows, so this bounds the memory. */
  private static final long MAX_FLOWS_IN_EDITS = 10_000_000;

  private record Change(long round, Scenario scenario, Settings settings, String label) {}

  private final Scenario scenario;
  private final Settings settings;
  private final List<Change> changes = new ArrayList<>();
  private long replayableBefore = Long.MAX_VALUE;

  Replay(Scenario scenario, Settings settings) {
    this.scenario = scenario;
    this.settings = settings;
  }

  /** Notes an edit, and forgets those of later rounds. */
  void record(long round, Scenario edited, Settings changed, String label) {
    changes.removeIf(change -> change.round() > round);
    if (round < replayableBefore) {
      boolean room = (long) changes.size() * edited.network().flowCount() < MAX_FLOWS_IN_EDITS;
      replayableBefore = room ? Long.MAX_VALUE : round;
      if (room) {
        changes.add(new Change(round, edited, changed, label));
      }
    }
  }

  /**
   * A new simulation at this round. It takes as long as those rounds took the first time.
   *
   * @param prepare is given the simulation at round 0
   */
  Simulation upTo(long round, Consumer<Simulation> prepare) {
    if (round >= replayableBefore) {
      throw new RefusedException(
          "This run has had too many edits to continue from an earlier round. Go to the latest"
              + " round, or press Reset.");
    }
    Simulation simulation = new Simulation(scenario, settings, Progress.NONE);
    prepare.accept(simulation);
    for (Change change : changes) {
      if (change.round() <= round) {
        advance(simulation, change.round());
        simulation.change(change.scenario(), change.settings(), change.label());
      }
    }
    advance(simulation, round);
    return simulation;
  }

  private static void advance(Simulation simulation, long round) {
    for (long next = simulation.snapshot().round(); next < round; next++) {
      simulation.step();
    }
  }
}
