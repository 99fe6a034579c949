package org.numsim.chart.data;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.numsim.network.PathRates;
import org.numsim.network.PathSet;

/** Finds the flows that have a path across a link. No flow crosses link −1. */
@API(status = API.Status.INTERNAL)
public final class CrossingFlows {
  private CrossingFlows() {}

  /** For each flow, how many of its paths cross the link. O(paths). */
  public static double[] paths(PathSet paths, int linkCount, int link) {
    return paths.totals(indicator(paths, linkCount, link));
  }

  /** For each flow, the rate that it sends across the link. O(paths). */
  public static double[] rates(PathRates split, int linkCount, int link) {
    double[] rates = indicator(split.paths(), linkCount, link);
    Arrays.setAll(rates, path -> rates[path] > 0 ? split.rates()[path] : 0);
    return split.paths().totals(rates);
  }

  /** For each link, how many flows cross it. A flow counts once, however many of its paths do. */
  public static double[] counts(PathSet paths, int linkCount) {
    double[] counts = paths.routes().users();
    int[] lastFlow = new int[linkCount];
    Arrays.fill(lastFlow, -1);
    for (int flow = 0; flow < paths.flowCount(); flow++) {
      if (paths.end(flow) - paths.start(flow) > 1) {
        for (int[] path : paths.ofFlow(flow)) {
          for (int link : path) {
            counts[link] -= lastFlow[link] == flow ? 1 : 0;
            lastFlow[link] = flow;
          }
        }
      }
    }
    return counts;
  }

  private static double[] indicator(PathSet paths, int linkCount, int link) {
    double[] only = new double[linkCount];
    Arrays.setAll(only, other -> other == link ? 1 : 0);
    return paths.routes().sumOverPaths(only);
  }
}
