/** The solver for flows that split their rates among paths. Start at {@code MultipathSolver}. */
@NullMarked
package org.numsim.optimum.multipath;

import org.jspecify.annotations.NullMarked;
