package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.AlphaFair;
import org.numsim.network.Utility;

/**
 * The utility that CUBIC implies: U′(x) = max(weight · x^(−4/3), renoWeight · x^(−2)). It is α-fair
 * with α = 4/3 at high rates, and with α = 2 in the Reno-friendly region below them.
 *
 * @param renoWeight 0 if there is no Reno-friendly region
 */
@API(status = API.Status.INTERNAL)
public record CubicUtility(double weight, double renoWeight) implements Utility {
  private static final double ALPHA = 4.0 / 3;

  /** The rate at which the two regions meet. */
  public double boundary() {
    return Math.pow(renoWeight / weight, 1.5);
  }

  private AlphaFair region(double rate) {
    return rate < boundary() ? new AlphaFair(renoWeight, 2) : new AlphaFair(weight, ALPHA);
  }

  @Override
  public double value(double rate) {
    double above = Math.max(rate, boundary());
    return region(above).value(above) - gain(rate, above);
  }

  @Override
  public double gain(double from, double to) {
    double middle = Math.max(Math.min(from, to), Math.min(boundary(), Math.max(from, to)));
    return region(Math.min(from, middle)).gain(from, middle)
        + region(Math.min(middle, to)).gain(middle, to);
  }

  @Override
  public double marginal(double rate) {
    return region(rate).marginal(rate);
  }

  @Override
  public double demand(double price) {
    double cubic = new AlphaFair(weight, ALPHA).demand(price);
    return region(cubic).demand(price);
  }

  @Override
  public double slope(double rate) {
    return region(rate).slope(rate);
  }

  @Override
  public double alpha() {
    return ALPHA;
  }
}
