/**
 * The vector and matrix arithmetic that methods and solvers share, and the threads that speed it
 * up. Start at {@code Vectors}.
 */
@NullMarked
package org.numsim.dual.algebra;

import org.jspecify.annotations.NullMarked;
