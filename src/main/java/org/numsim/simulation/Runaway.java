package org.numsim.simulation;

import org.numsim.optimum.Optimum;

/** Tells a run that has diverged from one that is merely far from its optimum. */
final class Runaway {
  private static final double RUNAWAY_PRICES = 1e9;
  private static final double COLLAPSED_RATES = 1e-3;

  private Runaway() {}

  /**
   * Whether a number has overflowed, or prices have risen far above the optimum's and stopped
   * nearly all traffic.
   *
   * @param first the start of the segment, whose prices may have been right for another problem
   */
  static boolean seen(Snapshot first, Snapshot now) {
    double prices = total(now.prices());
    if (!Double.isFinite(prices + total(now.loads()))) {
      return true;
    }
    Optimum optimum = now.optimum();
    double optimalPrices = optimum == null ? 0 : total(optimum.prices());
    return optimum != null
        && optimalPrices > 0
        && prices > RUNAWAY_PRICES * optimalPrices
        && prices > 2 * total(first.prices())
        && total(now.rates()) < COLLAPSED_RATES * total(optimum.rates());
  }

  static double total(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total;
  }
}
