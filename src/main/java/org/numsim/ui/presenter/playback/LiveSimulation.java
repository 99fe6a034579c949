package org.numsim.ui.presenter.playback;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.method.Common;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.simulation.Epoch;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;
import org.numsim.simulation.problem.ProblemSetup;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.message.WindowWording;

/**
 * A simulation that the window shows while it runs. It adds what the display needs: the earlier
 * rounds, an early verdict if the run oscillates, and the history of selected flows and links. Use
 * it from one thread.
 */
final class LiveSimulation {
  private static final int FIRST_CHECK = 128;
  private static final int MAX_FOLLOWED = 8;
  private static final int FEWEST_TO_SHOW = 10;
  private static final String ROUNDS_DROPPED =
      "To save memory, only some rounds of this part of the run are kept. The values shown are"
          + " exact for the round that is named here.";

  private final List<Item> followed = new ArrayList<>();

  /** The times of edits that continue a drag. They get no chart mark of their own. */
  private final Set<Double> dragged = new HashSet<>();

  private Draft draft;
  private RoundSource source;
  private final RoundHistory history = new RoundHistory();

  /** The round that the user has gone back to; null while the latest round is shown. */
  private @Nullable PlayedRound earlier;

  private @Nullable Result verdict;
  private double changedAt;
  private double editedAt = Double.NaN;
  private long stepsSinceChange;
  private long stepsToShow;

  LiveSimulation(Draft draft, Progress progress) {
    this.draft = draft;
    source = RoundSource.start(draft, progress);
    changed();
  }

  private PlayedRound shown() {
    return earlier != null ? earlier : history.latest();
  }

  private void keep(Snapshot now, @Nullable Snapshot previous) {
    history.add(new PlayedRound(draft, now, previous, source.parameters(), changedAt));
  }

  /** The time of the round that is shown. */
  double time() {
    return shown().now().time();
  }

  double sinceChange() {
    return time() - shown().changedAt();
  }

  /** Shows the kept round that is nearest to a time. */
  void showRound(double time) {
    show(history.nearest(time));
  }

  /** Shows the kept round before the one that is shown, if there is one. */
  void stepBack() {
    history.before(shown()).ifPresent(this::show);
  }

  private void show(PlayedRound round) {
    earlier = round.number() < history.latest().number() ? round : null;
  }

  boolean inSeconds() {
    return draft.settings().method().inSeconds();
  }

  Optional<String> costWarning() {
    return source.costWarning();
  }

  boolean finished() {
    return earlier == null && source.finished() && stepsSinceChange >= stepsToShow;
  }

  /**
   * The result so far, in the window's words. If only the window asked for the bounds, the result
   * has neither that setting nor its warnings, because the user never set it.
   */
  Result result() {
    Result result = source.result();
    Optional<Boolean> asked = draft.settings().find(Common.BOUNDS);
    String name = Common.BOUNDS.name();
    Settings settings = result.settings();
    String advice = result.advice();
    return new Result(
        result.status(),
        advice == null ? null : WindowWording.of(advice),
        ProblemSetup.of(draft.scenario(), draft.settings()).scenario(),
        asked.isPresent() ? settings.with(name, asked.get()) : settings.without(name),
        result.method(),
        result.parameters(),
        result.last(),
        result.evaluations(),
        result.seconds(),
        result.trace(),
        result.warnings().stream()
            .filter(
                warning ->
                    asked.orElse(false)
                        || !warning.matches(".*(--bounds|no bounds are recorded).*"))
            .map(WindowWording::of)
            .toList(),
        result.queues());
  }

  /**
   * Shows the next round, and simulates it if it is new. Returns false if the simulation cannot
   * continue.
   */
  boolean step() {
    if (earlier != null) {
      history.after(earlier).ifPresent(this::show);
      return true;
    }
    Snapshot before = history.latest().now();
    source.step();
    Snapshot now = source.snapshot();
    if (now.round() == before.round()) {
      return false;
    }
    if (!Objects.equals(now.network().routes(), before.network().routes())
        || !Objects.equals(now.network().topology(), before.network().topology())) {
      changed();
      return true;
    }
    keep(now, before);
    stepsSinceChange++;
    if (verdict != null && verdict.status() != Status.OSCILLATING) {
      verdict = null;
    }
    // A verdict is expensive, so check for oscillation only when the step count has doubled.
    if (stepsSinceChange >= FIRST_CHECK && Long.bitCount(stepsSinceChange) == 1) {
      Result early = source.result();
      verdict = early.status() == Status.OSCILLATING ? early : null;
    }
    return true;
  }

  /** Computes the verdict for the run so far. */
  void updateVerdict() {
    if (verdict == null || verdict.last().round() != history.latest().now().round()) {
      verdict = source.result();
    }
  }

  /**
   * Continues from the round that is shown with an edited draft, and drops any later rounds. If it
   * throws, nothing has changed.
   */
  void change(Draft next, String label, boolean sameDrag) {
    Snapshot from = shown().now();
    if (from.round() == 0
        || RoundSource.isMaxMin(next)
        || !(source instanceof SimulatedRounds rounds)) {
      restart(next);
      return;
    }
    rounds.change(from, next, label, followed);
    draft = next;
    dragged.removeIf(time -> time > from.time());
    if (sameDrag && editedAt == changedAt && editedAt < from.time()) {
      dragged.add(from.time());
    }
    editedAt = from.time();
    changed();
  }

  /** Takes a draft that poses the same problem, such as one with a node moved. The run goes on. */
  void adopt(Draft next) {
    draft = next;
  }

  void restart(Draft next) {
    source = RoundSource.start(next, Progress.NONE);
    draft = next;
    dragged.clear();
    editedAt = Double.NaN;
    followed.forEach(source::follow);
    changed();
  }

  private void changed() {
    Snapshot now = source.snapshot();
    earlier = null;
    verdict = source instanceof MaxMinAnswer ? source.result() : null;
    changedAt = now.time();
    stepsSinceChange = 0;
    // A change that needs no rounds would be at the very edge of the charts, where it is not seen.
    boolean settled = now.certificate().within(draft.settings().tolerance()) && source.finished();
    stepsToShow = now.round() > 0 && settled ? Math.max(FEWEST_TO_SHOW, now.round() / 5) : 0;
    keep(now, null);
  }

  /** Records an item's history from now on, and from round 0 after a reset. */
  void follow(Item item) {
    followed.remove(item);
    followed.add(item);
    if (followed.size() > MAX_FOLLOWED) {
      followed.remove(0);
    }
    source.follow(item);
  }

  RunState runState(RunState.PlaybackPhase phase, @Nullable String undo, @Nullable String redo) {
    if (earlier != null) {
      String note = history.hasGapAt(earlier) ? ROUNDS_DROPPED : "";
      return new RunState(
          draft, earlier, history.latest().now(), trace(), phase, null, note, undo, redo);
    }
    // The verdict on an oscillating TCP run has time averages, which its advice refers to.
    Result last = phase == RunState.PlaybackPhase.FINISHED || !inSeconds() ? verdict : null;
    String advice = last == null ? null : last.advice();
    PlayedRound latest = history.latest();
    Snapshot now = last != null && inSeconds() ? last.last() : latest.now();
    return new RunState(
        draft,
        new PlayedRound(draft, now, latest.previous(), latest.parameters(), changedAt),
        now,
        trace(),
        phase,
        verdict == null ? null : verdict.status(),
        advice == null ? "" : WindowWording.of(advice),
        undo,
        redo);
  }

  /**
   * The trace, with one mark for each drag. The mark has the drag's start time and its final value.
   */
  private Trace trace() {
    Trace whole = source.trace();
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
