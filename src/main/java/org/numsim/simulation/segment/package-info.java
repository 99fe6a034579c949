/**
 * The part of a run between two changes: its rounds, averages and end. Start at {@code RunSegment}.
 */
@NullMarked
package org.numsim.simulation.segment;

import org.jspecify.annotations.NullMarked;
