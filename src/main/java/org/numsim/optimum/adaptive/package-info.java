/**
 * The solver's fast search: the agents' default method over flat arrays and several threads. Start
 * at {@code AdaptiveSearch}; {@code RouteBlock} has the inner loops.
 */
@NullMarked
package org.numsim.optimum.adaptive;

import org.jspecify.annotations.NullMarked;
