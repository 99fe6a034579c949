/**
 * What the solver's searches for prices share. Start at {@code PriceSearch}, their interface, and
 * at {@code DualProblem}, their view of a network.
 */
@NullMarked
package org.numsim.optimum.search;

import org.jspecify.annotations.NullMarked;
