package org.numsim.chart.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.draw.AxisScale;
import org.numsim.method.Quantity;
import org.numsim.simulation.Snapshot;

/**
 * The range of prices that a map's colours cover. It is kept through rounds, events and edits while
 * the prices fit it, so that a colour keeps its meaning.
 *
 * @param low 0 for a linear scale
 * @param high 0 if there are no prices above 0
 * @param fromOptimum whether the range was taken from the optimal prices
 */
@API(status = API.Status.INTERNAL)
public record PriceScale(double low, double high, boolean fromOptimum) {
  /** The scale before any price is known. */
  public static final PriceScale NONE = new PriceScale(0, 0, false);

  /** If the highest price is more than this many times the lowest, the scale is logarithmic. */
  private static final double WIDE_SPREAD = 50;

  /** A price below this fraction of the scale's end is drawn as 0, if the scale is linear. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final double ROUNDING = 1e-15;

  /** The scale is kept while the highest price is between these multiples of its end. */
  private static final double LEAST_KEPT = 1.0 / 16;

  private static final double MOST_KEPT = 3;

  /**
   * This scale if it suits the optimal prices, and otherwise a new one. With no optimum it follows
   * the present prices, and then it only grows. A range from the optimum is then dropped, because
   * its end would reveal a hidden optimum.
   */
  public PriceScale following(Snapshot now) {
    if (fromOptimum && now.optimum() == null) {
      return NONE.following(now);
    }
    double[] optimal = now.values(Quantity.OPTIMAL_PRICE).orElse(new double[0]);
    boolean solved = highest(optimal) > 0;
    double[] prices = solved ? optimal : now.prices();
    double highest = highest(prices);
    // Before a run starts, a scale that is too short costs nothing to replace.
    double most = now.round() == 0 ? high : MOST_KEPT * high;
    if (highest <= most && (!solved || highest >= LEAST_KEPT * high)) {
      return this;
    }
    double lowest =
        Arrays.stream(prices).filter(price -> price > ROUNDING * highest).min().orElse(highest);
    boolean wide = solved && highest > WIDE_SPREAD * lowest;
    return new PriceScale(wide ? lowest : 0, roundedUp(1.2 * highest), solved);
  }

  static double highest(double[] prices) {
    return Arrays.stream(prices).filter(Double::isFinite).reduce(0, Math::max);
  }

  /** The next number with one significant digit. */
  private static double roundedUp(double value) {
    return BigDecimal.valueOf(Math.min(value, Double.MAX_VALUE / 2))
        .round(new MathContext(1, RoundingMode.UP))
        .doubleValue();
  }

  boolean logarithmic() {
    return low > 0;
  }

  /** Whether a price gets the colour of 0. */
  boolean negligible(double price) {
    return !(price > (logarithmic() ? Math.min(low / 10, NEGLIGIBLE * high) : NEGLIGIBLE * high));
  }

  AxisScale axis() {
    return AxisScale.fit(
        (logarithmic() ? Axis.log("") : Axis.linear("")).between(low, high), List.of(), 0);
  }
}
