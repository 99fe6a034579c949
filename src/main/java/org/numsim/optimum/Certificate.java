package org.numsim.optimum;

/**
 * How far some rates and prices are from optimal. Both measures are free of units.
 *
 * @param utility the total utility of the rates as they are; under max-min, the least rate
 * @param gap the dual value at the prices less the utility of a feasible point near the rates, over
 *     Σ x · U′(x)
 * @param residual the worst relative error in any optimality condition: for a link, the overload
 *     y/c − 1 and min(1 − y/c, price / least U′ among its flows); for a flow, the distance of its
 *     rate from its own answer to the prices
 */
public record Certificate(double utility, double gap, double residual) {
  /** Proves nothing. */
  public static final Certificate NONE = new Certificate(Double.NaN, Double.NaN, Double.NaN);

  /** The larger of gap and residual. */
  public double error() {
    return Math.max(gap, residual);
  }

  /** Whether gap ≤ tolerance and residual ≤ tolerance, which is all that "converged" means. */
  public boolean within(double tolerance) {
    return gap <= tolerance && residual <= tolerance;
  }
}
