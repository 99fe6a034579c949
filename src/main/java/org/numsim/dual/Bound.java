package org.numsim.dual;

import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleBiFunction;

/**
 * A theorem's promise about one run: an error, and what it will not exceed.
 *
 * @param theorem who proved it and where
 * @param error what is bounded, in words
 * @param primal whether the error depends on x; if not, on the prices alone
 * @param measure the error of a primal point and some prices, in that order
 * @param limit the bound after so many steps; NaN where the theorem gives none
 */
public record Bound(
    String theorem,
    String error,
    boolean primal,
    ToDoubleBiFunction<double[], double[]> measure,
    LongToDoubleFunction limit) {}
