package org.numsim.tcp.setup;

import java.math.BigDecimal;
import org.apiguardian.api.API;

/** Rounds defaults to 1, 2 or 5 times a power of ten, so that small edits leave them alone. */
@API(status = API.Status.INTERNAL)
public final class RoundNumbers {
  private RoundNumbers() {}

  public static double down(double value) {
    double nudged = value * (1 + 1e-9);
    int exponent = (int) Math.floor(Math.log10(nudged));
    double leading = nudged / Math.pow(10, exponent);
    return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1, -exponent).doubleValue();
  }

  public static double up(double value) {
    double below = down(value);
    return below >= value * (1 - 1e-9) ? below : down(below * 2.5);
  }
}
