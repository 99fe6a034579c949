package org.numsim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numsim.dual.algebra.WorkerPool;

/** Finds the paths that flows may use, once for all times at which the same links are up. */
final class CandidatePaths {
  /** The paths of so many flows are found side by side, and then stored in order. */
  private static final int BATCH = 2048;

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
  synchronized PathSet of(Network network, int threads, Progress progress) {
    if (all == null) {
      all = findAll(network, threads, progress);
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

  private PathSet findAll(Network network, int threads, Progress progress) {
    int flowCount = network.flowCount();
    LoopFreePaths[] searches = new LoopFreePaths[flowCount > BATCH ? threads : 1];
    Arrays.setAll(searches, thread -> new LoopFreePaths(network.topology()));
    List<List<int[]>> batch = new ArrayList<>(Collections.nCopies(BATCH, List.of()));
    try (WorkerPool workers = new WorkerPool(searches.length)) {
      return PathSet.of(
          network.linkCount(),
          flowCount,
          flow -> {
            if (flow % BATCH == 0) {
              progress.report("Routing", (double) flow / flowCount);
              int size = Math.min(BATCH, flowCount - flow);
              workers.each(
                  searches.length,
                  thread -> {
                    for (int k = thread; k < size; k += searches.length) {
                      batch.set(k, find(network, flow + k, searches[thread]));
                    }
                  });
            }
            return batch.get(flow % BATCH);
          });
    }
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
