package org.numsim.network;

import org.apiguardian.api.API;

/**
 * The weighted α-fair utility of Mo and Walrand: w · log x at α = 1, else w · x^(1−α) / (1−α).
 *
 * @param alpha 0 for throughput, 1 for proportional fairness, up to {@link #MAX_MIN}
 */
public record AlphaFair(double weight, double alpha) implements Utility {
  /** The limit of growing α. It is an ordering and not a function, so it has no prices. */
  public static final double MAX_MIN = Double.POSITIVE_INFINITY;

  /** log x. */
  public static final AlphaFair LOG = new AlphaFair(1, 1);

  /** Below this relative change, three terms of Taylor's series give a gain to the last digit. */
  private static final double SERIES = 1e-5;

  /** Rejects what would not be increasing and concave. */
  public AlphaFair {
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("weight must be above 0, not " + Figures.brief(weight));
    }
    if (!(alpha >= 0)) {
      throw new IllegalArgumentException("alpha must be 0 or more, not " + Figures.brief(alpha));
    }
  }

  @Override
  public double value(double rate) {
    return weight * (alpha == 1 ? Math.log(rate) : power(rate, 1 - alpha) / (1 - alpha));
  }

  @Override
  public double marginal(double rate) {
    return alpha == 1 ? weight / rate : weight * power(rate, -alpha);
  }

  @Override
  public double demand(double price) {
    if (price <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (alpha == 0) {
      return price < weight ? Double.POSITIVE_INFINITY : 0;
    }
    return power(weight / price, 1 / alpha);
  }

  /** {@link Math#pow}, several times faster for the exponents that α = 0, 0.5, 1 and 2 need. */
  @API(status = API.Status.INTERNAL)
  public static double power(double base, double exponent) {
    double size = Math.abs(exponent);
    double power;
    if (size == 1) {
      power = base;
    } else if (size == 0.5) {
      power = Math.sqrt(base);
    } else if (size == 2) {
      power = base * base;
    } else {
      return Math.pow(base, exponent);
    }
    return exponent > 0 ? power : 1 / power;
  }

  @Override
  public double slope(double rate) {
    return alpha == 0 ? Double.POSITIVE_INFINITY : rate / (alpha * marginal(rate));
  }

  @Override
  public double gain(double from, double to) {
    if (from == to) {
      return 0;
    }
    double growth = (to - from) / from;
    if (Math.abs(growth) * (alpha + 2) < SERIES) {
      double bend = alpha * growth / 2 * (1 - (alpha + 1) * growth / 3);
      return marginal(from) * (to - from) * (1 - bend);
    }
    if (alpha == 1) {
      return weight * (Math.abs(growth) < 0.5 ? Math.log1p(growth) : Math.log(to / from));
    }
    if (!(Math.abs(growth) < 0.5)) {
      return value(to) - value(from);
    }
    return value(from) * Math.expm1((1 - alpha) * Math.log1p(growth));
  }
}
