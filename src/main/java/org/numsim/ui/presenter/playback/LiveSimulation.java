package org.numsim.ui.presenter.playback;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.method.Common;
import org.numsim.method.CustomRules;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;
import org.numsim.ui.presenter.message.UserText;

/**
 * A simulation that the window shows while it runs. It adds what the display needs: the previous
 * round, an early verdict if the run oscillates, and the history of selected flows and links. Use
 * it from one thread.
 */
final class LiveSimulation {
  /** Up to this many flows, the theorems' bounds are cheap enough to record in every run. */
  private static final int MAX_FLOWS_FOR_BOUNDS = 200;

  private static final int FIRST_CHECK = 128;
  private static final int MAX_FOLLOWED = 8;

  private final List<Item> followed = new ArrayList<>();

  /** The times of edits that continue a drag. They get no chart mark of their own. */
  private final Set<Double> dragged = new HashSet<>();

  private Draft draft;
  private Simulation simulation;
  private @Nullable Snapshot previous;
  private @Nullable Result verdict;
  private double changedAt;
  private double editedAt = Double.NaN;
  private long stepsSinceChange;

  LiveSimulation(Draft draft, Progress progress) {
    this.draft = draft;
    simulation = new Simulation(draft.scenario(), withBounds(draft), progress);
  }

  private static Settings withBounds(Draft draft) {
    return draft.scenario().network().flowCount() > MAX_FLOWS_FOR_BOUNDS
        ? draft.settings()
        : draft.settings().with(Common.BOUNDS.name(), true);
  }

  double time() {
    return simulation.snapshot().time();
  }

  double sinceChange() {
    return time() - changedAt;
  }

  boolean inSeconds() {
    return draft.settings().method().inSeconds();
  }

  Optional<String> costWarning() {
    return simulation.costWarning();
  }

  boolean finished() {
    return simulation.finished();
  }

  /**
   * The result so far. If only {@link #withBounds} asked for the bounds, the result has neither
   * that setting nor its warnings, because the user never set it.
   */
  Result result() {
    Result result = simulation.result();
    Optional<Boolean> asked = draft.settings().find(Common.BOUNDS);
    if (asked.orElse(false)) {
      return result;
    }
    String name = Common.BOUNDS.name();
    Settings settings = result.settings();
    return new Result(
        result.status(),
        result.advice(),
        result.scenario(),
        asked.isPresent() ? settings.with(name, false) : settings.without(name),
        result.method(),
        result.parameters(),
        result.last(),
        result.evaluations(),
        result.seconds(),
        result.trace(),
        result.warnings().stream().filter(warning -> !warning.contains("--" + name)).toList(),
        result.queues());
  }

  /** Simulates one round. Returns false if the simulation cannot continue. */
  boolean step() {
    Snapshot before = simulation.snapshot();
    simulation.step();
    Snapshot now = simulation.snapshot();
    if (now.round() == before.round()) {
      return false;
    }
    if (!Objects.equals(now.network().routes(), before.network().routes())
        || !Objects.equals(now.network().topology(), before.network().topology())) {
      changed();
      return true;
    }
    previous = before;
    stepsSinceChange++;
    if (verdict != null && verdict.status() != Status.OSCILLATING) {
      verdict = null;
    }
    // A verdict is expensive, so check for oscillation only when the step count has doubled.
    if (stepsSinceChange >= FIRST_CHECK && Long.bitCount(stepsSinceChange) == 1) {
      Result early = simulation.result();
      verdict = early.status() == Status.OSCILLATING ? early : null;
    }
    return true;
  }

  /** Computes the verdict for the run so far. */
  void updateVerdict() {
    verdict = simulation.result();
  }

  /**
   * Continues with an edited draft. A different method, rule, start price, average or TCP model
   * restarts the run instead.
   */
  void change(Draft next, String label, boolean sameDrag) {
    Settings old = draft.settings();
    if (simulation.snapshot().round() == 0
        || !next.settings().method().equals(old.method())
        || next.settings().average() != old.average()
        || Stream.of(CustomRules.RULE, CustomRules.RATE_RULE, Common.START_PRICE)
            .map(Setting::name)
            .anyMatch(
                name -> !Objects.equals(next.settings().given().get(name), old.given().get(name)))
        || next.settings().find(Common.PACKETS).orElse(false)
            != old.find(Common.PACKETS).orElse(false).booleanValue()) {
      restart(next);
      return;
    }
    simulation.change(next.scenario(), countedFromNow(withBounds(next)), label);
    draft = next;
    if (sameDrag && editedAt == changedAt && editedAt < time()) {
      dragged.add(time());
    }
    editedAt = time();
    changed();
  }

  /**
   * Counts the limits on rounds and seconds from now, so that an edit has time to show its effect.
   */
  private Settings countedFromNow(Settings settings) {
    Settings extended = settings;
    long round = simulation.snapshot().round();
    for (Setting<Long> limit : List.of(Common.ROUNDS, Common.MAX_ROUNDS)) {
      Long rounds = settings.find(limit).orElse(null);
      if (rounds != null) {
        extended = extended.with(limit.name(), round + Math.min(rounds, Long.MAX_VALUE - round));
      }
    }
    for (Setting<Double> limit : settings.method().duration().stream().toList()) {
      Double seconds = settings.find(limit).orElse(null);
      extended = seconds == null ? extended : extended.with(limit.name(), time() + seconds);
    }
    return extended;
  }

  void restart(Draft next) {
    simulation = new Simulation(next.scenario(), withBounds(next), Progress.NONE);
    draft = next;
    dragged.clear();
    editedAt = Double.NaN;
    followed.forEach(this::startRecording);
    changed();
  }

  private void changed() {
    previous = null;
    verdict = null;
    changedAt = time();
    stepsSinceChange = 0;
  }

  /** Records an item's history from now on, and from round 0 after a reset. */
  void follow(Item item) {
    followed.remove(item);
    followed.add(item);
    if (followed.size() > MAX_FOLLOWED) {
      followed.remove(0);
    }
    startRecording(item);
  }

  private void startRecording(Item item) {
    int number = item.numberIn(simulation.snapshot().network());
    if (number >= 0 && item.isFlow()) {
      simulation.followFlow(number);
    } else if (number >= 0) {
      simulation.followLink(number);
    }
  }

  RunState runState(RunState.PlaybackPhase phase, @Nullable String undo, @Nullable String redo) {
    // The verdict on an oscillating TCP run has time averages, which its advice refers to.
    Result last = phase == RunState.PlaybackPhase.FINISHED || !inSeconds() ? verdict : null;
    String advice = last == null ? null : last.advice();
    return new RunState(
        draft,
        last != null && inSeconds() ? last.last() : simulation.snapshot(),
        previous,
        trace(),
        simulation.parameters(),
        phase,
        verdict == null ? null : verdict.status(),
        advice == null ? "" : UserText.withoutOptionDashes(advice),
        undo,
        redo);
  }

  /**
   * The trace, with one mark for each drag. The mark has the drag's start time and its final value.
   */
  private Trace trace() {
    Trace whole = simulation.trace();
    List<Epoch> marks = new ArrayList<>();
    for (Epoch epoch : whole.epochs()) {
      double at = dragged.contains(epoch.at()) ? marks.remove(marks.size() - 1).at() : epoch.at();
      marks.add(new Epoch(at, epoch.change(), epoch.settling() + epoch.at() - at));
    }
    return new Trace(
        whole.samples(),
        whole.flows(),
        whole.links(),
        whole.bounds(),
        List.copyOf(marks),
        whole.inSeconds());
  }
}
