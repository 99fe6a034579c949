package org.numsim.ui.presenter.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The drafts that undo and redo move between, and which of them is on disk. */
public final class UndoHistory {
  private static final int DEPTH = 100;

  /** A draft may hold routes of its own, so very large networks get fewer steps to undo. */
  private static final int MOST_FLOWS_KEPT = 10_000_000;

  /** A draft, and the edit that leads to it from the one before. */
  record UndoStep(Draft draft, String label) {}

  private final List<UndoStep> entries = new ArrayList<>();
  private int present;
  private Draft saved;
  private @Nullable Object gesture;

  UndoHistory(Draft opened) {
    entries.add(new UndoStep(opened, ""));
    saved = opened;
  }

  public Draft present() {
    return entries.get(present).draft();
  }

  /** Whether the edit belongs to the same drag as the last one. */
  boolean merges(Edit edit) {
    return edit.continues(gesture);
  }

  void record(Edit edit, Draft result) {
    entries.subList(merges(edit) ? present : present + 1, entries.size()).clear();
    entries.add(new UndoStep(result, edit.label()));
    int affordable = MOST_FLOWS_KEPT / Math.max(1, result.scenario().network().flowCount());
    if (entries.size() > 1 + Math.max(1, Math.min(DEPTH, affordable))) {
      entries.remove(0);
    }
    present = entries.size() - 1;
    gesture = edit.gesture();
  }

  /** Where undo (−1) or redo (+1) leads, with the label of the edit that lies between. */
  Optional<UndoStep> beside(int direction) {
    int there = present + direction;
    if (there < 0 || there >= entries.size()) {
      return Optional.empty();
    }
    String between = entries.get(Math.max(present, there)).label();
    return Optional.of(new UndoStep(entries.get(there).draft(), between));
  }

  void move(int direction) {
    present += direction;
    gesture = null;
  }

  public void markSaved() {
    saved = present();
    gesture = null;
  }

  boolean unsaved() {
    return !present().equals(saved);
  }
}
