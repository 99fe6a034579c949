/**
 * Work that needs several runs: comparisons of methods, sweeps of a parameter and the papers'
 * experiments. Start with {@code Comparison}, {@code Sweep} or {@code Experiment}. The sub-packages
 * are internal: {@code paper} has the experiments, and {@code measure} their measuring tools.
 */
@NullMarked
package org.numsim.experiments;

import org.jspecify.annotations.NullMarked;
