package org.numsim.optimum;

import org.apiguardian.api.API;
import org.numsim.network.Network;
import org.numsim.optimum.search.DualProblem;

/** How close to the optimum every single rate of a converged result must be. */
@API(status = API.Status.INTERNAL)
public final class RateAccuracy {
  private static final double FINEST = 1e-3;
  private static final double ROUNDING = 1e-9;

  private RateAccuracy() {}

  /**
   * The share by which a rate may be wrong. The promise is 0.1%, or √tolerance if that is more. The
   * solver may use half of it, and a run the other half, as it is compared with the solver's rates.
   */
  public static double allowed(double tolerance) {
    return Math.max(Math.sqrt(tolerance), FINEST) / 2;
  }

  /** For each flow, the share by which its rate differs from the optimal one. */
  public static double[] errors(Network network, double[] rates, double[] optimal) {
    double[] errors = network.ceilings();
    for (int flow = 0; flow < errors.length; flow++) {
      double cap = network.cap(flow, errors[flow]);
      // Where a flow is just about to send, its optimal rate is 0 but for rounding.
      boolean none =
          optimal[flow] < ROUNDING * cap && Double.isFinite(network.utility(flow).marginal(0));
      errors[flow] = DualProblem.relativeDistance(rates[flow], none ? 0 : optimal[flow], cap);
    }
    return errors;
  }
}
