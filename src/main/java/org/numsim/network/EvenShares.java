package org.numsim.network;

import java.util.Arrays;

/** A rough rate for each flow, from which methods and models take the size of their first steps. */
public final class EvenShares {
  private EvenShares() {}

  /** Each flow's rate if every link were split evenly; infinite if it is inactive. */
  public static double[] of(Network network) {
    double[] each = network.routes().users();
    Arrays.setAll(each, link -> network.capacity(link) / Math.max(each[link], 1));
    return network.routes().leastOverPaths(each);
  }
}
