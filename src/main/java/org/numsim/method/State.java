package org.numsim.method;

import java.util.Map;

/**
 * A method's rates and prices at one moment. Nobody writes to the arrays once it is made.
 *
 * @param extras whatever else the method has to chart, such as windows and queues
 */
public record State(double[] rates, double[] prices, Map<Quantity, double[]> extras) {
  /** Rates and prices alone. */
  public State(double[] rates, double[] prices) {
    this(rates, prices, Map.of());
  }
}
