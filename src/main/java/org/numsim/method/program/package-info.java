/**
 * What the papers' methods need to treat a network as a convex program. Start at {@code RateBox}.
 */
@NullMarked
package org.numsim.method.program;

import org.jspecify.annotations.NullMarked;
