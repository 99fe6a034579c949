package org.numsim.ui.presenter.playback;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.simulation.Snapshot;
import org.numsim.ui.presenter.edit.Draft;

/**
 * One round of a run, with all that is needed to show and explain it. Immutable.
 *
 * @param draft the scenario and the settings that this round ran with
 * @param previous the round before, unless something has changed since
 * @param parameters the numbers that the method ran with, such as its step
 * @param changedAt the time of the last event or edit up to this round
 */
public record PlayedRound(
    Draft draft,
    Snapshot now,
    @Nullable Snapshot previous,
    Map<String, Double> parameters,
    double changedAt) {
  long number() {
    return now.round();
  }
}
