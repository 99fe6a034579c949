package org.numsim.experiments;

import java.util.Arrays;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.numsim.dual.QuadraticProgram;
import org.numsim.experiments.paper.RandomArrays;

/**
 * The random program of Yu and Neely's section VI-B: minimise xᵀQx + d · x subject to Ax ≤ b. Q has
 * random eigenvectors and eigenvalues uniform on [1, 3], A is standard normal, and d and b are
 * uniform on [0, 1].
 *
 * @param hessian 2Q
 */
public record RandomQuadratic(
    double[][] hessian, double[] linear, double[][] rows, double[] limits) {
  /**
   * Generates a random program in O(variables³). The paper has as many constraints as variables.
   */
  public static RandomQuadratic draw(int variables, int constraints, long seed) {
    RandomArrays random = new RandomArrays(seed);
    double[][] root = new QRDecomposition(random.normal(variables, variables)).getQT().getData();
    double[] eigenvalues = random.uniform(variables, 1, 3);
    for (int i = 0; i < variables; i++) {
      double factor = Math.sqrt(2 * eigenvalues[i]);
      root[i] = Arrays.stream(root[i]).map(entry -> factor * entry).toArray();
    }
    RealMatrix blocks = new BlockRealMatrix(root);
    return new RandomQuadratic(
        blocks.transpose().multiply(blocks).getData(),
        random.uniform(variables, 0, 1),
        random.normal(constraints, variables).getData(),
        random.uniform(constraints, 0, 1));
  }

  /**
   * Builds the program. This factors the Hessian, which counts as part of the work of solving it.
   */
  public QuadraticProgram program() {
    return new QuadraticProgram(hessian, linear, rows, limits, 0);
  }
}
