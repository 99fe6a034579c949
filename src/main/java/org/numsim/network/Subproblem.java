package org.numsim.network;

import org.apiguardian.api.API;

/**
 * All that a flow decides by itself: maximise U(x) − q · x over min ≤ x ≤ cap, at path price q.
 *
 * @param cap finite, so that the answer exists at a price of 0
 */
public record Subproblem(Utility utility, double min, double cap) {
  /** The best rate at this path price. */
  public double rate(double pathPrice) {
    return utility.demand(pathPrice, min, cap);
  }

  /** The nearest rate within the bounds. */
  public double clamp(double rate) {
    return Math.max(min, Math.min(rate, cap));
  }

  /**
   * |dx/dq| at the answer {@code rate}. A flow held at a bound does not respond at all, but reports
   * how it would respond without the bound, which keeps the links' steps finite.
   */
  public double sensitivity(double rate, double pathPrice) {
    double slope = utility.slope(rate);
    return rate > min || pathPrice <= 0
        ? slope
        : slope * Math.min(1, utility.typicalPrice(rate) / pathPrice);
  }

  /** The true |dx/dq| at the answer {@code rate}: 0 for a flow held at a bound. */
  public double slope(double rate) {
    return rate > min && rate < cap ? utility.slope(rate) : 0;
  }

  /** What the flow would gain by moving from {@code rate} to its best answer; never negative. */
  public double regret(double rate, double pathPrice) {
    return regret(rate, rate(pathPrice), pathPrice);
  }

  /** As {@link #regret(double, double)}, for a caller that has the best answer already. */
  @API(status = API.Status.INTERNAL)
  public double regret(double rate, double best, double pathPrice) {
    return Math.max(0, utility.gain(rate, best) - pathPrice * (best - rate));
  }
}
