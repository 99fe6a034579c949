package org.numsim.dual.algebra;

import org.apiguardian.api.API;
import org.numsim.dual.Point;
import org.numsim.dual.Program;

/** Array arithmetic. Each result is a new array. */
@API(status = API.Status.INTERNAL)
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The largest entry, or 0 if that is larger. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double entry : a) {
      largest = Math.max(largest, entry);
    }
    return largest;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double distance(double[] a, double[] b) {
    return norm(plus(a, -1, b));
  }

  /** a + factor · b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int row = 0; row < product.length; row++) {
      product[row] = dot(matrix[row], vector);
    }
    return product;
  }

  /** The nearest prices that the program allows. */
  public static double[] project(Program program, double[] prices) {
    double[] allowed = new double[prices.length];
    for (int k = 0; k < allowed.length; k++) {
      allowed[k] = Math.max(prices[k], program.floor(k));
    }
    return allowed;
  }

  /** How far a projected step along {@code direction} moves the prices, per unit of step. */
  public static double stationarity(Point point, double step, double[] direction) {
    double[] moved = project(point.program(), plus(point.prices(), step, direction));
    return distance(moved, point.prices()) / step;
  }
}
