package org.numsim.optimum.simplex;

/** A flow's rate above its minimum, or a link's spare capacity. */
final class SimplexVariable implements Comparable<SimplexVariable> {
  /** Stands in place of a flow's number. */
  static final int SPARE = -1;

  final int flow;
  final int[] links;
  final double weight;
  final double upper;

  /** It is 0 or {@link #upper} unless the variable is basic. */
  double value;

  boolean basic;

  /** What moving it gains at the last prices, for each unit of capacity that it takes. */
  double promise;

  SimplexVariable(int flow, int[] links, double weight, double upper) {
    this.flow = flow;
    this.links = links;
    this.weight = weight;
    this.upper = upper;
  }

  /** Which way it can move while it is not basic: up (1) or down (−1). */
  int direction() {
    return value > 0 ? -1 : 1;
  }

  /** The most promising come first. */
  @Override
  public int compareTo(SimplexVariable other) {
    return Double.compare(other.promise, promise);
  }
}
