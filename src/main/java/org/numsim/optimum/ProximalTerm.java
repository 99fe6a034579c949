package org.numsim.optimum;

import org.numsim.network.Subproblem;
import org.numsim.network.Utility;

/** Any concave utility less stiffness · (x − centre)² / 2, which makes it strictly concave. */
record ProximalTerm(Subproblem own, double centre, double stiffness) implements Utility {
  /** U″ is measured across this share of the range, so that a kink counts as a sharp bend. */
  private static final double WIDTH = 1e-7;

  /** The term whose slope, across the flow's range, is this share of the utility's mean slope. */
  static ProximalTerm around(Subproblem own, double centre, double curvature) {
    double cap = own.cap();
    double mean = Math.abs(own.utility().gain(own.clamp(cap / 100), cap)) / cap;
    double scale = Math.max(mean, own.utility().typicalPrice(cap));
    return new ProximalTerm(own, centre, curvature * scale / cap);
  }

  @Override
  public double value(double rate) {
    return own.utility().value(rate) - stiffness * (rate - centre) * (rate - centre) / 2;
  }

  @Override
  public double gain(double from, double to) {
    return own.utility().gain(from, to) - stiffness * (to - from) * ((from + to) / 2 - centre);
  }

  @Override
  public double marginal(double rate) {
    return own.utility().marginal(rate) - stiffness * (rate - centre);
  }

  @Override
  public double typicalPrice(double rate) {
    return own.utility().typicalPrice(rate);
  }

  /** By bisection, because the marginal utility may jump. */
  @Override
  public double demand(double price) {
    double low = own.min();
    double high = own.cap();
    if (!(marginal(low) > price)) {
      return low;
    }
    for (double middle = (low + high) / 2; low < middle && middle < high; ) {
      if (marginal(middle) > price) {
        low = middle;
      } else {
        high = middle;
      }
      middle = (low + high) / 2;
    }
    return high;
  }

  @Override
  public double slope(double rate) {
    double low = Math.max(rate - WIDTH * own.cap(), rate / 2);
    double high = rate + WIDTH * own.cap();
    double bend = (marginal(low) - marginal(high)) / (high - low);
    return 1 / (bend > stiffness && Double.isFinite(bend) ? bend : stiffness);
  }

  @Override
  public double weight() {
    return own.utility().weight();
  }

  @Override
  public double alpha() {
    return 1;
  }
}
