/**
 * Charts, network maps and explanations. Every picture is an immutable value, and none needs a
 * display.
 *
 * <p>This package holds the public types. Start with {@code Plot}, which is a chart as data, and
 * {@code RunCharts}, which makes the plots of a run. The sub-packages are internal: {@code data}
 * prepares numbers, {@code draw} has the shared drawing tools, and {@code plot}, {@code map} and
 * {@code explain} each make one kind of output.
 */
@NullMarked
package org.numsim.chart;

import org.jspecify.annotations.NullMarked;
