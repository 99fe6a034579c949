package org.numsim.experiments.paper;

import java.util.Arrays;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.numsim.dual.algebra.Cholesky;
import org.numsim.dual.algebra.Vectors;
import org.numsim.experiments.RandomQuadratic;

/**
 * Mehrotra's predictor–corrector interior-point method (1992) on a dense quadratic program. It
 * takes the place of the general solver in Yu and Neely's Fig. 5. A step costs O(N³).
 */
final class QuadraticInteriorPoint {
  private static final int MOST_STEPS = 100;

  /** A step goes this part of the way to where a slack or a price would be 0. */
  private static final double TO_BOUNDARY = 0.99;

  /** The variables, and each constraint's slack and price; or a step in those. */
  private record Variables(double[] x, double[] slacks, double[] prices) {
    Variables plus(double length, Variables step) {
      return new Variables(
          Vectors.plus(x, length, step.x),
          Vectors.plus(slacks, length, step.slacks),
          Vectors.plus(prices, length, step.prices));
    }

    double meanProduct() {
      return Vectors.dot(slacks, prices) / slacks.length;
    }
  }

  private final RandomQuadratic data;
  private final RealMatrix rows;
  private Variables now;

  private QuadraticInteriorPoint(RandomQuadratic data) {
    this.data = data;
    rows = new BlockRealMatrix(data.rows());
    double[] ones = new double[data.limits().length];
    Arrays.fill(ones, 1);
    now = new Variables(new double[data.linear().length], ones, ones);
  }

  /** The x at which the duality gap and the errors in the equations are all below the tolerance. */
  static double[] solve(RandomQuadratic data, double tolerance) {
    QuadraticInteriorPoint method = new QuadraticInteriorPoint(data);
    for (int step = 0; step < MOST_STEPS && method.error() > tolerance; step++) {
      method.step();
    }
    return method.now.x;
  }

  private double error() {
    return Math.max(
        Vectors.dot(now.slacks, now.prices),
        Math.max(Vectors.norm(gradient(now.prices)), Vectors.norm(shortfall())));
  }

  /** The Lagrangian's gradient in x, at these prices. */
  private double[] gradient(double[] prices) {
    double[] own = Vectors.plus(Vectors.times(data.hessian(), now.x), 1, data.linear());
    return Vectors.plus(own, 1, rows.preMultiply(prices));
  }

  /** b − Ax − slack. */
  private double[] shortfall() {
    return Vectors.plus(Vectors.plus(data.limits(), -1, rows.operate(now.x)), -1, now.slacks);
  }

  private void step() {
    double[] ratios = MathArrays.ebeDivide(now.prices, now.slacks);
    double[][] scaled = new double[ratios.length][];
    Arrays.setAll(scaled, k -> MathArrays.scale(ratios[k], data.rows()[k]));
    RealMatrix matrix = rows.transpose().multiply(new BlockRealMatrix(scaled));
    Cholesky factor = new Cholesky(matrix.add(new BlockRealMatrix(data.hessian())).getData(), 1);
    double[] products = new double[ratios.length];
    Variables predictor = towards(products, factor);
    double hoped = now.plus(length(predictor), predictor).meanProduct();
    double target = hoped * Math.pow(hoped / now.meanProduct(), 2);
    Arrays.setAll(products, k -> target - predictor.slacks[k] * predictor.prices[k]);
    Variables corrector = towards(products, factor);
    now = now.plus(length(corrector), corrector);
  }

  /** The Newton step towards these products of slack and price. */
  private Variables towards(double[] products, Cholesky factor) {
    double[] shortfall = shortfall();
    double[] wanted = new double[products.length];
    Arrays.setAll(wanted, k -> (products[k] - now.prices[k] * shortfall[k]) / now.slacks[k]);
    double[] x = MathArrays.scale(-1, factor.solve(gradient(wanted)));
    double[] slacks = Vectors.plus(shortfall, -1, rows.operate(x));
    double[] prices = new double[products.length];
    Arrays.setAll(
        prices, k -> (products[k] - now.prices[k] * slacks[k]) / now.slacks[k] - now.prices[k]);
    return new Variables(x, slacks, prices);
  }

  private double length(Variables step) {
    double fall = TO_BOUNDARY;
    for (int k = 0; k < now.slacks.length; k++) {
      fall =
          Math.max(fall, -Math.min(step.slacks[k] / now.slacks[k], step.prices[k] / now.prices[k]));
    }
    return TO_BOUNDARY / fall;
  }
}
