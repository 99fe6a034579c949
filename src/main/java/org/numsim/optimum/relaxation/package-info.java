/** The search that always converges, for when the fast one stalls. Start at {@code Relaxation}. */
@NullMarked
package org.numsim.optimum.relaxation;

import org.jspecify.annotations.NullMarked;
