package org.numsim.chart.data;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Quantity;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Snapshot;

/** What to call the values that a run is measured against. They are not always an optimum. */
@API(status = API.Status.INTERNAL)
public final class ReferenceName {
  private ReferenceName() {}

  /** A TCP run has a prediction, and a search that did not finish has only the best found. */
  public static String ofRates(Snapshot now) {
    if (isSimulatedTcp(now)) {
      return "prediction";
    }
    DualityGap gap = gap(now);
    return gap != null && gap.utilityBound() > gap.bestUtility() ? "best found" : "optimum";
  }

  /** Under a duality gap the best prices minimise the dual function, but give no optimal rates. */
  public static String ofPrices(Snapshot now) {
    return isSimulatedTcp(now) ? "prediction" : gap(now) != null ? "best price" : "optimum";
  }

  private static boolean isSimulatedTcp(Snapshot now) {
    return now.values(Quantity.WINDOW).isPresent();
  }

  private static @Nullable DualityGap gap(Snapshot now) {
    Optimum optimum = now.optimum();
    return optimum == null ? null : optimum.dualityGap();
  }
}
