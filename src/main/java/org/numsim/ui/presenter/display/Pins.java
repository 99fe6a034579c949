package org.numsim.ui.presenter.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.numsim.chart.View;
import org.numsim.network.RefusedException;

/** The pinned runs of one scenario. No two have the same name. Use it from the window's thread. */
public final class Pins {
  private final List<PinnedRun> runs = new ArrayList<>();
  private final Consumer<List<View.Pinned>> changed;

  Pins(Consumer<List<View.Pinned>> changed) {
    this.changed = changed;
  }

  /** The pinned runs, oldest first. */
  public List<PinnedRun> all() {
    return List.copyOf(runs);
  }

  /** Adds a run. If its name is taken, it gets a number too. */
  void add(PinnedRun run) {
    if (runs.size() == View.MOST_PINS) {
      throw new RefusedException(
          "The charts can show %d pinned runs. Remove one under Run > Pinned runs first."
              .formatted(View.MOST_PINS));
    }
    String name = run.name();
    for (int number = 2; position(name) >= 0; number++) {
      name = run.name() + " (" + number + ")";
    }
    runs.add(new PinnedRun(name, run.result()));
    publish();
  }

  /**
   * Gives a run another name.
   *
   * @throws RefusedException if the name is empty or taken
   */
  public void rename(String name, String typed) {
    String chosen = typed.strip();
    if (chosen.isEmpty()) {
      throw new RefusedException("A pinned run needs a name.");
    }
    if (!chosen.equals(name) && position(chosen) >= 0) {
      throw new RefusedException("Another pinned run is called '" + chosen + "'.");
    }
    runs.replaceAll(run -> run.name().equals(name) ? new PinnedRun(chosen, run.result()) : run);
    publish();
  }

  /** Removes the run with this name. */
  public void remove(String name) {
    runs.removeIf(run -> run.name().equals(name));
    publish();
  }

  /** Removes every run. */
  public void clear() {
    runs.clear();
    publish();
  }

  private int position(String name) {
    return runs.stream().map(PinnedRun::name).toList().indexOf(name);
  }

  private void publish() {
    changed.accept(runs.stream().map(PinnedRun::onCharts).toList());
  }
}
