package org.numsim.chart.data;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.numsim.network.Network;

/** Finds the flows that cross a link. O(flows). */
@API(status = API.Status.INTERNAL)
public final class CrossingFlows {
  private CrossingFlows() {}

  /** For each flow, 1 if it crosses the link and otherwise 0. No flow crosses link −1. */
  public static double[] indicator(Network network, int link) {
    double[] only = new double[network.linkCount()];
    Arrays.setAll(only, other -> other == link ? 1 : 0);
    return network.routes().sumOverPaths(only);
  }
}
