package org.numsim.ui.presenter.playback;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.method.Common;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.method.TcpMethod;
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
  /** Up to this many flows the theorems' bounds are cheap enough to record unasked. */
  private static final int SMALL = 200;

  private static final int FIRST_CHECK = 128;
  private static final int REMEMBERED = 8;

  private final List<Item> followed = new ArrayList<>();

  /** The times of the changes that only continue the drag of the one before. */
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
    simulation = new Simulation(draft.scenario(), recording(draft), progress);
  }

  private static Settings recording(Draft draft) {
    return draft.scenario().network().flowCount() > SMALL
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

  boolean finished() {
    return simulation.finished();
  }

  Result result() {
    return simulation.result();
  }

  /** Takes a round, and says whether there was one to take. */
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
    // A verdict takes work, so look for a cycle only each time that the wait doubles.
    if (stepsSinceChange >= FIRST_CHECK && Long.bitCount(stepsSinceChange) == 1) {
      Result early = simulation.result();
      verdict = early.status() == Status.OSCILLATING ? early : null;
    }
    return true;
  }

  /** Passes the verdict on the run as it stands. */
  void judge() {
    verdict = simulation.result();
  }

  /** Another method or average is another run, not a change to this one. */
  void change(Draft next, String label, boolean sameDrag) {
    Settings old = draft.settings();
    if (simulation.snapshot().round() == 0
        || !next.settings().method().equals(old.method())
        || next.settings().average() != old.average()) {
      restart(next);
      return;
    }
    simulation.change(next.scenario(), countedFromNow(recording(next)), label);
    draft = next;
    if (sameDrag && editedAt == changedAt && editedAt < time()) {
      dragged.add(time());
    }
    editedAt = time();
    changed();
  }

  /** Gives an edited run its whole allowance of time again, so that it can show the effect. */
  private Settings countedFromNow(Settings settings) {
    Settings extended = settings;
    long round = simulation.snapshot().round();
    for (Setting<Long> limit : List.of(Common.ROUNDS, Common.MAX_ROUNDS)) {
      Long rounds = settings.find(limit).orElse(null);
      if (rounds != null) {
        extended = extended.with(limit.name(), round + Math.min(rounds, Long.MAX_VALUE - round));
      }
    }
    Double seconds = settings.find(TcpMethod.DURATION).orElse(null);
    return seconds == null ? extended : extended.with(TcpMethod.DURATION.name(), time() + seconds);
  }

  void restart(Draft next) {
    simulation = new Simulation(next.scenario(), recording(next), Progress.NONE);
    draft = next;
    dragged.clear();
    editedAt = Double.NaN;
    followed.forEach(this::enrol);
    changed();
  }

  private void changed() {
    previous = null;
    verdict = null;
    changedAt = time();
    stepsSinceChange = 0;
  }

  /** Keeps an item's history from now on, and from the start after a reset. */
  void follow(Item item) {
    followed.remove(item);
    followed.add(item);
    if (followed.size() > REMEMBERED) {
      followed.remove(0);
    }
    enrol(item);
  }

  private void enrol(Item item) {
    int number = item.numberIn(simulation.snapshot().network());
    if (number >= 0 && item.isFlow()) {
      simulation.followFlow(number);
    } else if (number >= 0) {
      simulation.followLink(number);
    }
  }

  RunState frame(RunState.PlaybackPhase phase, @Nullable String undo, @Nullable String redo) {
    // The verdict on a cycling TCP run comes with time averages, which its advice refers to.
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
        advice == null ? "" : UserText.undashed(advice),
        undo,
        redo);
  }

  /** The history, with one mark for each drag: where it began, and what it came to. */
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
