package org.numsim.method.bounds;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.numsim.method.NetworkProgram;
import org.numsim.method.program.GramMatrix;
import org.numsim.method.program.RateBox;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;

/**
 * Finds the L_q of Yu and Neely's Assumption 3, which their paper only shows to exist: the dual gap
 * at λ* + δ is at least L_q‖δ‖² whenever ‖δ‖ ≤ D.
 *
 * <p>That gap is Σ spare capacity · δ over the links, plus a term for each flow that is at least h
 * · (the change in its path price)² / 2, where h is its least mean |dx/dq| within reach. A link
 * with spare capacity has 0 ≤ δ ≤ D, so its term is at least spare · δ² / D. So L_q is the least
 * eigenvalue of A · diag(h / 2) · Aᵀ + diag(spare / D).
 */
@API(status = API.Status.INTERNAL)
public final class DualGrowth {
  /** The window finds the eigenvalues anew at each edit, in O(links³). */
  static final int MOST_LINKS = 200;

  /** A link with a smaller part of its capacity to spare may really be full. */
  private static final double FULL = 1e-7;

  /** An eigenvalue below this part of the largest may really be 0. */
  private static final double SINGULAR = 1e-12;

  private DualGrowth() {}

  /** L_q for α-fair utilities and D = {@code reach}, or 0 if no positive one is found. */
  public static double of(Network network, double[] optimalPrices, double reach) {
    RateBox box = RateBox.of(network);
    double[] pathPrices = network.routes().sumOverPaths(optimalPrices);
    double[] hops = network.routes().hops();
    double[] halfSlopes = new double[network.flowCount()];
    Arrays.setAll(
        halfSlopes,
        flow ->
            network.active(flow)
                ? leastSlope(box.subproblem(flow), pathPrices[flow], Math.sqrt(hops[flow]) * reach)
                    / 2
                : 0);
    double[] spare = NetworkProgram.unscaled(box).at(optimalPrices).gradient();
    Arrays.setAll(spare, l -> -spare[l] > FULL * network.capacity(l) ? -spare[l] / reach : 0);
    int[] used = GramMatrix.linksInUse(network);
    double[][] matrix = GramMatrix.of(network, used, halfSlopes);
    // A far larger entry would add little, and would hide the least eigenvalue in rounding.
    double enough = 1e3 * StatUtils.max(halfSlopes);
    for (int row = 0; row < used.length; row++) {
      matrix[row][row] += enough > 0 ? Math.min(spare[used[row]], enough) : spare[used[row]];
      spare[used[row]] = Double.POSITIVE_INFINITY;
    }
    return Math.min(leastEigenvalue(matrix), StatUtils.min(spare));
  }

  /**
   * The least mean |dx/dq| over a change of the price by up to {@code reach}. Below its cap an
   * α-fair demand is convex, so the largest rise or the largest fall gives it.
   */
  private static double leastSlope(Subproblem own, double price, double reach) {
    double rate = own.rate(price);
    if (rate >= own.cap()) {
      return 0;
    }
    double fall = Math.min(reach, price);
    return Math.min(
        (rate - own.rate(price + reach)) / reach, (own.rate(price - fall) - rate) / fall);
  }

  private static double leastEigenvalue(double[][] matrix) {
    double[] values =
        new EigenDecomposition(new Array2DRowRealMatrix(matrix, false)).getRealEigenvalues();
    double least = StatUtils.min(values);
    return least > SINGULAR * StatUtils.max(values) ? least : 0;
  }
}
