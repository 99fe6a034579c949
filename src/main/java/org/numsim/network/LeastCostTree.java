package org.numsim.network;

import java.util.Arrays;
import java.util.Comparator;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.MaskSubgraph;
import org.numsim.network.Topology.Arc;

/**
 * Least-cost paths from one source at a time, over the links that are up.
 *
 * <p>Among paths of equal cost it takes the one with fewest hops, then the one whose nodes come
 * first in the topology's order, then the earlier of parallel links. So routes depend neither on
 * the order in which a file lists its links nor on the insides of a heap. Dijkstra's algorithm
 * gives the distances, and a breadth-first walk over the arcs that attain them applies the rule.
 */
final class LeastCostTree {
  /** Costs that differ by less than this fraction tie, as 0.1 + 0.2 and 0.3 should. */
  private static final double TIE = 1e-12;

  private final Graph<Integer, Arc> live;
  private final Arc[][] outgoing;
  private final double[] costs;
  private final boolean equalCosts;
  private final double[] distance;
  private final int[] queue;
  private final int[] previousNode;
  private final int[] previousLink;

  LeastCostTree(Topology topology) {
    int nodes = topology.nodes().size();
    live =
        new MaskSubgraph<>(
            topology.graph(),
            node -> false,
            arc -> topology.links().get(arc.link()).capacity() == 0);
    outgoing = new Arc[nodes][];
    Comparator<Arc> order = Comparator.comparingInt(Arc::to).thenComparingInt(Arc::link);
    Arrays.setAll(
        outgoing, n -> live.outgoingEdgesOf(n).stream().sorted(order).toArray(Arc[]::new));
    costs = topology.links().stream().mapToDouble(Link::cost).toArray();
    equalCosts = Arrays.stream(costs).allMatch(cost -> cost == costs[0]);
    distance = new double[nodes];
    queue = new int[nodes];
    previousNode = new int[nodes];
    previousLink = new int[nodes];
  }

  /** Finds the paths from {@code source}. O(links), times log(nodes) if costs differ. */
  void grow(int source) {
    if (!equalCosts) {
      SingleSourcePaths<Integer, Arc> paths = new DijkstraShortestPath<>(live).getPaths(source);
      Arrays.setAll(distance, paths::getWeight);
    }
    Arrays.fill(previousNode, Routes.NONE);
    previousNode[source] = source;
    queue[0] = source;
    int tail = 1;
    for (int head = 0; head < tail; head++) {
      for (Arc arc : outgoing[queue[head]]) {
        if (previousNode[arc.to()] == Routes.NONE && (equalCosts || attainsDistance(arc))) {
          previousNode[arc.to()] = arc.from();
          previousLink[arc.to()] = arc.link();
          queue[tail++] = arc.to();
        }
      }
    }
  }

  private boolean attainsDistance(Arc arc) {
    return distance[arc.from()] + costs[arc.link()] <= distance[arc.to()] * (1 + TIE);
  }

  /** The node before this one on its path, or {@link Routes#NONE} if it has no path. */
  int previousNode(int node) {
    return previousNode[node];
  }

  /** The link by which the path reaches this node. */
  int previousLink(int node) {
    return previousLink[node];
  }
}
