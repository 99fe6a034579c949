package org.numsim.dual;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.numsim.dual.algebra.Vectors;

/**
 * The errors that the theorems bound, measured against a computed optimum. An error too small to be
 * told from that optimum's own is given as 0, since it could seem to break a bound that holds.
 *
 * @param valueAccuracy how far the optimal value may be off
 * @param constraintAccuracy how far the vector of constraints at the optimum may be off
 */
record BoundedErrors(
    Point optimum, double optimalValue, double valueAccuracy, double constraintAccuracy) {
  double dualGap(double[] prices) {
    return resolved(optimalValue - program().at(prices).dualValue(), valueAccuracy);
  }

  Bound dualGap(String theorem, LongToDoubleFunction limit) {
    return new Bound(theorem, "dual gap", false, (x, prices) -> dualGap(prices), limit);
  }

  /** The prices are as uncertain as the constraints, over the dual function's least curvature. */
  Bound priceDistance(String theorem, double curvature, LongToDoubleFunction limit) {
    return new Bound(
        theorem,
        "distance to the optimal prices",
        false,
        (x, prices) ->
            resolved(Vectors.distance(prices, optimum.prices()), constraintAccuracy / curvature),
        limit);
  }

  Bound distance(String theorem, LongToDoubleFunction limit) {
    return primal(
        theorem,
        "distance to the optimum",
        (x, prices) -> resolved(Vectors.distance(x, optimum.x()), constraintAccuracy),
        limit);
  }

  Bound infeasibility(String theorem, LongToDoubleFunction limit) {
    return primal(
        theorem,
        "infeasibility",
        (x, prices) -> resolved(Point.of(program(), prices, x).infeasibility(), constraintAccuracy),
        limit);
  }

  Bound violation(String theorem, LongToDoubleFunction limit) {
    return primal(
        theorem,
        "largest violation",
        (x, prices) ->
            resolved(Arrays.stream(program().constraints(x)).max().orElse(0), constraintAccuracy),
        limit);
  }

  Bound objectiveAbove(String theorem, LongToDoubleFunction limit) {
    return primal(theorem, "objective above the optimum", (x, prices) -> excess(x), limit);
  }

  Bound objective(String theorem, LongToDoubleFunction limit) {
    return primal(theorem, "error in the objective", (x, prices) -> Math.abs(excess(x)), limit);
  }

  private double excess(double[] x) {
    double accuracy = valueAccuracy + Vectors.norm(optimum.prices()) * constraintAccuracy;
    return resolved(program().objective(x) - optimalValue, accuracy);
  }

  private Program program() {
    return optimum.program();
  }

  private static Bound primal(
      String theorem,
      String error,
      ToDoubleBiFunction<double[], double[]> measure,
      LongToDoubleFunction limit) {
    return new Bound(theorem, error, true, measure, limit);
  }

  private static double resolved(double error, double accuracy) {
    return Math.abs(error) <= accuracy ? 0 : error;
  }
}
