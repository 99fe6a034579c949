/**
 * Puts a run into words and formulas. {@code Explanations} says why a flow has its rate, or a link
 * its price. {@code ProblemStatement} writes the problem and its dual, and {@code RoundArithmetic}
 * one round's calculation. Those two return {@code MathLine}s, which {@code LineBreaks} cuts into
 * rows for the window and {@code MathHtml} writes for the report.
 */
@NullMarked
package org.numsim.chart.explain;

import org.jspecify.annotations.NullMarked;
