package org.numsim.network;

import java.util.Arrays;
import org.apiguardian.api.API;

/** A rough rate for each flow, from which methods and models take the size of their first steps. */
public final class EvenShares {
  private EvenShares() {}

  /** Each flow's rate if every link were split evenly; infinite if it is inactive. */
  public static double[] of(Network network) {
    return of(network, network.routes());
  }

  /** Likewise for other routes over the network's links, such as all paths of all flows. */
  @API(status = API.Status.INTERNAL)
  public static double[] of(Network network, Routes routes) {
    double[] each = routes.users();
    Arrays.setAll(each, link -> network.capacity(link) / Math.max(each[link], 1));
    return routes.leastOverPaths(each);
  }
}
