package org.numsim.ui.presenter.playback;

import java.util.List;

/**
 * How fast a run plays. Runs take from thirty rounds to a hundred thousand, so no single rate suits
 * them all. Playback starts slowly, speeds up while nothing changes, and slows down at each change.
 */
public enum PlaybackSpeed {
  QUARTER("¼×", 0.25),
  HALF("½×", 0.5),
  NORMAL("1×", 1),
  DOUBLE("2×", 2),
  FIVEFOLD("5×", 5),
  TWENTYFOLD("20×", 20),
  TOP("Top", Double.POSITIVE_INFINITY);

  private static final double INITIAL_ROUNDS_PER_SECOND = 5;

  /**
   * A run keeps its initial rate for this many seconds. After that, the rate grows by a factor of e
   * in each such period.
   */
  private static final double STEADY_FOR_ROUNDS = 4;

  private static final double STEADY_FOR_TCP = 10;

  private final String label;
  private final double factor;

  PlaybackSpeed(String label, double factor) {
    this.label = label;
    this.factor = factor;
  }

  /** The speed as the window names it. */
  public String label() {
    return label;
  }

  /** The speed that is this many steps faster, limited to the slowest and the fastest. */
  public PlaybackSpeed shifted(int steps) {
    PlaybackSpeed[] all = values();
    int place = List.of(all).indexOf(this) + steps;
    return all[Math.max(0, Math.min(all.length - 1, place))];
  }

  /** The number of rounds, or simulated seconds, to play in each real second. */
  double rate(double sinceChange, boolean inSeconds) {
    return factor
        * (inSeconds
            ? Math.max(1, sinceChange / STEADY_FOR_TCP)
            : Math.max(INITIAL_ROUNDS_PER_SECOND, sinceChange / STEADY_FOR_ROUNDS));
  }
}
