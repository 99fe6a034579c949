package org.numsim.optimum;

import org.numsim.network.Progress;

/** Watches an error fall towards an aim, reports how far it has come, and tells when it stalls. */
final class Patience {
  private final double aim;
  private final int rounds;
  private final Progress progress;
  private double mark = Double.POSITIVE_INFINITY;
  private int waited;

  /** A search has stalled when its error does not halve in so many {@code rounds}. */
  Patience(double aim, int rounds, Progress progress) {
    this.aim = aim;
    this.rounds = rounds;
    this.progress = progress;
  }

  boolean runsOutAt(double error) {
    if (error < mark / 2) {
      mark = error;
      waited = 0;
    }
    progress.report("Solving", mark >= 1 ? 0 : Math.min(1, Math.log(mark) / Math.log(aim)));
    return ++waited > rounds || Double.isNaN(error);
  }
}
