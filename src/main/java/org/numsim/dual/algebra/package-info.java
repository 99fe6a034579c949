/** The vector and matrix arithmetic that the dual methods share. Start at {@code Vectors}. */
@NullMarked
package org.numsim.dual.algebra;

import org.jspecify.annotations.NullMarked;
