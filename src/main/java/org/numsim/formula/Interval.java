package org.numsim.formula;

/**
 * Interval arithmetic (Moore, 1966): bounds on every value that an operation can take. The bounds
 * are not rounded outwards. Where an operation may be undefined, they are infinite.
 */
record Interval(double low, double high) {
  private static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  boolean bounded() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  private boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  static Interval apply(Operation operation, Interval a, Interval b) {
    Interval result =
        switch (operation) {
          case DIVIDE -> b.holdsZero() ? ALL : corners(operation, a, b);
          case POWER -> power(a, b);
          case ABS ->
              a.holdsZero() ? new Interval(0, Math.max(-a.low, a.high)) : corners(operation, a, a);
          case IMPULSE -> new Interval(0, a.holdsZero() ? Double.POSITIVE_INFINITY : 0);
          default -> corners(operation, a, b);
        };
    return result.low <= result.high ? result : ALL;
  }

  /** For an operation that is monotone in each operand, the extremes are at the corners. */
  private static Interval corners(Operation operation, Interval a, Interval b) {
    double first = operation.apply(a.low, b.low);
    double second = operation.apply(a.low, b.high);
    double third = operation.apply(a.high, b.low);
    double fourth = operation.apply(a.high, b.high);
    return new Interval(
        Math.min(Math.min(first, second), Math.min(third, fourth)),
        Math.max(Math.max(first, second), Math.max(third, fourth)));
  }

  private static Interval power(Interval base, Interval exponent) {
    Interval corners = corners(Operation.POWER, base, exponent);
    if (base.low >= 0) {
      return corners;
    }
    if (exponent.low != exponent.high || (base.holdsZero() && exponent.low < 0)) {
      return ALL;
    }
    return base.holdsZero() && exponent.low > 0
        ? new Interval(Math.min(corners.low, 0), Math.max(corners.high, 0))
        : corners;
  }
}
