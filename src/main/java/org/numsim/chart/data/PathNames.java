package org.numsim.chart.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Topology;

/** Short names that tell the paths of one flow apart. */
@API(status = API.Status.INTERNAL)
public final class PathNames {
  private static final int NAMED_NODES = 3;

  private PathNames() {}

  /**
   * Names paths by the nodes on their way, without those that all of them pass if there are many.
   * Where that does not tell them apart, it names their links.
   */
  public static List<String> of(Network network, List<int[]> paths) {
    if (network.links().stream().allMatch(link -> link.from() != null)) {
      List<String> names = byNodes(network.topology(), paths);
      if (names.stream().distinct().count() == names.size()) {
        return names;
      }
    }
    return paths.stream().map(path -> String.join(" ", FlowPath.ids(network, path))).toList();
  }

  private static List<String> byNodes(Topology topology, List<int[]> paths) {
    List<List<String>> stops = paths.stream().map(path -> stops(topology, path)).toList();
    List<String> names = new ArrayList<>();
    for (List<String> own : stops) {
      List<String> special =
          own.stream().filter(node -> !stops.stream().allMatch(all -> all.contains(node))).toList();
      List<String> named = own.size() > NAMED_NODES && !special.isEmpty() ? special : own;
      names.add(own.isEmpty() ? "direct" : "via " + String.join(", ", named));
    }
    return names;
  }

  /** The labels of the nodes at which one link of a path meets the next. */
  private static List<String> stops(Topology topology, int[] path) {
    return IntStream.range(1, path.length)
        .boxed()
        .flatMap(
            hop -> {
              Link before = topology.links().get(path[hop - 1]);
              Link after = topology.links().get(path[hop]);
              return Stream.of(before.to(), before.from())
                  .filter(id -> id != null && (id.equals(after.from()) || id.equals(after.to())))
                  .limit(1);
            })
        .map(id -> topology.nodes().get(topology.nodeNumber(id)).label())
        .toList();
  }
}
