package org.numsim.optimum.multipath;

import java.util.Arrays;
import java.util.function.Consumer;
import org.numsim.dual.algebra.Cholesky;
import org.numsim.dual.algebra.WorkerPool;

/**
 * The dense matrix that says how the links' loads answer their prices. The flows are divided into
 * parts that are summed side by side. The parts depend only on the problem, so the result has the
 * same bits for any number of threads.
 */
final class LinkMatrix {
  /** The diagonal grows by this share, or more if it must, since links may be dependent. */
  private static final double LEAST_DAMPING = 1e-15;

  /** Each part has a matrix of its own, so it needs many flows to be worth that. */
  private static final int LEAST_FLOWS = 4096;

  private static final int MOST_PARTS = 4;

  private final SplitProblem problem;
  private final WorkerPool workers;
  private final FlowCurvatures[] parts;

  LinkMatrix(SplitProblem problem, WorkerPool workers) {
    this.problem = problem;
    this.workers = workers;
    int[] flows = problem.flows;
    int count =
        Integer.highestOneBit(Math.max(1, Math.min(MOST_PARTS, flows.length / LEAST_FLOWS)));
    parts = new FlowCurvatures[count];
    workers.each(
        count,
        part -> {
          int[] own =
              Arrays.copyOfRange(
                  flows, part * flows.length / count, (part + 1) * flows.length / count);
          parts[part] = new FlowCurvatures(problem, own);
        });
  }

  /** Runs a task on every part, side by side. */
  void eachPart(Consumer<FlowCurvatures> task) {
    workers.each(parts.length, part -> task.accept(parts[part]));
  }

  /**
   * Adds up the parts and the links' own slopes, and factors the sum, in O(links³).
   *
   * @throws ArithmeticException if its numbers have left the range of a double
   */
  Cholesky factor(double[] slopes) {
    double[][] sum = parts[0].matrix;
    for (int row = 0; row < sum.length; row++) {
      for (int part = 1; part < parts.length; part++) {
        add(parts[part].matrix[row], sum[row]);
      }
      sum[row][row] += slopes[problem.ofLink(row)];
    }
    for (double damping = LEAST_DAMPING; damping < 1; damping *= 30) {
      try {
        return new Cholesky(sum, 1 + damping);
      } catch (IllegalArgumentException e) {
        // Rounding made a pivot negative, so it needs more damping.
      }
    }
    throw new ArithmeticException("the matrix of the links is not positive definite");
  }

  private static void add(double[] row, double[] sum) {
    for (int column = 0; column < sum.length; column++) {
      sum[column] += row[column];
    }
  }
}
