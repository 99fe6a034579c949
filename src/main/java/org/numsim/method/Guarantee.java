package org.numsim.method;

import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.numsim.dual.Bound;

/**
 * A theorem's promise about one run: an error, and what it will not exceed.
 *
 * @param theorem who proved it and where, as a chart's legend shows it
 * @param error what is bounded, in words
 * @param measure the error of the reported rates and the prices
 * @param bound the bound after so many rounds since the method started; NaN where there is none
 */
public record Guarantee(
    String theorem, String error, ToDoubleFunction<State> measure, LongToDoubleFunction bound) {

  static Guarantee of(Bound bound) {
    return new Guarantee(
        bound.theorem(),
        bound.error(),
        state -> bound.measure().applyAsDouble(state.rates(), state.prices()),
        bound.limit());
  }
}
