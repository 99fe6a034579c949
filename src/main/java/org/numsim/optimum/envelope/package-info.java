/**
 * Utilities that are not concave. {@link org.numsim.optimum.envelope.EnvelopeSolver} replaces each
 * by its concave envelope, which has the same dual problem, and searches on where that leaves a
 * gap.
 */
@NullMarked
package org.numsim.optimum.envelope;

import org.jspecify.annotations.NullMarked;
