package org.numsim.optimum;

import org.numsim.network.Network;

/** The routing matrix by rows. It takes an int a hop, so only the methods that need it build it. */
final class Incidence {
  private Incidence() {}

  /** For each link, its flows. */
  static int[][] of(Network network) {
    double[] users = network.routes().users();
    int[][] flows = new int[users.length][];
    for (int link = 0; link < flows.length; link++) {
      flows[link] = new int[(int) users[link]];
    }
    int[] filled = new int[flows.length];
    for (int flow = 0; flow < network.flowCount(); flow++) {
      for (int link : network.routes().path(flow)) {
        flows[link][filled[link]++] = flow;
      }
    }
    return flows;
  }
}
