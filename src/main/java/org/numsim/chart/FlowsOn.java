package org.numsim.chart;

import java.util.Arrays;
import org.numsim.network.Network;

/** Finds the flows that cross a link. O(flows). */
final class FlowsOn {
  private FlowsOn() {}

  /** For each flow, 1 if it crosses the link and else 0. No flow crosses link −1. */
  static double[] marks(Network network, int link) {
    double[] only = new double[network.linkCount()];
    Arrays.setAll(only, other -> other == link ? 1 : 0);
    return network.routes().sumOverPaths(only);
  }
}
