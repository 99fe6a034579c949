package org.numsim.method.program;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.numsim.network.AlphaFair;
import org.numsim.network.EvenShares;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;
import org.numsim.network.Utility;
import org.numsim.optimum.Spectrum;

/**
 * The papers' set X: a cap on every rate, which leaves the optimum alone and makes the objective
 * strongly convex (Yu and Neely, Theorem 6).
 */
@API(status = API.Status.INTERNAL)
public record RateBox(Network network, double[] ceilings) {
  /** A linear utility is given the curvature at which U′ would change by this part over its box. */
  private static final double LINEAR_BEND = 0.05;

  /** Where U″ vanishes at 0, it is read at this part of the flow's equal share. */
  private static final double LOW_RATE = 0.1;

  /**
   * The papers' own box: 1.1 times the largest capacity, for every flow. Several paths can carry
   * more than any one link, so there it is 1.1 times the most that any flow's paths can carry.
   */
  public static RateBox of(Network network) {
    double[] ceilings = new double[network.flowCount()];
    double ceiling = network.commonCeiling();
    if (network.multipath()) {
      double doubled = Arrays.stream(network.ceilings()).filter(Double::isFinite).max().orElse(0);
      ceiling = Math.max(ceiling, 1.1 * doubled / 2);
    }
    Arrays.fill(ceilings, ceiling);
    return new RateBox(network, ceilings);
  }

  /** A box fitted to each flow's own path. */
  public static RateBox fitted(Network network) {
    return new RateBox(network, network.ceilings());
  }

  public Subproblem subproblem(int flow) {
    return network.subproblem(flow, ceilings[flow]);
  }

  /** Whether some flow is active and every active flow's |U″| stays above 0 on the box. */
  public boolean stronglyConvex() {
    boolean any = false;
    for (int flow = 0; flow < ceilings.length; flow++) {
      if (network.active(flow)) {
        any = true;
        // A formula's least curvature may lie anywhere in the box, so none is claimed.
        Utility utility = network.utility(flow);
        if (utility.alpha() == 0 || !utility.likeAlphaFair() || flatAtZero(subproblem(flow))) {
          return false;
        }
      }
    }
    return any;
  }

  private static boolean flatAtZero(Subproblem own) {
    return own.min() == 0 && !(own.utility() instanceof AlphaFair);
  }

  /**
   * For each flow the largest |dx/dq| = 1 / |U″| on the box, which is at one of its ends; 0 if it
   * is inactive. Where that is infinite it gives a finite value that works in practice, with no
   * guarantee.
   */
  public double[] slopes() {
    double[] slopes = EvenShares.of(network);
    Arrays.setAll(slopes, flow -> network.active(flow) ? slope(subproblem(flow), slopes[flow]) : 0);
    return slopes;
  }

  private static double slope(Subproblem own, double share) {
    if (own.utility().alpha() == 0) {
      return own.cap() / (LINEAR_BEND * own.utility().weight());
    }
    double low = flatAtZero(own) ? LOW_RATE * Math.min(share, own.cap()) : own.min();
    return Math.max(own.utility().slope(own.cap()), low > 0 ? own.utility().slope(low) : 0);
  }

  /** The modulus of strong convexity, the least |U″|, if {@link #stronglyConvex()}. */
  public double modulus() {
    return 1 / Arrays.stream(slopes()).max().orElse(0);
  }

  /** The papers' step, modulus / σ_max(A)². With no active flows any step will do, and it is 1. */
  public double safeStep() {
    double modulus = modulus();
    return Double.isInfinite(modulus)
        ? 1
        : Requirements.representable(modulus / Spectrum.squaredNorm(network));
  }
}
