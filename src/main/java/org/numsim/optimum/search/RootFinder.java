package org.numsim.optimum.search;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apiguardian.api.API;

/** Finds where a falling function of a positive number crosses zero, at whatever scale that is. */
@API(status = API.Status.INTERNAL)
public final class RootFinder {
  private static final double LEAST = 1e-300;
  private static final double GREATEST = 1e300;
  private static final int MOST_EVALUATIONS = 10_000;

  private RootFinder() {}

  /** Brackets the crossing by ever larger factors from {@code guess}, then uses Brent's method. */
  public static double of(UnivariateFunction falling, double guess) {
    double low = guess;
    double high = guess;
    if (falling.value(guess) > 0) {
      for (double factor = 2; high < GREATEST && falling.value(high) > 0; factor *= factor) {
        low = high;
        high = Math.min(high * factor, GREATEST);
      }
    } else {
      for (double factor = 2; low > LEAST && !(falling.value(low) > 0); factor *= factor) {
        high = low;
        low = Math.max(low / factor, LEAST);
      }
    }
    while (high > 4 * low) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (falling.value(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double atLow = falling.value(low);
    double atHigh = falling.value(high);
    if (!(atLow > 0 && atHigh < 0)) {
      return atLow > 0 ? high : low;
    }
    // Brent's method multiplies values together, so they are brought near 1 first.
    return new BrentSolver(Math.ulp(1.0) / 2, 0, 0)
        .solve(MOST_EVALUATIONS, x -> falling.value(x) / (atLow - atHigh), low, high);
  }
}
