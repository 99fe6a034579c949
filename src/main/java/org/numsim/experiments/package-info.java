/** The papers' experiments, and comparisons and sweeps of runs. */
@NullMarked
package org.numsim.experiments;

import org.jspecify.annotations.NullMarked;
