package org.numsim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The K loop-free paths of least cost between two nodes, by Yen's algorithm (1971) with Lawler's
 * rule that a path is only varied after the point where it left its parent. Of paths with equal
 * cost, those with fewer hops come first. Each search is guided by the true distances to the
 * target, so it visits few nodes. JGraphT's version does not share that work among pairs.
 */
final class LoopFreePaths {
  /** Each hop adds this part of the least positive cost, which breaks ties by hops. */
  private static final double HOP = 1e-9;

  /** A path, and the index of its first arc that differs from the path that it came from. */
  private record Deviation(double cost, int[] links, int from) {}

  private final PathSearch search;
  private final PathSearch backwards;
  private final double[] costs;

  /** For each target that has been asked for, the distance to it from every node. */
  private final double[][] distances;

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
    NavigableSet<Deviation> waiting =
        new TreeSet<>(
            Comparator.comparingDouble(Deviation::cost)
                .thenComparing(Deviation::links, Arrays::compare));
    for (Deviation next = new Deviation(0, first, 0); next != null; next = waiting.pollFirst()) {
      found.add(next.links());
      if (found.size() == count) {
        break;
      }
      addDeviations(next, found, source, target, waiting);
    }
    return found;
  }

  private void addDeviations(
      Deviation parent,
      List<int[]> found,
      int source,
      int target,
      NavigableSet<Deviation> waiting) {
    int[] path = parent.links();
    BitSet visited = new BitSet();
    int node = source;
    for (int hop = 0; hop < path.length; hop++) {
      if (hop >= parent.from()) {
        BitSet taken = new BitSet();
        for (int[] other : found) {
          if (other.length > hop && Arrays.equals(other, 0, hop, path, 0, hop)) {
            taken.set(other[hop]);
          }
        }
        int[] rest = search.guided(node, target, costs, distances[target], visited, taken);
        if (rest.length > 0) {
          int[] whole = Arrays.copyOf(path, hop + rest.length);
          System.arraycopy(rest, 0, whole, hop, rest.length);
          waiting.add(new Deviation(cost(whole), whole, hop));
        }
      }
      visited.set(node);
      node = search.otherEnd(path[hop], node);
    }
  }

  private double cost(int[] path) {
    double cost = 0;
    for (int link : path) {
      cost += costs[link];
    }
    return cost;
  }
}
