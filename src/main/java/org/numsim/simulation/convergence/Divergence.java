package org.numsim.simulation.convergence;

import org.apiguardian.api.API;
import org.numsim.method.Quantity;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Snapshot;

/** Tells a run that has diverged from one that is merely far from its optimum. */
@API(status = API.Status.INTERNAL)
public final class Divergence {
  private static final double RUNAWAY_PRICES = 1e9;
  private static final double COLLAPSED_RATES = 1e-3;

  private Divergence() {}

  /**
   * Whether a number has overflowed, or prices have risen far above the optimum's and stopped
   * nearly all traffic.
   *
   * @param first the start of the segment, whose prices may have been right for another problem
   */
  public static boolean seen(Snapshot first, Snapshot now) {
    double prices = total(now.prices());
    if (!Double.isFinite(prices + total(now.loads()))) {
      return true;
    }
    Optimum optimum = now.optimum();
    double optimalPrices = optimum == null ? 0 : total(optimum.prices());
    // After a low draw the right price can be far above that of the mean capacities.
    return optimum != null
        && !now.extras().containsKey(Quantity.DRAWN_CAPACITY)
        && optimalPrices > 0
        && prices > RUNAWAY_PRICES * optimalPrices
        && prices > 2 * total(first.prices())
        && total(now.rates()) < COLLAPSED_RATES * total(optimum.rates());
  }

  public static double total(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total;
  }
}
