/**
 * Prepares a run's numbers for plots: units, axis ranges, errors with their bounds, and contours.
 * Nothing here paints. Start with {@code RunHistory}.
 */
@NullMarked
package org.numsim.chart.data;

import org.jspecify.annotations.NullMarked;
