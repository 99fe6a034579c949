package org.numsim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Some paths for each flow of a network. Paths are numbered from 0, and each flow owns a range of
 * the numbers. Where every flow has one path, a path has its flow's number. Immutable.
 */
public final class PathSet {
  private final Routes routes;
  private final int flowCount;

  /** Where each flow's range begins, and then the end; null where every flow has one path. */
  private final int @Nullable [] starts;

  PathSet(Routes onePathEach, int flowCount) {
    this(onePathEach, flowCount, null);
  }

  private PathSet(Routes routes, int flowCount, int @Nullable [] starts) {
    this.routes = routes;
    this.flowCount = flowCount;
    this.starts = starts;
  }

  /**
   * Stores each flow's paths, as arrays of link numbers. Paths that begin alike share their steps.
   */
  public static PathSet of(int linkCount, int flowCount, IntFunction<List<int[]>> pathsOfFlow) {
    PrefixForest forest = new PrefixForest(linkCount);
    int[] starts = new int[flowCount + 1];
    for (int flow = 0; flow < flowCount; flow++) {
      forest.add(pathsOfFlow.apply(flow));
      starts[flow + 1] = forest.size();
    }
    return new PathSet(forest.routes(), flowCount, starts);
  }

  /** The routing matrix with one column for each path: where it says "flow", read "path". */
  public Routes routes() {
    return routes;
  }

  /** How many paths there are. */
  public int size() {
    return start(flowCount);
  }

  /** How many flows own them. */
  public int flowCount() {
    return flowCount;
  }

  /** The number of a flow's first path. */
  public int start(int flow) {
    return starts == null ? flow : starts[flow];
  }

  /** One more than the number of its last path. An inactive flow has none, or one with no links. */
  public int end(int flow) {
    return start(flow + 1);
  }

  /** A flow's paths, each as its links from source to destination; none if it is inactive. */
  public List<int[]> ofFlow(int flow) {
    List<int[]> paths = new ArrayList<>();
    for (int path = start(flow); path < end(flow); path++) {
      if (routes.last(path) != Routes.NONE) {
        paths.add(routes.path(path));
      }
    }
    return paths;
  }

  /** For each flow, the sum over its paths. Turns path rates into rates. */
  public double[] totals(double[] perPath) {
    double[] totals = new double[flowCount];
    for (int flow = 0; flow < flowCount; flow++) {
      for (int path = start(flow); path < end(flow); path++) {
        totals[flow] += perPath[path];
      }
    }
    return totals;
  }

  /** For each flow, the least value among its paths; 0 if it has none. */
  public double[] least(double[] perPath) {
    double[] least = new double[flowCount];
    for (int flow = 0; flow < flowCount; flow++) {
      for (int path = start(flow); path < end(flow); path++) {
        least[flow] = path == start(flow) ? perPath[path] : Math.min(least[flow], perPath[path]);
      }
    }
    return least;
  }

  /** For each path, the value of the flow that owns it. */
  public double[] spread(double[] perFlow) {
    double[] perPath = new double[size()];
    for (int flow = 0; flow < flowCount; flow++) {
      Arrays.fill(perPath, start(flow), end(flow), perFlow[flow]);
    }
    return perPath;
  }
}
