package org.numsim.optimum;

import java.util.Optional;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.optimum.search.DualProblem;

/** Decides whether the minimum rates fit, which is the only way for a network to be infeasible. */
final class Feasibility {
  /** Minimums that fill a link on paper may miss it by this much once they are added up. */
  private static final double ROUNDING = 1e-13;

  private Feasibility() {}

  /** Why there is no optimum, as a sentence for the user; empty if there is one. */
  static Optional<String> conflict(Network network) {
    if (!network.mix().floored()) {
      return Optional.empty();
    }
    double[] reserved = DualProblem.reserved(network);
    for (int link = 0; link < reserved.length; link++) {
      if (reserved[link] > network.capacity(link) * (1 + ROUNDING)) {
        return Optional.of(shortfall(network, link, reserved[link], ""));
      }
    }
    for (int flow = 0; flow < network.flowCount(); flow++) {
      if (network.min(flow) == 0 && Double.isInfinite(network.utility(flow).marginal(0))) {
        for (int link : network.routes().path(flow)) {
          if (reserved[link] >= network.capacity(link) * (1 - ROUNDING)) {
            String starved = ", which leaves nothing for flow '" + network.flowId(flow) + "'";
            return Optional.of(shortfall(network, link, reserved[link], starved));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static String shortfall(Network network, int link, double needed, String more) {
    return "The minimum rates on link '%s' need %s and it has %s%s. Lower a minimum or raise the capacity."
        .formatted(
            network.links().get(link).id(),
            Figures.rounded(needed, 12),
            Figures.rounded(network.capacity(link), 12),
            more);
  }
}
