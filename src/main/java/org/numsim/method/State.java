package org.numsim.method;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.network.PathRates;

/**
 * A method's rates and prices at one moment. Nobody writes to the arrays once it is made.
 *
 * @param extras whatever else the method has to chart, such as windows and queues
 * @param split the rate on each path; null unless some flow has several
 */
public record State(
    double[] rates, double[] prices, Map<Quantity, double[]> extras, @Nullable PathRates split) {
  /** For flows that have one path each. */
  public State(double[] rates, double[] prices, Map<Quantity, double[]> extras) {
    this(rates, prices, extras, null);
  }

  /** Rates and prices alone. */
  public State(double[] rates, double[] prices) {
    this(rates, prices, Map.of());
  }
}
