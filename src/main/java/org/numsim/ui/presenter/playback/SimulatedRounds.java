package org.numsim.ui.presenter.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.numsim.chart.Item;
import org.numsim.method.Common;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.ui.presenter.edit.Draft;

/**
 * A simulation with the edits that were made to it. A simulation cannot go backwards, but it is
 * deterministic, so an edit at an earlier round computes the run again up to that round.
 */
final class SimulatedRounds implements RoundSource {
  /** Up to this many flows, the theorems' bounds are cheap enough to record in every run. */
  private static final int MAX_FLOWS_FOR_BOUNDS = 200;

  /** Each edit that is kept may hold a copy of the flows, so this bounds the memory. */
  private static final long MAX_FLOWS_IN_EDITS = 10_000_000;

  private record TimedEdit(long round, Scenario scenario, Settings settings, String label) {}

  private final Draft first;
  private final List<TimedEdit> edits = new ArrayList<>();
  private long repeatableBefore = Long.MAX_VALUE;
  private Simulation simulation;

  SimulatedRounds(Draft draft, Progress progress) {
    first = draft;
    simulation = new Simulation(draft.scenario(), withBounds(draft), progress);
  }

  private static Settings withBounds(Draft draft) {
    return draft.scenario().network().flowCount() > MAX_FLOWS_FOR_BOUNDS
        ? draft.settings()
        : draft.settings().with(Common.BOUNDS.name(), true);
  }

  /**
   * Continues from a round with an edited draft. From an earlier round, it takes as long as the
   * rounds before it took the first time. If it throws, nothing has changed.
   */
  void change(Snapshot from, Draft next, String label, List<Item> followed) {
    long round = from.round();
    Simulation continued =
        round == simulation.snapshot().round() ? simulation : repeatedUpTo(round, followed);
    Settings settings = countedFrom(from, withBounds(next));
    continued.change(next.scenario(), settings, label);
    simulation = continued;
    edits.removeIf(edit -> edit.round() > round);
    if (round < repeatableBefore) {
      boolean room = (long) edits.size() * from.rates().length < MAX_FLOWS_IN_EDITS;
      repeatableBefore = room ? Long.MAX_VALUE : round;
      if (room) {
        edits.add(new TimedEdit(round, next.scenario(), settings, label));
      }
    }
  }

  private Simulation repeatedUpTo(long round, List<Item> followed) {
    if (round >= repeatableBefore) {
      throw new RefusedException(
          "This run has had too many edits to continue from an earlier round. Go to the latest"
              + " round, or press Reset.");
    }
    Simulation repeated = new Simulation(first.scenario(), withBounds(first), Progress.NONE);
    followed.forEach(item -> follow(repeated, item));
    for (TimedEdit edit : edits) {
      if (edit.round() <= round) {
        advance(repeated, edit.round());
        repeated.change(edit.scenario(), edit.settings(), edit.label());
      }
    }
    advance(repeated, round);
    return repeated;
  }

  private static void advance(Simulation simulation, long round) {
    for (long next = simulation.snapshot().round(); next < round; next++) {
      simulation.step();
    }
  }

  /**
   * Counts the limits on rounds and seconds from an edit, so that it has time to show its effect.
   */
  private static Settings countedFrom(Snapshot edit, Settings settings) {
    Settings extended = settings;
    long round = edit.round();
    for (Setting<Long> limit : List.of(Common.ROUNDS, Common.MAX_ROUNDS)) {
      Long rounds = settings.find(limit).orElse(null);
      if (rounds != null) {
        extended = extended.with(limit.name(), round + Math.min(rounds, Long.MAX_VALUE - round));
      }
    }
    for (Setting<Double> limit : settings.method().duration().stream().toList()) {
      Double seconds = settings.find(limit).orElse(null);
      extended = seconds == null ? extended : extended.with(limit.name(), edit.time() + seconds);
    }
    return extended;
  }

  @Override
  public Snapshot snapshot() {
    return simulation.explainedSnapshot();
  }

  @Override
  public Trace trace() {
    return simulation.trace();
  }

  @Override
  public Result result() {
    return simulation.result();
  }

  @Override
  public boolean finished() {
    return simulation.finished();
  }

  @Override
  public void step() {
    simulation.step();
  }

  @Override
  public void follow(Item item) {
    follow(simulation, item);
  }

  private static void follow(Simulation simulation, Item item) {
    int number = item.numberIn(simulation.snapshot().network());
    if (number >= 0 && item.isFlow()) {
      simulation.followFlow(number);
    } else if (number >= 0) {
      simulation.followLink(number);
    }
  }

  @Override
  public Map<String, Double> parameters() {
    return simulation.parameters();
  }

  @Override
  public Optional<String> costWarning() {
    return simulation.costWarning();
  }
}
