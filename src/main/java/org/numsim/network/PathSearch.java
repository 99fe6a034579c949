package org.numsim.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.apiguardian.api.API;
import org.numsim.network.Topology.Arc;

/**
 * Dijkstra's algorithm over the links that are up, with weights that differ from call to call, such
 * as prices. It reuses its arrays, so use it from one thread. A search costs O(links · log nodes).
 */
@API(status = API.Status.INTERNAL)
public final class PathSearch {
  private static final BitSet NOTHING = new BitSet();

  /** For each node, the links that leave it. */
  private final int[][] leaving;

  /** For each link, the sum of its two nodes' numbers, so that one end gives the other. */
  private final int[] ends;

  private final double[] distance;
  private final int[] previousLink;
  private final NodeQueue queue;
  private int origin;

  private PathSearch(Topology topology, boolean reversed) {
    int nodes = topology.nodes().size();
    ends = new int[topology.links().size()];
    topology.graph().edgeSet().forEach(arc -> ends[arc.link()] = arc.from() + arc.to());
    leaving = new int[nodes][];
    Arrays.setAll(
        leaving,
        node ->
            (reversed
                    ? topology.graph().incomingEdgesOf(node)
                    : topology.graph().outgoingEdgesOf(node))
                .stream()
                    .filter(arc -> topology.links().get(arc.link()).capacity() > 0)
                    .sorted(Comparator.comparingInt(Arc::to).thenComparingInt(Arc::link))
                    .mapToInt(Arc::link)
                    .toArray());
    distance = new double[nodes];
    previousLink = new int[nodes];
    queue = new NodeQueue();
  }

  /** Searches along the links, for paths from a node. */
  public static PathSearch forwards(Topology topology) {
    return new PathSearch(topology, false);
  }

  /** Searches against the links, for paths to a node. */
  public static PathSearch backwards(Topology topology) {
    return new PathSearch(topology, true);
  }

  /** For each flow, the price of the cheapest path that it may take; 0 if it is inactive. */
  public static double[] cheapest(Network network, double[] prices) {
    double[] cheapest = network.paths().least(network.paths().routes().sumOverPaths(prices));
    double[][] fromSource = new double[network.topology().nodes().size()][0];
    PathSearch search = null;
    for (int flow = 0; flow < cheapest.length; flow++) {
      if (network.anyRoute(flow) && network.active(flow)) {
        int source = network.source(flow);
        if (fromSource[source].length == 0) {
          search = search == null ? forwards(network.topology()) : search;
          fromSource[source] = search.distances(source, prices).clone();
        }
        cheapest[flow] = fromSource[source][network.target(flow)];
      }
    }
    return cheapest;
  }

  /** The least weight of a path to every node, in an array that the next search overwrites. */
  public double[] distances(int source, double[] weights) {
    search(source, -1, weights, new double[distance.length], NOTHING, NOTHING);
    return distance;
  }

  /** The links of the last search's path to this node; none if it did not get there. */
  public int[] pathTo(int target) {
    int hops = 0;
    for (int at = target; at != origin && distance[at] < Double.POSITIVE_INFINITY; hops++) {
      at = otherEnd(previousLink[at], at);
    }
    int[] path = new int[hops];
    for (int at = target; hops > 0; at = otherEnd(path[hops], at)) {
      path[--hops] = previousLink[at];
    }
    return path;
  }

  /** The node that a link leads to from this one. */
  public int otherEnd(int link, int node) {
    return ends[link] - node;
  }

  /** The links that leave a node, in the order of the nodes that they lead to. Do not write. */
  int[] leaving(int node) {
    return leaving[node];
  }

  /** The A* search: {@code ahead} has a lower bound on each node's distance to the target. */
  int[] guided(
      int source,
      int target,
      double[] weights,
      double[] ahead,
      BitSet avoidNodes,
      BitSet avoidLinks) {
    search(source, target, weights, ahead, avoidNodes, avoidLinks);
    return pathTo(target);
  }

  private void search(
      int source,
      int target,
      double[] weights,
      double[] ahead,
      BitSet avoidNodes,
      BitSet avoidLinks) {
    origin = source;
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[source] = 0;
    queue.clear();
    queue.add(ahead[source], source);
    while (!queue.isEmpty()) {
      double key = queue.leastKey();
      int node = queue.poll();
      if (node == target) {
        return;
      }
      if (key > distance[node] + ahead[node]) {
        continue;
      }
      for (int link : leaving[node]) {
        int to = otherEnd(link, node);
        double through = distance[node] + weights[link];
        if (through < distance[to]
            && ahead[to] < Double.POSITIVE_INFINITY
            && !avoidNodes.get(to)
            && !avoidLinks.get(link)) {
          distance[to] = through;
          previousLink[to] = link;
          queue.add(through + ahead[to], to);
        }
      }
    }
  }
}
