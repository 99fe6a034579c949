package org.numsim.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.NetworkBuilder;
import org.numsim.network.Node;
import org.numsim.network.Progress;
import org.numsim.network.Route;
import org.numsim.network.Topology;

/**
 * The three-level fat tree of k-port switches. Each flow takes one of its shortest paths at random,
 * as ECMP would: least-cost routing breaks every tie the same way, and would use one core switch.
 */
final class FatTree {
  private final int half;
  private final int hosts;
  private final List<Node> nodes = new ArrayList<>();

  /**
   * The upward links are at even indices, each followed by its reverse. The hosts' links come
   * first, then those of the edge switches, then those of the aggregation switches.
   */
  private final List<Link> links = new ArrayList<>();

  FatTree(int ports) {
    half = ports / 2;
    hosts = ports * half * half;
    level("h", hosts, 0);
    level("e", ports * half, 1);
    level("a", ports * half, 2);
    level("c", half * half, 3);
    for (int host = 0; host < hosts; host++) {
      Shapes.join(links, "h" + host, "e" + host / half);
    }
    for (int uplink = 0; uplink < hosts; uplink++) {
      int edge = uplink / half;
      Shapes.join(links, "e" + edge, "a" + (edge / half * half + uplink % half));
    }
    for (int uplink = 0; uplink < hosts; uplink++) {
      int aggregation = uplink / half;
      Shapes.join(links, "a" + aggregation, "c" + (aggregation % half * half + uplink % half));
    }
  }

  private void level(String prefix, int count, int height) {
    for (int i = 0; i < count; i++) {
      nodes.add(Shapes.node(prefix + i, (i + 0.5) * hosts / count, height * hosts / 6.0));
    }
  }

  long hostPairs() {
    return (long) hosts * (hosts - 1);
  }

  Network withFlows(long flows, long seed) {
    Random random = new Random(seed);
    NetworkBuilder builder = new NetworkBuilder(new Topology(nodes, links));
    for (long pair : NodePairs.choose(hostPairs(), flows, random)) {
      int from = (int) (pair / (hosts - 1));
      int other = (int) (pair % (hosts - 1));
      int to = other < from ? other : other + 1;
      List<String> path = path(from, to, random.nextInt(half), random.nextInt(half));
      builder.add(new Flow(Flow.pairId("h" + from, "h" + to), new Route.Over(path)));
    }
    return builder.build(Progress.NONE);
  }

  private List<String> path(int from, int to, int aggregation, int core) {
    int levels = from / half == to / half ? 1 : from / (half * half) == to / (half * half) ? 2 : 3;
    List<String> path = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      path.add(links.get(uplink(level, from, aggregation, core)).id());
    }
    for (int level = levels - 1; level >= 0; level--) {
      path.add(links.get(uplink(level, to, aggregation, core) + 1).id());
    }
    return path;
  }

  /** The place in {@code links} of the link that leaves this level on a host's way up. */
  private int uplink(int level, int host, int aggregation, int core) {
    int pod = host / (half * half);
    int within =
        switch (level) {
          case 0 -> host;
          case 1 -> host / half * half + aggregation;
          default -> (pod * half + aggregation) * half + core;
        };
    return 2 * (level * hosts + within);
  }
}
