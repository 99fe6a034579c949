/**
 * The drawing tools that plots and maps share: text, shapes, colours, scales, legends and labels.
 * Start with {@code DrawingSurface}.
 */
@NullMarked
package org.numsim.chart.draw;

import org.jspecify.annotations.NullMarked;
