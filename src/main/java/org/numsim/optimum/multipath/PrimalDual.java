package org.numsim.optimum.multipath;

import org.numsim.dual.algebra.Vectors;

/**
 * A point of a {@link SplitProblem}, or a step from one point to another.
 *
 * @param slacks for each inequality, how far it is from holding with equality
 * @param multipliers for each inequality, its Lagrange multiplier
 * @param marginals for each flow, a variable that equals U′ of its rate at the optimum. Newton's
 *     method can take much longer steps with it than with U′ itself
 */
record PrimalDual(double[] slacks, double[] multipliers, double[] marginals) {
  PrimalDual plus(double length, PrimalDual step) {
    return new PrimalDual(
        Vectors.plus(slacks, length, step.slacks),
        Vectors.plus(multipliers, length, step.multipliers),
        Vectors.plus(marginals, length, step.marginals));
  }
}
