package org.numsim.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Topology.Arc;

/**
 * Least-cost paths from one source at a time, over the links that are up.
 *
 * <p>Among paths of equal cost it takes the one with fewest hops, then the one whose nodes come
 * first in the topology's order, then the earlier of parallel links. So routes depend neither on
 * the order in which a file lists its links nor on how a heap breaks ties. Dijkstra's algorithm
 * gives the distances, and a breadth-first walk over the arcs on least-cost paths applies the rule.
 */
final class LeastCostTree {
  /** Costs that differ by less than this fraction count as equal, such as 0.1 + 0.2 and 0.3. */
  private static final double TIE = 1e-12;

  /** Null when all costs are equal, and the walk alone finds the paths. */
  private final @Nullable ShortestPathAlgorithm<Integer, DefaultWeightedEdge> dijkstra;

  private final Arc[][] outgoing;
  private final double[] costs;

  private final double[] distance;
  private final int[] queue;
  private final int[] previousNode;
  private final int[] previousLink;
  private int tail;

  LeastCostTree(Topology topology) {
    int nodes = topology.nodes().size();
    costs = topology.links().stream().mapToDouble(Link::cost).toArray();
    boolean equalCosts = Arrays.stream(costs).allMatch(cost -> cost == costs[0]);
    outgoing = new Arc[nodes][];
    Arrays.setAll(outgoing, node -> liveArcsFrom(node, topology));
    dijkstra = equalCosts ? null : new IntVertexDijkstraShortestPath<>(weighted());
    distance = new double[nodes];
    queue = new int[nodes];
    previousNode = new int[nodes];
    previousLink = new int[nodes];
  }

  private static Arc[] liveArcsFrom(int node, Topology topology) {
    return topology.graph().outgoingEdgesOf(node).stream()
        .filter(arc -> topology.links().get(arc.link()).capacity() > 0)
        .sorted(Comparator.comparingInt(Arc::to).thenComparingInt(Arc::link))
        .toArray(Arc[]::new);
  }

  /** A copy with JGraphT's own edges, which it walks without a hash look-up for each. */
  private Graph<Integer, DefaultWeightedEdge> weighted() {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.range(0, outgoing.length).forEach(graph::addVertex);
    Arrays.stream(outgoing)
        .flatMap(Arrays::stream)
        .forEach(arc -> Graphs.addEdge(graph, arc.from(), arc.to(), costs[arc.link()]));
    return graph;
  }

  /** Finds the paths from {@code source}. O(links), times log(nodes) if costs differ. */
  void grow(int source) {
    if (dijkstra != null) {
      Arrays.setAll(distance, dijkstra.getPaths(source)::getWeight);
    }
    Arrays.fill(previousNode, Routes.NONE);
    previousNode[source] = source;
    queue[0] = source;
    tail = 1;
    for (int head = 0; head < tail; head++) {
      for (Arc arc : outgoing[queue[head]]) {
        if (previousNode[arc.to()] == Routes.NONE && (dijkstra == null || attainsDistance(arc))) {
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

  /** The source, then the nodes that have a path, by their number of hops. */
  int[] reached() {
    return Arrays.copyOf(queue, tail);
  }

  /** The node before this one on its path. */
  int previousNode(int node) {
    return previousNode[node];
  }

  /** The link by which the path reaches this node. */
  int previousLink(int node) {
    return previousLink[node];
  }
}
