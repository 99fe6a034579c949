package org.numsim.method.distributed;

import org.numsim.agents.Signalling;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Spectrum;

/** The largest step at which the optimum attracts nearby prices. */
final class StableStep {
  /** Full momentum narrows the stable range from 2 to 4/3 over the curvature. */
  static final double WITH_MOMENTUM = 2.0 / 3;

  private StableStep() {}

  /**
   * Linearises the price update at the optimum. With a loop delay of n rounds, e(t+1) = e(t) − a ·
   * e(t−n) is stable for a below 2 sin(π / (4n + 2)) (Levin and May, 1976), which is 2 at n = 0.
   *
   * @param scales each link's step as a multiple of the common one
   */
  static double limit(Network network, Optimum optimum, double[] scales, Signalling signalling) {
    double loopDelay = 2.0 * signalling.delay();
    return 2
        * Math.sin(Math.PI / (4 * loopDelay + 2))
        / Spectrum.atOptimum(network, optimum, scales);
  }

  static String exceeded(double step, double limit) {
    return "The step %s is above the stable limit of about %s."
        .formatted(Figures.brief(step), Figures.rounded(limit, 3));
  }

  static String unused(double step, double limit) {
    return "The step %s is far below the stable limit of about %s."
        .formatted(Figures.brief(step), Figures.rounded(limit, 3));
  }

  static String aboveDefault(Signalling signalling) {
    return "The step is above the default of " + Figures.rounded(signalling.stableGain(), 3) + ".";
  }
}
