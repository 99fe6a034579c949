package org.numsim.network;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the paths that flows may use, once for all times at which the same links are up. */
final class CandidatePaths {
  private static final int FLOWS_PER_REPORT = 256;

  /** Every flow's first path, whether or not the flow is running. */
  private final Routes firstPaths;

  private @Nullable PathSet all;

  CandidatePaths(Routes firstPaths) {
    this.firstPaths = firstPaths;
  }

  Routes firstPaths() {
    return firstPaths;
  }

  /** The paths of the flows that are active in this network. */
  synchronized PathSet of(Network network, Progress progress) {
    if (all == null) {
      LoopFreePaths search = new LoopFreePaths(network.topology());
      all =
          PathSet.of(
              network.linkCount(),
              network.flowCount(),
              flow -> {
                if (flow % FLOWS_PER_REPORT == 0) {
                  progress.report("Routing", (double) flow / network.flowCount());
                }
                return find(network, flow, search);
              });
    }
    PathSet found = all;
    for (int flow = 0; flow < network.flowCount(); flow++) {
      if (!network.active(flow) && found.end(flow) > found.start(flow)) {
        return PathSet.of(
            network.linkCount(),
            network.flowCount(),
            each -> network.active(each) ? found.ofFlow(each) : List.of());
      }
    }
    return found;
  }

  private List<int[]> find(Network network, int flow, LoopFreePaths search) {
    if (network.source(flow) == Routes.NONE) {
      return network.table().givenPaths(flow).stream()
          .filter(path -> Arrays.stream(path).allMatch(link -> network.capacity(link) > 0))
          .toList();
    }
    int[] first = firstPaths.path(flow);
    if (first.length == 0) {
      return List.of();
    }
    return network.anyRoute(flow) || network.pathLimit(flow) == 1
        ? List.of(first)
        : search.from(first, network.source(flow), network.target(flow), network.pathLimit(flow));
  }
}
