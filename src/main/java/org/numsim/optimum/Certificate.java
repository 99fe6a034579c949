package org.numsim.optimum;

/**
 * How far some rates and prices are from optimal. Both measures are free of units.
 *
 * @param utility the total utility of the rates as they are; under max-min, the least rate
 * @param gap the dual value at the prices less the utility of a feasible point near the rates, over
 *     Σ x · U′(x)
 * @param residual the worst, over links, of the overload y/c − 1 and of min(1 − y/c, price / least
 *     U′ among the link's flows)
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
