package org.numsim.ui.presenter.playback;

import java.util.List;

/**
 * How fast a run plays. Runs take from thirty rounds to a hundred thousand, so no one rate suits
 * them all: play starts slowly, gathers speed while nothing changes, and slows down at each change.
 */
public enum PlaybackSpeed {
  QUARTER("¼×", 0.25),
  HALF("½×", 0.5),
  NORMAL("1×", 1),
  DOUBLE("2×", 2),
  FIVEFOLD("5×", 5),
  TWENTYFOLD("20×", 20),
  TOP("Top", Double.POSITIVE_INFINITY);

  private static final double OPENING_ROUNDS_A_SECOND = 5;

  /** The seconds for which a run keeps its opening rate; each as many again multiply it by e. */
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

  /** The pace so many notches faster, as far as there are any. */
  public PlaybackSpeed shifted(int notches) {
    PlaybackSpeed[] all = values();
    int place = List.of(all).indexOf(this) + notches;
    return all[Math.max(0, Math.min(all.length - 1, place))];
  }

  /** Rounds, or simulated seconds, for each second on the clock. */
  double rate(double sinceChange, boolean inSeconds) {
    return factor
        * (inSeconds
            ? Math.max(1, sinceChange / STEADY_FOR_TCP)
            : Math.max(OPENING_ROUNDS_A_SECOND, sinceChange / STEADY_FOR_ROUNDS));
  }
}
