/** Paints a {@link org.numsim.chart.Plot} with JFreeChart. Start with {@code PlotPainter}. */
@NullMarked
package org.numsim.chart.plot;

import org.jspecify.annotations.NullMarked;
