/**
 * Which of the papers' theorems apply to a run, and their constants on a network. Start at {@code
 * TheoremSelection}.
 */
@NullMarked
package org.numsim.method.bounds;

import org.jspecify.annotations.NullMarked;
