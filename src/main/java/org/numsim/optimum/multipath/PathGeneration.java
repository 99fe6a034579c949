package org.numsim.optimum.multipath;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSearch;
import org.numsim.network.PathSet;

/** Finds paths for the flows that may take any route, by column generation. */
final class PathGeneration {
  private final Network network;
  private final PathSearch search;

  /** The active flows with any route, by source, since one search serves all flows of a source. */
  private final int[] flows;

  PathGeneration(Network network) {
    this.network = network;
    search = PathSearch.forwards(network.topology());
    flows =
        IntStream.range(0, network.flowCount())
            .filter(flow -> network.anyRoute(flow) && network.active(flow))
            .boxed()
            .sorted(Comparator.comparingInt(network::source))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Whether any flow needs it. */
  boolean needed() {
    return flows.length > 0;
  }

  /**
   * Routes that are cheaper than a flow's known paths.
   *
   * @param paths for each flow its cheapest route, or no links if that saves too little
   * @param saving the largest share that a flow would save, however small
   */
  record CheaperRoutes(int[][] paths, double saving) {}

  /**
   * Looks for routes that save more than the share {@code least} of what a flow pays, or of what
   * its rate is worth if that is more. It costs one search for each source.
   */
  CheaperRoutes cheaper(PathSet known, double[] prices, double[] marginals, double least) {
    double[] paid = known.least(known.routes().sumOverPaths(prices));
    int[][] found = new int[paid.length][0];
    double largest = 0;
    double[] distances = {};
    for (int index = 0; index < flows.length; index++) {
      int flow = flows[index];
      if (index == 0 || network.source(flow) != network.source(flows[index - 1])) {
        distances = search.distances(network.source(flow), prices);
      }
      double saving =
          (paid[flow] - distances[network.target(flow)]) / Math.max(paid[flow], marginals[flow]);
      if (saving > least) {
        found[flow] = search.pathTo(network.target(flow));
      }
      largest = saving > largest ? saving : largest;
    }
    return new CheaperRoutes(found, largest);
  }

  /**
   * The paths worth keeping: those that carry a part of their flow, or cost little more than its
   * best, beside what new routes still save. Minimum rates may need any path, so they keep all.
   */
  IntPredicate promising(PathRates split, double[] prices, CheaperRoutes cheaper) {
    if (network.mix().floored()) {
      return path -> true;
    }
    PathSet paths = split.paths();
    double[] totals = paths.spread(split.totals());
    double[] paid = paths.routes().sumOverPaths(prices);
    double[] least = paths.spread(paths.least(paid));
    return path ->
        split.rates()[path] > totals[path] / 100
            || paid[path] <= least[path] * (1 + cheaper.saving() / 10);
  }

  /** The known paths and the cheaper ones. A flow with any route keeps only the chosen paths. */
  PathSet renewed(PathSet known, IntPredicate kept, CheaperRoutes cheaper) {
    return PathSet.of(
        network.linkCount(),
        network.flowCount(),
        flow -> {
          List<int[]> paths = new ArrayList<>();
          for (int path = known.start(flow); path < known.end(flow); path++) {
            if (!network.anyRoute(flow) || kept.test(path)) {
              paths.add(known.routes().path(path));
            }
          }
          if (cheaper.paths()[flow].length > 0) {
            paths.add(cheaper.paths()[flow]);
          }
          return paths;
        });
  }
}
