package org.numsim.ui.presenter.playback;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Progress;
import org.numsim.simulation.Result;
import org.numsim.ui.presenter.edit.Draft;
import org.numsim.ui.presenter.edit.Edit;
import org.numsim.ui.presenter.edit.UndoHistory;

/**
 * A run that the user can edit, with undo and redo. It keeps the undo history and the simulation
 * consistent with each other. Use it from one thread.
 */
public final class EditableRun {
  private final UndoHistory history;
  private final LiveSimulation simulation;

  public EditableRun(Draft draft, Progress progress) {
    history = new UndoHistory(draft);
    simulation = new LiveSimulation(draft, progress);
  }

  public UndoHistory history() {
    return history;
  }

  LiveSimulation simulation() {
    return simulation;
  }

  /** The result of the run so far, for a report. */
  public Result result() {
    return simulation.result();
  }

  /** Goes back to round 0 and keeps the edits. */
  void reset() {
    simulation.restart(history.present());
  }

  /** Makes an edit, and returns whether it changed anything. If it throws, nothing has changed. */
  public boolean apply(Edit edit) {
    Draft edited = edit.change().apply(history.present(), simulation.time());
    if (edited.equals(history.present())) {
      return false;
    }
    continueWith(edited, edit.label(), history.merges(edit));
    history.record(edit, edited);
    return true;
  }

  private void continueWith(Draft next, String label, boolean sameDrag) {
    if (!history.present().continuesAs(next)) {
      simulation.restart(next);
    } else if (history.present().sameProblemAs(next)) {
      simulation.adopt(next);
    } else {
      simulation.change(next, label, sameDrag);
    }
  }

  /** Undoes (−1) or redoes (+1) an edit, and returns whether there was one. */
  boolean undoOrRedo(int direction) {
    UndoHistory.UndoStep target = history.neighbour(direction).orElse(null);
    if (target == null) {
      return false;
    }
    continueWith(target.draft(), direction < 0 ? "undo" : target.label(), false);
    history.move(direction);
    return true;
  }

  /** The present state of the run, for the window to show. */
  public RunState runState(RunState.PlaybackPhase phase) {
    return simulation.runState(phase, label(-1), label(1));
  }

  private @Nullable String label(int direction) {
    return history.neighbour(direction).map(UndoHistory.UndoStep::label).orElse(null);
  }

  public Optional<String> costWarning() {
    return simulation.costWarning();
  }
}
