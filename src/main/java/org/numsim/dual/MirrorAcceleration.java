package org.numsim.dual;

import java.util.function.BinaryOperator;
import org.numsim.dual.algebra.Vectors;

/**
 * The acceleration that both discrete algorithms of Fazlyab et al. share, their (21): a mirror step
 * on the weighted sum of all gradients, mixed with the method's own step. It counts from k = 1,
 * since at k = 0 the scheme returns to where it began.
 */
final class MirrorAcceleration {
  /** The paper's N, by which each step is more cautious than the smoothness requires. */
  static final double CAUTION = 2;

  private final int order;
  private final double[] centre;
  private double[] pull;
  private long k;

  /** Starts at {@code centre}, for the paper's p = {@code order}. */
  MirrorAcceleration(int order, double[] centre) {
    this.order = order;
    this.centre = centre;
    this.pull = new double[centre.length];
  }

  /** The largest C that Theorems 2 and 3 allow. */
  static double constant(int order) {
    return Math.pow(CAUTION * CAUTION - 1, (order - 2) / 2.0)
        / (Math.pow(2 * CAUTION, order - 1) * Math.pow(order, order));
  }

  /**
   * λ(k + 1), given ν(k) and the gradient there.
   *
   * @param mirror gives μ(k) from the centre and the weighted sum of the gradients
   */
  double[] next(double[] stepped, double[] gradient, BinaryOperator<double[]> mirror) {
    k++;
    double weight = constant(order) * order;
    for (int factor = 0; factor < order - 1; factor++) {
      weight *= k + factor;
    }
    pull = Vectors.plus(pull, weight, gradient);
    double[] towards = Vectors.plus(mirror.apply(centre, pull), -1, stepped);
    return Vectors.plus(stepped, order / (double) (k + order), towards);
  }
}
