package org.numsim.method.distributed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.PathSearch;
import org.numsim.network.RefusedException;
import org.numsim.network.Topology.Arc;

/**
 * The queues of backpressure, and the hops by which links move traffic between them. Flows with any
 * route share a queue for each destination at each node. Any other flow has a queue of its own
 * before each link of each of its paths, which keeps its traffic on those paths.
 */
final class QueueGraph {
  /** The queue of delivered traffic, which is always empty. */
  static final int DELIVERED = 0;

  private static final long MOST_HOPS = 5_000_000;

  /** A link can move traffic from one queue to another. */
  record Hop(int link, int from, int to) {}

  private final List<Hop> hops = new ArrayList<>();

  /** For each queue, the price of the cheapest way from it to its destination. */
  private final List<Double> remaining = new ArrayList<>(List.of(0.0));

  /** For each queue, how to make its name. Few names are ever asked for. */
  private final List<Supplier<String>> names = new ArrayList<>(List.of(() -> "delivered"));

  private final int[][] entrances;
  private final int sharedQueues;

  /** Lays out the queues of the active flows. */
  QueueGraph(Network network, double[] prices) {
    requireRoom(network);
    entrances = new int[network.flowCount()][0];
    Map<Integer, int[]> byDestination = new HashMap<>();
    for (int flow = 0; flow < entrances.length; flow++) {
      if (network.active(flow) && network.anyRoute(flow)) {
        int[] atNodes =
            byDestination.computeIfAbsent(
                network.target(flow), node -> addDestination(network, node, prices));
        entrances[flow] = new int[] {atNodes[network.source(flow)]};
      }
    }
    sharedQueues = remaining.size();
    for (int flow = 0; flow < entrances.length; flow++) {
      if (network.active(flow) && !network.anyRoute(flow)) {
        entrances[flow] = addPaths(network, flow, prices);
      }
    }
  }

  private static void requireRoom(Network network) {
    long destinations =
        IntStream.range(0, network.flowCount())
            .filter(network::anyRoute)
            .map(network::target)
            .distinct()
            .count();
    double onPaths = Arrays.stream(network.paths().routes().hops()).sum();
    double count = destinations * network.linkCount() + onPaths;
    if (count > MOST_HOPS) {
      throw new RefusedException(
          "backpressure would compare about %s pairs of queues in each round here, and its limit is %s. Use solve, or fewer flows."
              .formatted(Figures.rounded(count, 2), Figures.brief(MOST_HOPS)));
    }
  }

  /** Gives each node's queue. A node that cannot reach the destination has none, and gets −1. */
  private int[] addDestination(Network network, int destination, double[] prices) {
    double[] distances = PathSearch.backwards(network.topology()).distances(destination, prices);
    List<Node> nodes = network.topology().nodes();
    int[] atNodes = new int[distances.length];
    for (int node = 0; node < atNodes.length; node++) {
      boolean reaches = Double.isFinite(distances[node]);
      Node at = nodes.get(node);
      Supplier<String> name = () -> "at " + at.label() + " for " + nodes.get(destination).label();
      atNodes[node] =
          node == destination ? DELIVERED : reaches ? addQueue(distances[node], name) : -1;
    }
    for (Arc arc : network.topology().graph().edgeSet()) {
      if (atNodes[arc.from()] > DELIVERED
          && atNodes[arc.to()] >= 0
          && network.capacity(arc.link()) > 0) {
        hops.add(new Hop(arc.link(), atNodes[arc.from()], atNodes[arc.to()]));
      }
    }
    return atNodes;
  }

  /** Gives the first queue of each of a flow's paths. */
  private int[] addPaths(Network network, int flow, double[] prices) {
    List<int[]> paths = network.paths().ofFlow(flow);
    return IntStream.range(0, paths.size())
        .map(
            k ->
                addPath(
                    paths.get(k),
                    prices,
                    link ->
                        network.flowLabel(flow)
                            + " before "
                            + network.topology().linkLabel(link)
                            + (paths.size() > 1 ? ", path " + (k + 1) : "")))
        .toArray();
  }

  private int addPath(int[] path, double[] prices, IntFunction<String> nameBefore) {
    int next = DELIVERED;
    for (int k = path.length - 1; k >= 0; k--) {
      int link = path[k];
      int queue = addQueue(remaining.get(next) + prices[link], () -> nameBefore.apply(link));
      hops.add(new Hop(link, queue, next));
      next = queue;
    }
    return next;
  }

  private int addQueue(double price, Supplier<String> name) {
    names.add(name);
    remaining.add(price);
    return remaining.size() - 1;
  }

  /** Every hop; its place is its number. */
  Hop[] hops() {
    return hops.toArray(Hop[]::new);
  }

  /** The queues that a flow can put its traffic in: one for each path, or one for any route. */
  int[] entrances(int flow) {
    return entrances[flow];
  }

  /** The lengths of the queues whose differences over V are the given prices. */
  double[] lengths(double v) {
    return remaining.stream().mapToDouble(price -> v * price).toArray();
  }

  /** The queues of flows with any route have the numbers below this one. */
  int sharedQueues() {
    return sharedQueues;
  }

  /** Such as "at A for D", or "x1 before L2". */
  String name(int queue) {
    return names.get(queue).get();
  }

  /** So many queues by their names, the sources' own first. */
  Map<String, Integer> first(int most) {
    Map<String, Integer> first = new LinkedHashMap<>();
    IntStream.concat(
            Arrays.stream(entrances).flatMapToInt(Arrays::stream),
            IntStream.range(DELIVERED + 1, names.size()))
        .distinct()
        .limit(most)
        .forEach(queue -> first.putIfAbsent(name(queue), queue));
    return first;
  }
}
