package org.numsim.dual.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.dual.Point;

/**
 * The move d that maximises g · d − ½ dᵀ(H + σI)d while keeping each price above its floor. It uses
 * block principal pivoting (Júdice and Pires, 1994): a few Cholesky factorisations as a rule.
 */
@API(status = API.Status.INTERNAL)
public final class DampedStep {
  /** How many block exchanges may fail to help before it changes one price at a time. */
  private static final int PATIENCE = 3;

  private final double[] gradient;
  private final double[][] curvature;
  private final double[] least;
  private final boolean[] held;

  /** Prepares for steps from this point. Each starts from the floors that the last one met. */
  public DampedStep(Point from, double[][] curvature) {
    this.gradient = from.gradient();
    this.curvature = curvature;
    this.least = new double[gradient.length];
    this.held = new boolean[gradient.length];
    for (int k = 0; k < least.length; k++) {
      least[k] = from.program().floor(k) - from.prices()[k];
      held[k] = least[k] >= 0 && gradient[k] <= 0;
    }
  }

  /** The move at damping σ. */
  public double[] at(double damping) {
    double[] equal = new double[gradient.length];
    Arrays.fill(equal, damping);
    return at(equal);
  }

  /** The move when each price has a damping of its own, in place of σI. */
  public double[] at(double[] damping) {
    int fewest = Integer.MAX_VALUE;
    int patience = PATIENCE;
    // Without rounding the pivoting is finite; with it, a tie can go back and forth.
    for (int pivots = 0; ; pivots++) {
      double[] move = solveFree(damping);
      List<Integer> wrong = misplaced(move, damping);
      if (wrong.isEmpty() || pivots > 50 + 2 * least.length) {
        return IntStream.range(0, move.length)
            .mapToDouble(k -> Math.max(move[k], least[k]))
            .toArray();
      }
      patience = wrong.size() < fewest ? PATIENCE : patience - 1;
      fewest = Math.min(fewest, wrong.size());
      for (int k : patience >= 0 ? wrong : wrong.subList(0, 1)) {
        held[k] = !held[k];
      }
    }
  }

  private double[] solveFree(double[] damping) {
    int[] free = IntStream.range(0, held.length).filter(k -> !held[k]).toArray();
    double[] move =
        IntStream.range(0, held.length).mapToDouble(k -> held[k] ? least[k] : 0).toArray();
    double[][] matrix = new double[free.length][free.length];
    double[] right = new double[free.length];
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = curvature[free[i]][free[j]];
        matrix[j][i] = matrix[i][j];
      }
      matrix[i][i] += damping[free[i]];
      right[i] = gradient[free[i]] - Vectors.dot(curvature[free[i]], move);
    }
    double[] solved = new Cholesky(matrix).solve(right);
    for (int i = 0; i < free.length; i++) {
      move[free[i]] = solved[i];
    }
    return move;
  }

  /** The free prices that went below their floors, and the held ones that would rise. */
  private List<Integer> misplaced(double[] move, double[] damping) {
    List<Integer> wrong = new ArrayList<>();
    for (int k = 0; k < move.length; k++) {
      if (held[k]
          ? gradient[k] > Vectors.dot(curvature[k], move) + damping[k] * move[k]
          : move[k] < least[k]) {
        wrong.add(k);
      }
    }
    return wrong;
  }
}
