package org.numsim.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.optimum.Certifier;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;

/**
 * Decides whether some optimum has rates close to the typed ones. A strictly concave utility has
 * one optimal rate. The other flows are held close to their typed rates, and the network is solved
 * again. That point is optimal if the first optimum's prices certify it, because any optimal prices
 * go with any optimal rates. Comparing utilities would not do: a light flow hardly changes them.
 */
final class OptimalRates {
  private static final double SAME_UTILITY = 1e-9;

  private final Reference reference;
  private final Network network;
  private final Margin margin;

  OptimalRates(Reference reference, Margin margin) {
    this.reference = reference;
    this.network = reference.network;
    this.margin = margin;
  }

  /** Costs one solve if the optimal rates may not be unique. A NaN rate may be anything. */
  boolean areNear(double[] typed) {
    int[] others =
        IntStream.range(0, typed.length)
            .filter(flow -> !margin.accepts(typed[flow], reference.rates[flow]))
            .toArray();
    return others.length == 0
        || (IntStream.of(others).allMatch(this::mayDiffer) && hasOtherOptimum(typed));
  }

  private boolean mayDiffer(int flow) {
    return reference.hasTies(flow) || reference.optimum.dualityGap() != null;
  }

  private boolean hasOtherOptimum(double[] typed) {
    List<Flow> flows = new ArrayList<>(network.flows());
    for (int flow = 0; flow < typed.length; flow++) {
      if (mayDiffer(flow) && !Double.isNaN(typed[flow])) {
        double least =
            Math.max(network.min(flow), margin.least(typed[flow], reference.rates[flow]));
        double most =
            Math.min(
                network.max(flow), Math.max(margin.most(typed[flow]), reference.rateNoise(flow)));
        if (least > most) {
          return false;
        }
        flows.set(flow, flows.get(flow).withBounds(least, most));
      }
    }
    Network held = network.withFlows(flows);
    Optimum best = Reference.SOLVER.solve(held);
    if (best.conflict() != null) {
      return false;
    }
    DualityGap gap = reference.optimum.dualityGap();
    if (gap != null) {
      return isAsGood(best.rates(), gap.bestUtility());
    }
    return new Certifier(network)
        .certify(Reference.splitOf(held, best), reference.optimum.prices())
        .within(10 * Margin.NOISE);
  }

  /** Where no prices exist, only the utility can show that other rates are optimal too. */
  private boolean isAsGood(double[] rates, double bestUtility) {
    double utility = 0;
    double size = 0;
    for (int flow = 0; flow < rates.length; flow++) {
      double value = network.utility(flow).value(rates[flow]);
      utility += value;
      size += Math.abs(value);
    }
    return Double.isFinite(utility) && utility >= bestUtility - SAME_UTILITY * size;
  }
}
