/** Judges a run, and finds advice by trying it. Start at {@code Verdict}. */
@NullMarked
package org.numsim.simulation.verdict;

import org.jspecify.annotations.NullMarked;
