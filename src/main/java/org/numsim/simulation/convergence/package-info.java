/** Measures whether a run is converging, oscillating or diverging. Start at {@code Trend}. */
@NullMarked
package org.numsim.simulation.convergence;

import org.jspecify.annotations.NullMarked;
