package org.numsim.dual;

import org.numsim.dual.algebra.Vectors;

/**
 * Some prices and the program's answer to them, which together certify how good that answer is.
 *
 * @param x minimises the Lagrangian at the prices
 * @param gradient the constraints' values at x, which is the gradient of the dual function
 */
public record Point(Program program, double[] prices, double[] x, double[] gradient) {
  static Point of(Program program, double[] prices, double[] x) {
    double[] gradient = program.constraints(x);
    if (gradient.length != program.size()) {
      throw new IllegalArgumentException(
          "the program declares " + program.size() + " constraints and gives " + gradient.length);
    }
    return new Point(program, prices, x, gradient);
  }

  /** f(x). */
  public double objective() {
    return program.objective(x);
  }

  /** The dual function's value, which no feasible point's objective is below. */
  public double dualValue() {
    return objective() + Vectors.dot(prices, gradient);
  }

  /** The Euclidean norm of the constraints' violations, Lu and Johansson's Δ. */
  public double infeasibility() {
    double sum = 0;
    for (int k = 0; k < gradient.length; k++) {
      double violation = Math.max(gradient[k], program.floor(k));
      sum += violation * violation;
    }
    return Math.sqrt(sum);
  }

  /**
   * The larger of |f(x) − dual value| and the infeasibility, in the program's own units. At most ε
   * proves that f(x) ≤ f* + ε and that no constraint is broken by more than ε.
   */
  public double error() {
    return Math.max(Math.abs(Vectors.dot(prices, gradient)), infeasibility());
  }
}
