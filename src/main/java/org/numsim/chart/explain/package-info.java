/**
 * Writes the sentences, rows and plot of an {@link org.numsim.chart.Explanation}: why a flow has
 * its rate, or a link its price. Start with {@code Explanations}.
 */
@NullMarked
package org.numsim.chart.explain;

import org.jspecify.annotations.NullMarked;
