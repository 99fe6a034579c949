/**
 * The one run loop and what it hands out: snapshots, the trace and the result. Start at {@link
 * org.numsim.simulation.Simulation}. {@link org.numsim.simulation.Solving} gives a result of the
 * same shape for a direct solve.
 */
@NullMarked
package org.numsim.simulation;

import org.jspecify.annotations.NullMarked;
