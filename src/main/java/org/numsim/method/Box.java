package org.numsim.method;

import java.util.Arrays;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;

/**
 * The papers' set X: every rate capped at 1.1 times the largest capacity, which leaves the optimum
 * alone and makes the objective strongly convex (Yu and Neely, Theorem 6).
 */
final class Box {
  private Box() {}

  /** The cap, once for each flow. */
  static double[] ceilings(Network network) {
    double[] ceilings = new double[network.flowCount()];
    Arrays.fill(ceilings, Arrays.stream(network.capacities()).max().orElse(0) * 11 / 10);
    return ceilings;
  }

  /** The modulus of strong convexity on X: the least |U″|, which is at a flow's cap. */
  static double modulus(Network network) {
    double[] ceilings = ceilings(network);
    double modulus = Double.POSITIVE_INFINITY;
    for (int flow = 0; flow < ceilings.length; flow++) {
      if (network.active(flow)) {
        Subproblem own = network.subproblem(flow, ceilings[flow]);
        modulus = Math.min(modulus, 1 / own.utility().slope(own.cap()));
      }
    }
    return modulus;
  }
}
