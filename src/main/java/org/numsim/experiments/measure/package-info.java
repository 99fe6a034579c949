/**
 * Records the iterates of a dual method, measures their errors and tests claims about them. Start
 * with {@code IterateHistory}.
 */
@NullMarked
package org.numsim.experiments.measure;

import org.jspecify.annotations.NullMarked;
