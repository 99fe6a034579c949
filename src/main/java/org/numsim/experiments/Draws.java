package org.numsim.experiments;

import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** Random data for the experiments, which is the same for a seed on every Java. */
final class Draws {
  private final Random random;

  Draws(long seed) {
    this.random = new Random(seed);
  }

  double[] normal(int length) {
    return Stream.generate(random::nextGaussian).limit(length).mapToDouble(x -> x).toArray();
  }

  RealMatrix normal(int rows, int columns) {
    double[][] entries =
        Stream.generate(() -> normal(columns)).limit(rows).toArray(double[][]::new);
    return new Array2DRowRealMatrix(entries, false);
  }

  double[] uniform(int length, double low, double high) {
    return Stream.generate(random::nextDouble)
        .limit(length)
        .mapToDouble(x -> low + (high - low) * x)
        .toArray();
  }
}
