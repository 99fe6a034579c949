package org.numsim.experiments.paper;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.numsim.dual.Program;

/**
 * The model predictive control problem of Lu and Johansson's section V: minimise ½ xᵀHx + t · x +
 * γ‖Px − s‖ over a box, with 10 variables, 3 inequalities and 2 equalities. The paper says only
 * that its data are random. Here H = MᵀM + I / 10 and γ = 1, the box's half-widths are uniform on
 * [1, 2], b makes a random point of the box strictly feasible, and the rest is standard normal.
 */
final class MpcProgram implements Program {
  private static final int VARIABLES = 10;
  private static final int RESIDUALS = 5;
  private static final int INEQUALITIES = 3;
  private static final int EQUALITIES = 2;
  private static final double GAMMA = 1;

  /** The penalty parameter of ADMM. Its tolerance and its iteration limit follow. */
  private static final double PENALTY = 1;

  private static final double TOLERANCE = 1e-14;
  private static final int MOST_PASSES = 100_000;

  private final RealMatrix hessian;
  private final RealVector linear;
  private final RealMatrix tracked;
  private final RealVector target;
  private final RealMatrix rows;
  private final RealVector limits;
  private final double[] halfWidths;
  private final RealMatrix inverse;

  MpcProgram(long seed) {
    RandomArrays random = new RandomArrays(seed);
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(VARIABLES);
    RealMatrix root = random.normal(VARIABLES, VARIABLES);
    hessian = root.transpose().multiply(root).add(identity.scalarMultiply(0.1));
    linear = new ArrayRealVector(random.normal(VARIABLES));
    tracked = random.normal(RESIDUALS, VARIABLES);
    target = new ArrayRealVector(random.normal(RESIDUALS));
    rows = random.normal(INEQUALITIES + EQUALITIES, VARIABLES);
    halfWidths = random.uniform(VARIABLES, 1, 2);
    RealVector slack =
        new ArrayRealVector(random.uniform(INEQUALITIES, 0, 0.1), new double[EQUALITIES]);
    limits = rows.operate(new ArrayRealVector(random.uniform(VARIABLES, -1, 1))).add(slack);
    RealMatrix coupling = tracked.transpose().multiply(tracked).add(identity);
    inverse = MatrixUtils.inverse(hessian.add(coupling.scalarMultiply(PENALTY)));
  }

  /** λ_min(H). */
  double modulus() {
    return new SingularValueDecomposition(hessian).getSingularValues()[VARIABLES - 1];
  }

  /** σ_max of the constraints. */
  double lipschitz() {
    return new SingularValueDecomposition(rows).getNorm();
  }

  @Override
  public int inequalities() {
    return INEQUALITIES;
  }

  @Override
  public int equalities() {
    return EQUALITIES;
  }

  @Override
  public double objective(double[] x) {
    RealVector at = new ArrayRealVector(x, false);
    return at.dotProduct(hessian.operate(at)) / 2
        + linear.dotProduct(at)
        + GAMMA * tracked.operate(at).getDistance(target);
  }

  @Override
  public double[] constraints(double[] x) {
    return rows.operate(new ArrayRealVector(x, false)).subtract(limits).toArray();
  }

  /**
   * Minimises the Lagrangian by ADMM, with a copy of x for the box and a copy of Px − s for the
   * norm.
   */
  @Override
  public double[] minimiser(double[] prices) {
    RealVector cost = linear.add(rows.preMultiply(new ArrayRealVector(prices, false)));
    RealVector boxed = new ArrayRealVector(VARIABLES);
    RealVector boxMultiplier = new ArrayRealVector(VARIABLES);
    RealVector shrunk = new ArrayRealVector(RESIDUALS);
    RealVector normMultiplier = new ArrayRealVector(RESIDUALS);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      RealVector pull =
          tracked
              .preMultiply(target.add(shrunk).subtract(normMultiplier))
              .add(boxed.subtract(boxMultiplier));
      RealVector x = inverse.operate(pull.combine(PENALTY, -1, cost));
      RealVector forBox = x.add(boxMultiplier);
      RealVector forNorm = tracked.operate(x).subtract(target).add(normMultiplier);
      double moved =
          forBox.getDistance(boxed.add(boxMultiplier))
              + forNorm.getDistance(shrunk.add(normMultiplier));
      boxed = clamp(forBox);
      shrunk = forNorm.mapMultiply(Math.max(1 - GAMMA / (PENALTY * forNorm.getNorm()), 0));
      boxMultiplier = forBox.subtract(boxed);
      normMultiplier = forNorm.subtract(shrunk);
      if (moved <= TOLERANCE * (1 + forBox.getNorm() + forNorm.getNorm())) {
        return boxed.toArray();
      }
    }
    throw new IllegalStateException("the Lagrangian's minimiser did not converge");
  }

  private RealVector clamp(RealVector x) {
    RealVector inside = x.copy();
    for (int i = 0; i < VARIABLES; i++) {
      inside.setEntry(i, Math.max(-halfWidths[i], Math.min(x.getEntry(i), halfWidths[i])));
    }
    return inside;
  }
}
