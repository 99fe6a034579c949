/**
 * Checks a student's rates and prices, and says what is wrong without giving the answer. Start at
 * {@link org.numsim.grade.Grader}. {@code OptimalRates} and {@code OptimalPrices} decide, and
 * {@code RateFindings} and {@code PriceFindings} explain.
 */
@NullMarked
package org.numsim.grade;

import org.jspecify.annotations.NullMarked;
