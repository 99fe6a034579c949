package org.numsim.dual.algebra;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apiguardian.api.API;

/**
 * Solves with a positive definite matrix. Commons Math factors it; its own solver walks the factor
 * by columns, which misses the cache, so the two substitutions are written here by rows.
 */
@API(status = API.Status.INTERNAL)
public final class Cholesky {
  private static final double ASYMMETRY = 1e-9;

  private final double[][] upper;

  /** Throws an {@link IllegalArgumentException} unless it is symmetric and positive definite. */
  public Cholesky(double[][] matrix) {
    upper =
        matrix.length == 0
            ? matrix
            : new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), ASYMMETRY, 0)
                .getLT()
                .getData();
  }

  public double[] solve(double[] right) {
    double[] x = right.clone();
    for (int i = 0; i < x.length; i++) {
      double[] row = upper[i];
      double known = x[i] / row[i];
      x[i] = known;
      for (int j = i + 1; j < x.length; j++) {
        x[j] -= known * row[j];
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = upper[i];
      double rest = x[i];
      for (int j = i + 1; j < x.length; j++) {
        rest -= row[j] * x[j];
      }
      x[i] = rest / row[i];
    }
    return x;
  }
}
