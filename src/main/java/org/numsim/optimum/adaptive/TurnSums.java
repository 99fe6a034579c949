package org.numsim.optimum.adaptive;

import java.util.function.UnaryOperator;

/**
 * The flows' rates and slopes |dx/dq|, summed for each of the {@link Turns}, and the preconditioner
 * that those sums give.
 *
 * <p>The dual's Hessian is badly conditioned mainly because links in a row carry nearly the same
 * flows. So each link's flows are split into those that come from each link before it, and the
 * rest. With P[l, m] the share of link l's slope that goes on to link m, and V[m] the part of m's
 * slope that this leaves unexplained, (I − P) V⁻¹ (I − P)ᵀ is close to the inverse of the Hessian.
 * It is a factorised sparse approximate inverse, as in Kolotilina and Yeremin (1993), on the
 * pattern of the turns. Applying it costs O(turns).
 */
final class TurnSums {
  /** V is at least this share of a link's slope, since two links may carry the very same flows. */
  private static final double LEAST_UNEXPLAINED = 1e-4;

  /** For each link, its load. */
  final double[] loads;

  /** For each link, the diagonal of the Hessian. */
  final double[] slopes;

  private final Turns turns;
  private final double[] turnSlopes;

  TurnSums(Turns turns, int links, double[] turnRates, double[] turnSlopes) {
    this.turns = turns;
    this.turnSlopes = turnSlopes;
    loads = new double[links];
    slopes = new double[links];
    int[] tos = turns.tos();
    for (int turn = 0; turn < turnSlopes.length; turn++) {
      loads[tos[turn]] += turnRates[turn];
      slopes[tos[turn]] += turnSlopes[turn];
    }
  }

  /** The preconditioner among the links that move. Each of those needs a slope above 0. */
  UnaryOperator<double[]> preconditioner(boolean[] moving) {
    int[] froms = new int[turnSlopes.length];
    int[] tos = new int[froms.length];
    double[] shares = new double[froms.length];
    double[] unexplained = slopes.clone();
    int count = 0;
    for (int turn = 0; turn < froms.length; turn++) {
      int from = turns.froms()[turn];
      int to = turns.tos()[turn];
      if (from != Turns.START && moving[from] && moving[to]) {
        froms[count] = from;
        tos[count] = to;
        shares[count] = turnSlopes[turn] / slopes[from];
        unexplained[to] -= shares[count++] * turnSlopes[turn];
      }
    }
    double[] inverses = new double[slopes.length];
    for (int link = 0; link < inverses.length; link++) {
      inverses[link] =
          moving[link] ? 1 / Math.max(unexplained[link], LEAST_UNEXPLAINED * slopes[link]) : 0;
    }
    int used = count;
    return excess -> {
      double[] own = lessShares(excess, used, shares, froms, tos);
      for (int link = 0; link < own.length; link++) {
        own[link] *= inverses[link];
      }
      return lessShares(own, used, shares, tos, froms);
    };
  }

  private static double[] lessShares(
      double[] values, int count, double[] shares, int[] sources, int[] targets) {
    double[] less = values.clone();
    for (int k = 0; k < count; k++) {
      less[targets[k]] -= shares[k] * values[sources[k]];
    }
    return less;
  }
}
