package org.numsim.method.distributed;

import java.util.Arrays;
import org.numsim.network.Network;

/**
 * Keeps a price finite under rules that multiply it. No price brings the load down to a draw of 0,
 * or to one below the minimum rates, so such a rule would raise its price until it overflows. The
 * link then aims at the minimum rates and a small share of the rest of its mean capacity.
 */
final class PriceableDraws {
  private static final double SHARE = 0.01;

  private final Network network;
  private double[] reserved = {};

  PriceableDraws(Network network) {
    this.network = network;
  }

  /** The capacities that the links aim at, given the drawn ones. */
  double[] of(double[] drawn) {
    if (reserved.length == 0) {
      // A flow with several paths can take its minimum rate elsewhere.
      double[] least = new double[network.flowCount()];
      Arrays.setAll(least, flow -> network.pathLimit(flow) == 1 ? network.min(flow) : 0);
      reserved = network.routes().sumOverLinks(least);
    }
    double[] aimed = drawn.clone();
    for (int link = 0; link < aimed.length; link++) {
      if (drawn[link] <= reserved[link]) {
        aimed[link] = reserved[link] + SHARE * (network.capacity(link) - reserved[link]);
      }
    }
    return aimed;
  }
}
