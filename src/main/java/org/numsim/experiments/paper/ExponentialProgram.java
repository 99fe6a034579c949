package org.numsim.experiments.paper;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.numsim.dual.AugmentedProgram;
import org.numsim.dual.CurvedProgram;
import org.numsim.dual.Point;

/**
 * Problem (29) of Fazlyab et al.: minimise ½ xᵀPx + μ · exp(Σx) subject to Ax = b, with P = QQᵀ, b
 * = Az, and Q, A and z standard normal.
 */
final class ExponentialProgram implements CurvedProgram, AugmentedProgram {
  private static final double MU = 0.01;

  private final RealMatrix quadratic;
  private final RealMatrix rows;
  private final double[] limits;
  private final LagrangianMinimiser plain;

  ExponentialProgram(int variables, int constraints, long seed) {
    RandomArrays random = new RandomArrays(seed);
    RealMatrix root = random.normal(variables, variables);
    quadratic = root.multiply(root.transpose());
    rows = random.normal(constraints, variables);
    limits = rows.operate(random.normal(variables));
    plain = LagrangianMinimiser.of(quadratic, rows);
  }

  /**
   * Minimises ½ xᵀMx + μ · exp(Σx) + λ · Ax. Then x = −M⁻¹Aᵀλ − s · M⁻¹1 with s = μ · exp(Σx),
   * which is one equation in the one unknown Σx.
   *
   * @param toPrices −M⁻¹Aᵀ
   * @param toOnes M⁻¹1
   */
  private record LagrangianMinimiser(RealMatrix toPrices, double[] toOnes) {
    static LagrangianMinimiser of(RealMatrix matrix, RealMatrix rows) {
      RealMatrix inverse = MatrixUtils.inverse(matrix);
      RealVector ones = new ArrayRealVector(matrix.getRowDimension(), 1);
      return new LagrangianMinimiser(
          inverse.multiply(rows.transpose()).scalarMultiply(-1), inverse.operate(ones).toArray());
    }

    double[] at(double[] prices) {
      double[] x = toPrices.operate(prices);
      double free = StatUtils.sum(x);
      double weight = MU * StatUtils.sum(toOnes);
      // Started from any upper bound, Newton's method for sum + weight · exp(sum) = free
      // decreases at every step.
      double sum = Math.min(free, Math.max(0, Math.log(Math.max(free, 1) / weight)));
      for (double above = Double.POSITIVE_INFINITY; sum < above; ) {
        above = sum;
        sum -= (sum + weight * Math.exp(sum) - free) / (1 + weight * Math.exp(sum));
      }
      return MathArrays.ebeSubtract(x, MathArrays.scale(MU * Math.exp(sum), toOnes));
    }
  }

  @Override
  public int inequalities() {
    return 0;
  }

  @Override
  public int equalities() {
    return limits.length;
  }

  @Override
  public double objective(double[] x) {
    return MathArrays.linearCombination(x, quadratic.operate(x)) / 2
        + MU * Math.exp(StatUtils.sum(x));
  }

  @Override
  public double[] constraints(double[] x) {
    return MathArrays.ebeSubtract(rows.operate(x), limits);
  }

  @Override
  public double[] minimiser(double[] prices) {
    return plain.at(prices);
  }

  @Override
  public UnaryOperator<double[]> augmentedMinimiser(double penalty) {
    LagrangianMinimiser augmented =
        LagrangianMinimiser.of(
            quadratic.add(rows.transpose().multiply(rows).scalarMultiply(penalty)), rows);
    return prices ->
        augmented.at(MathArrays.ebeSubtract(prices, MathArrays.scale(penalty, limits)));
  }

  /** AP⁻¹Aᵀ − wwᵀ · s / (1 + s · 1ᵀP⁻¹1) with w = AP⁻¹1, by Sherman and Morrison. */
  @Override
  public double[][] curvature(Point point) {
    double s = MU * Math.exp(StatUtils.sum(point.x()));
    RealVector w = new ArrayRealVector(rows.operate(plain.toOnes));
    RealMatrix correction =
        w.outerProduct(w).scalarMultiply(s / (1 + s * StatUtils.sum(plain.toOnes)));
    return rows.multiply(plain.toPrices).add(correction).scalarMultiply(-1).getData();
  }

  /**
   * The Lipschitz constant of that curvature, 4‖w‖³ / (27 · 1ᵀP⁻¹1). The paper's formula gives
   * none, since the exponential's third derivative has no bound.
   */
  double hessianLipschitz() {
    double norm = MathArrays.safeNorm(rows.operate(plain.toOnes));
    return 4 * norm * norm * norm / (27 * StatUtils.sum(plain.toOnes));
  }

  /** ‖A‖² / m_f, which bounds the dual's curvature. */
  double smoothness() {
    double[] curvatures = new SingularValueDecomposition(quadratic).getSingularValues();
    return Math.pow(new SingularValueDecomposition(rows).getNorm(), 2) / StatUtils.min(curvatures);
  }
}
