package org.numsim.chart.explain;

/** The numbers of an explanation, which are shown to four digits. */
final class ShownNumbers {
  private ShownNumbers() {}

  /** Whether two numbers are so close that a reader would take them as equal. */
  static boolean same(double one, double other) {
    return Math.abs(one - other) <= 1e-3 * Math.min(Math.abs(one), Math.abs(other));
  }
}
