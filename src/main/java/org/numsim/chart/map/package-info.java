/**
 * Places the nodes of a network and paints a {@link org.numsim.chart.NetworkMap}. Start with {@code
 * MapPainter}; {@code NodePlacement} computes the positions.
 */
@NullMarked
package org.numsim.chart.map;

import org.jspecify.annotations.NullMarked;
