package org.numsim.ui.presenter.playback;

import java.util.Map;
import java.util.Optional;
import org.numsim.chart.Item;
import org.numsim.network.Progress;
import org.numsim.simulation.Result;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;
import org.numsim.simulation.problem.ProblemSetup;
import org.numsim.ui.presenter.edit.Draft;

/** Where the rounds that the window shows come from. Use it from one thread. */
sealed interface RoundSource permits SimulatedRounds, MaxMinAnswer {
  /** A source at round 0. */
  static RoundSource start(Draft draft, Progress progress) {
    return isMaxMin(draft)
        ? new MaxMinAnswer(draft, progress)
        : new SimulatedRounds(draft, progress);
  }

  /** Whether a draft asks for max-min fairness. TCP ignores α. */
  static boolean isMaxMin(Draft draft) {
    return !draft.settings().method().inSeconds()
        && ProblemSetup.of(draft.scenario(), draft.settings()).scenario().network().mix().maxMin();
  }

  /** The latest round. */
  Snapshot snapshot();

  Trace trace();

  /** The result so far. */
  Result result();

  boolean finished();

  /** Takes one round, if it can. */
  default void step() {}

  /** Records an item's history from now on. */
  void follow(Item item);

  default Map<String, Double> parameters() {
    return Map.of();
  }

  default Optional<String> costWarning() {
    return Optional.empty();
  }
}
