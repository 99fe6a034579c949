package org.numsim.dual;

import org.apiguardian.api.API;

/** One Lagrange multiplier: the state that a {@link PriceRule} keeps. */
public interface Multiplier {
  /** Takes one step, given the constraint's value at the answer to {@link #posted()}. */
  void update(double gradient);

  /** The iterate λ(t), which is never below its floor. */
  double price();

  /** The point at which the next gradient is wanted; fast methods look ahead of the iterate. */
  default double posted() {
    return price();
  }

  /** The present iterate's weight in a weighted average: 1/β for the fast methods. */
  default double weight() {
    return 1;
  }

  /** What it keeps besides its price, if it keeps one number: a queue's Q, or Tseng's w. */
  @API(status = API.Status.INTERNAL)
  default double memory() {
    return Double.NaN;
  }
}
