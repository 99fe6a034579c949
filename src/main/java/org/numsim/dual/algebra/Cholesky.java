package org.numsim.dual.algebra;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Solves with a positive definite matrix A, which it factors as LᵀL in n³ / 3 operations. Commons
 * Math's version copies the matrix three times and takes one row at a time, which is several times
 * slower from a few hundred rows on. Here the rows are eliminated from the last to the first, so
 * every loop starts at index 0 of all its arrays, and the JIT can use vector instructions.
 */
@API(status = API.Status.INTERNAL)
public final class Cholesky {
  private static final double ASYMMETRY = 1e-9;

  /** So many finished rows, a multiple of 4, are subtracted together while they are in cache. */
  private static final int PANEL = 32;

  private final double[][] lower;

  /** Throws an {@link IllegalArgumentException} unless it is symmetric and positive definite. */
  public Cholesky(double[][] matrix) {
    this(symmetric(matrix), 1);
  }

  /**
   * Reads only the lower triangle, and multiplies the diagonal by {@code diagonalFactor}.
   *
   * @throws IllegalArgumentException unless that matrix is positive definite
   */
  public Cholesky(double[][] matrix, double diagonalFactor) {
    lower = new double[matrix.length][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = Arrays.copyOf(matrix[i], i + 1);
      lower[i][i] *= diagonalFactor;
    }
    for (int end = lower.length; end > 0; end -= PANEL) {
      int start = Math.max(end - PANEL, 0);
      for (int i = end - 1; i >= start; i--) {
        subtractRows(i, i + 1, end);
        divideByPivot(lower[i]);
      }
      for (int i = 0; i < start; i++) {
        subtractRows(i, start, end);
      }
    }
  }

  private static double[][] symmetric(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i].length != matrix.length) {
        throw new IllegalArgumentException("the matrix is not square");
      }
      for (int j = 0; j < i; j++) {
        double size = Math.max(Math.abs(matrix[i][j]), Math.abs(matrix[j][i]));
        if (Math.abs(matrix[i][j] - matrix[j][i]) > ASYMMETRY * size) {
          throw new IllegalArgumentException("the matrix is not symmetric");
        }
      }
    }
    return matrix;
  }

  private static void divideByPivot(double[] row) {
    if (row[row.length - 1] <= 0) {
      throw new IllegalArgumentException("the matrix is not positive definite");
    }
    double pivot = Math.sqrt(row[row.length - 1]);
    for (int j = 0; j < row.length; j++) {
      row[j] /= pivot;
    }
  }

  /** Takes the finished rows from {@code start} to {@code end} − 1 out of row i. */
  private void subtractRows(int i, int start, int end) {
    int k = start;
    for (; k + 4 <= end; k += 4) {
      subtractFour(lower[i], lower[k], lower[k + 1], lower[k + 2], lower[k + 3]);
    }
    for (; k < end; k++) {
      subtract(lower[i], i + 1, lower[k][i], lower[k]);
    }
  }

  private static void subtractFour(double[] row, double[] a, double[] b, double[] c, double[] d) {
    int i = row.length - 1;
    double ofA = a[i];
    double ofB = b[i];
    double ofC = c[i];
    double ofD = d[i];
    for (int j = 0; j < row.length; j++) {
      row[j] -= ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
    }
  }

  private static void subtract(double[] from, int length, double factor, double[] row) {
    for (int j = 0; j < length; j++) {
      from[j] -= factor * row[j];
    }
  }

  /** The x for which A · x = right, in O(n²). */
  public double[] solve(double[] right) {
    double[] x = right.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= lower[i][i];
      subtract(x, i, x[i], lower[i]);
    }
    for (int i = 0; i < x.length; i++) {
      double[] row = lower[i];
      double rest = x[i];
      for (int j = 0; j < i; j++) {
        rest -= row[j] * x[j];
      }
      x[i] = rest / row[i];
    }
    return x;
  }
}
