package org.numsim.chart.explain;

/** How an explanation compares and writes its numbers, and how many rows it lists. */
final class ShownNumbers {
  private ShownNumbers() {}

  /** A number's text with a true minus sign. */
  static String withMinusSign(String number) {
    return number.replaceFirst("^-", "−");
  }

  /** How many items get a row of their own. A row that sums the rest is never for only one. */
  static int listed(int count, int most) {
    return count <= most + 1 ? count : most;
  }

  /** Whether two numbers are so close that a reader would take them as equal. */
  static boolean same(double one, double other) {
    return Math.abs(one - other) <= 1e-3 * Math.min(Math.abs(one), Math.abs(other));
  }
}
