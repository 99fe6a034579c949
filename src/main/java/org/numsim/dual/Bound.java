package org.numsim.dual;

import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a theorem proves about one run: an error, and a limit that it does not exceed.
 *
 * @param theorem who proved it and where
 * @param error what is bounded, in words
 * @param primal whether the error depends on x; if not, on the prices alone
 * @param measure the error of a primal point and some prices, in that order
 * @param limit the bound after so many steps; NaN where the theorem gives none
 * @param limitAtPrices the bound of a theorem that depends only on the present prices, whatever
 *     steps led to them; null for the others
 */
public record Bound(
    String theorem,
    String error,
    boolean primal,
    ToDoubleBiFunction<double[], double[]> measure,
    LongToDoubleFunction limit,
    @Nullable ToDoubleFunction<double[]> limitAtPrices) {

  /** A bound that depends only on the number of steps. */
  public Bound(
      String theorem,
      String error,
      boolean primal,
      ToDoubleBiFunction<double[], double[]> measure,
      LongToDoubleFunction limit) {
    this(theorem, error, primal, measure, limit, null);
  }

  /** The bound of either kind on a run that has reached these prices; NaN where there is none. */
  public double at(long steps, double[] prices) {
    return limitAtPrices == null ? limit.applyAsDouble(steps) : limitAtPrices.applyAsDouble(prices);
  }

  /** This bound for a theorem that says nothing before some step. */
  Bound from(double firstStep) {
    return new Bound(
        theorem, error, primal, measure, t -> t < firstStep ? Double.NaN : limit.applyAsDouble(t));
  }

  /** The same error under a limit that depends on the prices. */
  Bound withLimitAtPrices(ToDoubleFunction<double[]> changed) {
    return new Bound(theorem, error, primal, measure, limit, changed);
  }
}
