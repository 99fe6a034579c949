package org.numsim.dual;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.numsim.dual.algebra.Cholesky;
import org.numsim.dual.algebra.DampedStep;
import org.numsim.dual.algebra.Vectors;

/**
 * Minimise ½ xᵀHx + t · x over all x, subject to Ax ≤ b in the first rows of A and Ax = b in the
 * rest. It is dense: H is factored once, in O(n³), and an evaluation costs O(n² + mn). The arrays
 * are not copied, so do not change them.
 */
public final class QuadraticProgram implements CurvedProgram, AugmentedProgram {
  private static final int POWER_ITERATIONS = 40;

  private final double[][] hessian;
  private final double[] linear;
  private final double[][] rows;
  private final double[] limits;
  private final int equalities;
  private final Cholesky factor;

  /**
   * Checks and factors the data.
   *
   * @param hessian H, symmetric and positive definite
   * @param linear t
   * @param rows A
   * @param limits b
   * @param equalities how many of the last rows are equalities
   * @throws IllegalArgumentException if H is not so, or the sizes do not match
   */
  public QuadraticProgram(
      double[][] hessian, double[] linear, double[][] rows, double[] limits, int equalities) {
    requireShape("H", hessian, linear.length, linear.length);
    requireShape("A", rows, limits.length, linear.length);
    if (equalities < 0 || equalities > rows.length) {
      throw new IllegalArgumentException(
          "A has " + rows.length + " rows, so " + equalities + " cannot be equalities");
    }
    this.hessian = hessian;
    this.linear = linear;
    this.rows = rows;
    this.limits = limits;
    this.equalities = equalities;
    try {
      this.factor = new Cholesky(hessian);
    } catch (IllegalArgumentException cause) {
      throw new IllegalArgumentException("H must be symmetric and positive definite", cause);
    }
  }

  private static void requireShape(String name, double[][] matrix, int height, int width) {
    if (matrix.length != height || Arrays.stream(matrix).anyMatch(row -> row.length != width)) {
      throw new IllegalArgumentException(name + " must be " + height + " by " + width);
    }
  }

  @Override
  public int inequalities() {
    return rows.length - equalities;
  }

  @Override
  public int equalities() {
    return equalities;
  }

  @Override
  public double objective(double[] x) {
    return Vectors.dot(x, Vectors.plus(linear, 0.5, Vectors.times(hessian, x)));
  }

  @Override
  public double[] constraints(double[] x) {
    return Vectors.plus(Vectors.times(rows, x), -1, limits);
  }

  @Override
  public double[] minimiser(double[] prices) {
    return response(linear, prices);
  }

  /** −H⁻¹(cost + Aᵀ · prices). */
  private double[] response(double[] cost, double[] prices) {
    double[] force = Vectors.plus(new double[cost.length], -1, cost);
    for (int k = 0; k < rows.length; k++) {
      double price = prices[k];
      double[] row = rows[k];
      for (int i = 0; price != 0 && i < force.length; i++) {
        force[i] -= price * row[i];
      }
    }
    return factor.solve(force);
  }

  @Override
  public double[][] curvature(Point point) {
    return curvature();
  }

  private double[][] curvature() {
    return Arrays.stream(rows)
        .map(row -> Vectors.times(rows, factor.solve(row)))
        .toArray(double[][]::new);
  }

  /** The dual function is quadratic, so its proximal point is one damped Newton step away. */
  @Override
  public UnaryOperator<double[]> augmentedMinimiser(double penalty) {
    double[][] curvature = curvature();
    return prices ->
        minimiser(Vectors.plus(prices, 1, new DampedStep(at(prices), curvature).at(1 / penalty)));
  }

  /**
   * A step for the price rules, 1 / λ_max(A H⁻¹ Aᵀ). That is no smaller than the papers' modulus /
   * σ_max², and often far larger. It comes from 40 rounds of power iteration, so it may be a few
   * percent too large, which the rules tolerate.
   */
  public double step() {
    double[] vector = new SplittableRandom(1).doubles(rows.length, -1, 1).toArray();
    double[] free = new double[linear.length];
    double largest = 0;
    for (int round = 0; round < POWER_ITERATIONS && Vectors.norm(vector) > 0; round++) {
      double[] unit = Vectors.plus(new double[vector.length], 1 / Vectors.norm(vector), vector);
      vector = Vectors.times(rows, response(free, unit));
      largest = Vectors.norm(vector);
    }
    return largest > 0 ? 1 / largest : 1;
  }
}
