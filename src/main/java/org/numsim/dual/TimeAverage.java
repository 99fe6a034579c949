package org.numsim.dual;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * The mean of some arrays over the later part of a run, in constant memory. It keeps two stretches
 * and drops the older whenever the run has doubled, so it spans the last half to three quarters.
 */
@API(status = API.Status.INTERNAL)
public final class TimeAverage {
  private double[][] older;
  private double[][] newer;
  private double olderSpan;
  private double newerSpan;
  private double elapsed;

  /** Starts with nothing, for arrays of these lengths. */
  public TimeAverage(double[]... like) {
    older = zeros(like);
    newer = zeros(like);
  }

  private static double[][] zeros(double[][] like) {
    return Arrays.stream(like).map(row -> new double[row.length]).toArray(double[][]::new);
  }

  public void add(double duration, double[]... values) {
    if (newerSpan > elapsed / 2) {
      older = newer;
      olderSpan = newerSpan;
      newer = zeros(older);
      newerSpan = 0;
    }
    for (int row = 0; row < values.length; row++) {
      double[] sums = newer[row];
      for (int k = 0; k < sums.length; k++) {
        sums[k] += duration * values[row][k];
      }
    }
    newerSpan += duration;
    elapsed += duration;
  }

  /** How long a time the mean covers. */
  public double span() {
    return olderSpan + newerSpan;
  }

  /** The mean of one of the arrays, by its place in {@link #add}. */
  public double[] mean(int row) {
    double[] mean = new double[newer[row].length];
    Arrays.setAll(mean, k -> (older[row][k] + newer[row][k]) / span());
    return mean;
  }
}
