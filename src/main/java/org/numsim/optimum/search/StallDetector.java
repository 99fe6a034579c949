package org.numsim.optimum.search;

import org.apiguardian.api.API;
import org.numsim.network.Progress;

/** Watches an error fall towards an aim, reports how far it has come, and tells when it stalls. */
@API(status = API.Status.INTERNAL)
public final class StallDetector {
  private final double aim;
  private final int rounds;
  private final Progress progress;
  private double mark = Double.POSITIVE_INFINITY;
  private int waited;

  /** A search has stalled when its error does not halve in so many {@code rounds}. */
  public StallDetector(double aim, int rounds, Progress progress) {
    this.aim = aim;
    this.rounds = rounds;
    this.progress = progress;
  }

  public boolean stalledAt(double error) {
    if (error < mark / 2) {
      mark = error;
      waited = 0;
    }
    progress.report("Solving", mark >= 1 ? 0 : Math.min(1, Math.log(mark) / Math.log(aim)));
    return ++waited > rounds || Double.isNaN(error);
  }
}
