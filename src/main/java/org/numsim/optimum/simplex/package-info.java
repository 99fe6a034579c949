/**
 * The simplex method, for large networks whose utilities are all linear. Start at {@code Simplex}.
 */
@NullMarked
package org.numsim.optimum.simplex;

import org.jspecify.annotations.NullMarked;
