/**
 * The problem that a scenario poses at one time, and its optimum. Start at {@code ProblemSetup}.
 */
@NullMarked
package org.numsim.simulation.problem;

import org.jspecify.annotations.NullMarked;
