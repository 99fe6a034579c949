package org.numsim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The K loop-free paths of least cost between two nodes, by Yen's algorithm (1971) with Lawler's
 * rule that a path is only varied after the point where it left its parent. Of paths with equal
 * cost, those with fewer hops come first. Each search is guided by the true distances to the
 * target, so it visits few nodes. JGraphT's version does not share that work among pairs.
 */
final class LoopFreePaths {
  /** Each hop adds this part of the least positive cost, which breaks ties by hops. */
  private static final double HOP = 1e-9;

  /** A lower bound is reduced by this share, so that rounding cannot put it above the cost. */
  private static final double ROUNDING = 1e-13;

  /**
   * A path that leaves its parent at the hop {@code from}. Most are never needed, so until one is
   * {@code searched} for, it holds its parent's links and a lower bound on its cost.
   */
  private record Deviation(double cost, int[] links, int from, boolean searched)
      implements Comparable<Deviation> {
    @Override
    public int compareTo(Deviation other) {
      return cost != other.cost
          ? Double.compare(cost, other.cost)
          : Arrays.compare(links, other.links);
    }
  }

  private final PathSearch search;
  private final PathSearch backwards;
  private final double[] costs;

  /** For each target that has been asked for, the distance to it from every node. */
  private final double[][] distances;

  private final BitSet visited = new BitSet();
  private final BitSet taken = new BitSet();

  LoopFreePaths(Topology topology) {
    search = PathSearch.forwards(topology);
    backwards = PathSearch.backwards(topology);
    double least =
        topology.links().stream().mapToDouble(Link::cost).filter(c -> c > 0).min().orElse(1);
    costs = topology.links().stream().mapToDouble(link -> link.cost() + HOP * least).toArray();
    distances = new double[topology.nodes().size()][0];
  }

  /** Up to {@code count} paths, beginning with {@code first}, which must be one of least cost. */
  List<int[]> from(int[] first, int source, int target, int count) {
    if (distances[target].length == 0) {
      distances[target] = backwards.distances(target, costs).clone();
    }
    List<int[]> found = new ArrayList<>();
    Queue<Deviation> waiting = new PriorityQueue<>();
    for (Deviation next = new Deviation(0, first, 0, true); next != null; next = waiting.poll()) {
      if (!next.searched()) {
        int[] path = deviate(next.links(), next.from(), found, source, target);
        if (path.length > 0) {
          waiting.add(new Deviation(cost(path), path, next.from(), true));
        }
        continue;
      }
      found.add(next.links());
      if (found.size() == count) {
        break;
      }
      addDeviations(next, source, target, waiting);
    }
    return found;
  }

  private void addDeviations(Deviation parent, int source, int target, Queue<Deviation> waiting) {
    int[] path = parent.links();
    double behind = 0;
    int previous = Routes.NONE;
    int node = source;
    for (int hop = 0; hop < path.length; hop++) {
      if (hop >= parent.from()) {
        double ahead = leastAhead(node, target, previous, path[hop]);
        if (ahead < Double.POSITIVE_INFINITY) {
          waiting.add(new Deviation((behind + ahead) * (1 - ROUNDING), path, hop, false));
        }
      }
      behind += costs[path[hop]];
      previous = node;
      node = search.otherEnd(path[hop], node);
    }
  }

  /** A lower bound on the cost from a node, when one link and one neighbour are not allowed. */
  private double leastAhead(int node, int target, int avoidNode, int avoidLink) {
    double least = Double.POSITIVE_INFINITY;
    for (int link : search.leaving(node)) {
      int to = search.otherEnd(link, node);
      if (link != avoidLink && to != avoidNode) {
        least = Math.min(least, costs[link] + distances[target][to]);
      }
    }
    return least;
  }

  /** The best new path that follows this one for so many hops; no links if there is none. */
  private int[] deviate(int[] path, int hops, List<int[]> found, int source, int target) {
    visited.clear();
    visited.set(source);
    int node = source;
    for (int hop = 0; hop < hops; hop++) {
      node = search.otherEnd(path[hop], node);
      visited.set(node);
    }
    taken.clear();
    for (int[] other : found) {
      if (other.length > hops && Arrays.equals(other, 0, hops, path, 0, hops)) {
        taken.set(other[hops]);
      }
    }
    int[] rest = search.guided(node, target, costs, distances[target], visited, taken);
    if (rest.length == 0) {
      return rest;
    }
    int[] whole = Arrays.copyOf(path, hops + rest.length);
    System.arraycopy(rest, 0, whole, hops, rest.length);
    return whole;
  }

  private double cost(int[] path) {
    double cost = 0;
    for (int link : path) {
      cost += costs[link];
    }
    return cost;
  }
}
