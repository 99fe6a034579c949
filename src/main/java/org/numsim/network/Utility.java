package org.numsim.network;

/** What a rate is worth to a flow: an increasing, concave function U. */
public interface Utility {
  /** U(x). */
  double value(double rate);

  /** U′(x). */
  double marginal(double rate);

  /** The rate that maximises U(x) − price · x over x ≥ 0; infinite when there is no maximum. */
  double demand(double price);

  /** |dx/dq| where the demand is {@code rate}, which is 1 / |U″(x)|. */
  double slope(double rate);

  /** The w of the α-fair utility that this one is, or approaches at high rates. */
  double weight();

  /** The α of the α-fair utility that this one is, or approaches at high rates. */
  double alpha();

  /** U(to) − U(from). Implementations avoid the cancellation of the plain difference. */
  default double gain(double from, double to) {
    return value(to) - value(from);
  }
}
