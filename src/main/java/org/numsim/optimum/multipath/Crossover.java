package org.numsim.optimum.multipath;

import org.numsim.optimum.multipath.SplitProblem.Scales;

/**
 * Moves from an interior point near the optimum to the optimum itself. It guesses which
 * inequalities hold with equality, takes Newton steps on those equations, and changes a guess where
 * a slack or a multiplier turns negative. So an unused path gets a rate of exactly 0, and a slack
 * link a price of exactly 0. The steps are those of the proximal method of multipliers, so they
 * stay short where many splits or many prices are optimal.
 */
final class Crossover {
  /** A step reduces the error by about this factor. A larger one would lose more to rounding. */
  private static final double STIFFNESS = 1e7;

  /** A tight inequality's slope, as a share of its scale. It only has to be above 0. */
  private static final double TIGHT_SLOPE = 1e-10;

  /** A variable that is negative by less than this share of its scale is taken for 0. */
  private static final double ROUNDING = 1e-14;

  /** A step that makes one more negative than this is not taken; only the worst guesses change. */
  private static final double FAR = 1e-2;

  /** A path in use moves as if it carried at least this share of its scale. */
  private static final double LEAST_SHARE = 1e-3;

  private final SplitProblem problem;
  private final LinkMatrix matrix;
  private final Scales scales;

  /** For each inequality, whether its slack is held at 0. If not, its multiplier is. */
  private final boolean[] tight;

  private PrimalDual point;

  Crossover(SplitProblem problem, LinkMatrix matrix, PrimalDual interior) {
    this.problem = problem;
    this.matrix = matrix;
    point = interior;
    scales = problem.scales(interior);
    tight = new boolean[problem.size()];
    for (int k = 0; k < tight.length; k++) {
      tight[k] =
          interior.slacks()[k] / scales.slacks()[k]
              < interior.multipliers()[k] / scales.multipliers()[k];
    }
  }

  /** The conditions with the present guesses. */
  NewtonSystem system() {
    return new NewtonSystem(problem, matrix, point, slopes());
  }

  private double[] slopes() {
    double[] slopes = new double[tight.length];
    for (int k = 0; k < slopes.length; k++) {
      double size = scales.slacks()[k];
      double moving = k < problem.paths.size() ? point.slacks()[k] + LEAST_SHARE * size : size;
      slopes[k] = (tight[k] ? TIGHT_SLOPE * size : STIFFNESS * moving) / scales.multipliers()[k];
    }
    return slopes;
  }

  /**
   * Takes one step, and returns whether all guesses stayed as they were.
   *
   * @throws ArithmeticException if the guesses lead out of the range of a double
   */
  boolean step() {
    double[] offsets = slopes();
    for (int k = 0; k < offsets.length; k++) {
      offsets[k] = tight[k] ? -point.slacks()[k] : -offsets[k] * point.multipliers()[k];
    }
    PrimalDual next = point.plus(1, system().step(offsets));
    double worst = 0;
    for (int k = 0; k < tight.length; k++) {
      worst = Math.min(worst, free(next, k));
    }
    if (Double.isNaN(worst)) {
      throw new ArithmeticException("a crossover step is not finite");
    }
    for (int k = 0; k < tight.length; k++) {
      tight[k] ^= free(next, k) < (worst < -FAR ? worst / 2 : -ROUNDING);
    }
    point = worst < -FAR ? point : rounded(next);
    return worst >= -ROUNDING;
  }

  /** Whichever of an inequality's slack and multiplier is not held at 0, over its scale. */
  private double free(PrimalDual at, int k) {
    return tight[k]
        ? at.multipliers()[k] / scales.multipliers()[k]
        : at.slacks()[k] / scales.slacks()[k];
  }

  /** The point with no negative numbers, and with exact zeros where the guesses put them. */
  private PrimalDual rounded(PrimalDual near) {
    double[] slacks = new double[tight.length];
    double[] multipliers = near.multipliers().clone();
    for (int k = 0; k < tight.length; k++) {
      slacks[k] = tight[k] ? 0 : Math.max(near.slacks()[k], 0);
      multipliers[k] = tight[k] ? Math.max(near.multipliers()[k], 0) : 0;
    }
    return new PrimalDual(slacks, multipliers, near.marginals());
  }

  PrimalDual point() {
    return rounded(point);
  }
}
