package org.numsim.experiments.paper;

import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apiguardian.api.API;

/**
 * Random vectors and matrices for the experiments. A seed gives the same numbers on every Java
 * version.
 */
@API(status = API.Status.INTERNAL)
public final class RandomArrays {
  private final Random random;

  public RandomArrays(long seed) {
    this.random = new Random(seed);
  }

  double[] normal(int length) {
    return Stream.generate(random::nextGaussian).limit(length).mapToDouble(x -> x).toArray();
  }

  public RealMatrix normal(int rows, int columns) {
    double[][] entries =
        Stream.generate(() -> normal(columns)).limit(rows).toArray(double[][]::new);
    return new Array2DRowRealMatrix(entries, false);
  }

  public double[] uniform(int length, double low, double high) {
    return Stream.generate(random::nextDouble)
        .limit(length)
        .mapToDouble(x -> low + (high - low) * x)
        .toArray();
  }
}
