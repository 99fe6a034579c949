package org.numsim.ui.presenter.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The drafts that undo and redo move between. It also remembers which draft was last saved. */
public final class UndoHistory {
  private static final int MAX_STEPS = 100;

  /** Each draft may hold its own routes, so very large networks get fewer undo steps. */
  private static final int MAX_FLOWS_KEPT = 10_000_000;

  /** A draft, and the edit that leads to it from the one before. */
  public record UndoStep(Draft draft, String label) {}

  private final List<UndoStep> steps = new ArrayList<>();
  private int present;
  private Draft saved;
  private @Nullable Object gesture;

  public UndoHistory(Draft opened) {
    steps.add(new UndoStep(opened, ""));
    saved = opened;
  }

  public Draft present() {
    return steps.get(present).draft();
  }

  /** Whether the edit belongs to the same drag as the last one. */
  public boolean merges(Edit edit) {
    return edit.continues(gesture);
  }

  public void record(Edit edit, Draft result) {
    steps.subList(merges(edit) ? present : present + 1, steps.size()).clear();
    steps.add(new UndoStep(result, edit.label()));
    int allowed = MAX_FLOWS_KEPT / Math.max(1, result.scenario().network().flowCount());
    if (steps.size() > 1 + Math.max(1, Math.min(MAX_STEPS, allowed))) {
      steps.remove(0);
    }
    present = steps.size() - 1;
    gesture = edit.gesture();
  }

  /** The draft that undo (−1) or redo (+1) leads to, with the label of the edit in between. */
  public Optional<UndoStep> neighbour(int direction) {
    int target = present + direction;
    if (target < 0 || target >= steps.size()) {
      return Optional.empty();
    }
    String between = steps.get(Math.max(present, target)).label();
    return Optional.of(new UndoStep(steps.get(target).draft(), between));
  }

  public void move(int direction) {
    present += direction;
    gesture = null;
  }

  public void markSaved() {
    saved = present();
    gesture = null;
  }

  public boolean unsaved() {
    return !present().equals(saved);
  }
}
