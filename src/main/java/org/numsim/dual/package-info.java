/**
 * Dual methods for convex programs in general. Nothing here knows about networks. Start at {@link
 * org.numsim.dual.Program}, the problem, and {@link org.numsim.dual.GradientRule}, the simplest
 * method. {@link org.numsim.dual.Theorems} has the bounds that the papers prove.
 */
@NullMarked
package org.numsim.dual;

import org.jspecify.annotations.NullMarked;
