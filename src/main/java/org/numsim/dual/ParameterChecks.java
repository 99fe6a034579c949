package org.numsim.dual;

/** Checks on parameters, so that a bad one fails where it is given. */
final class ParameterChecks {
  private ParameterChecks() {}

  static void positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be finite and above 0, not " + value);
    }
  }

  /** A copy of a method's first prices, which must be ones that the program allows. */
  static double[] prices(Program program, double[] prices) {
    if (prices.length != program.size()) {
      throw new IllegalArgumentException(
          "the program needs " + program.size() + " prices, not " + prices.length);
    }
    for (int k = 0; k < prices.length; k++) {
      if (!(prices[k] >= program.floor(k) && Double.isFinite(prices[k]))) {
        throw new IllegalArgumentException("price " + k + " cannot start at " + prices[k]);
      }
    }
    return prices.clone();
  }
}
