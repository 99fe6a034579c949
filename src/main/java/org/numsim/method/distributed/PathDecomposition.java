package org.numsim.method.distributed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.numsim.method.distributed.QueueGraph.Hop;

/**
 * Turns the traffic on the hops between shared queues into paths. Backpressure sends some traffic
 * round in circles, which delivers nothing, so that is taken out first.
 */
final class PathDecomposition {
  /** What is left of a rate below this share of it is a rounding error. */
  private static final double NEGLIGIBLE = 1e-9;

  /** A path, as its links, and the traffic on it. */
  record UsedPath(int[] links, double rate) {}

  private final Hop[] hops;

  /** For each queue, the numbers of the hops that leave it. */
  private final int[][] leaving;

  /** The hops of the walk that is being followed. It never visits a queue twice. */
  private final int[] walk;

  private final boolean[] noQueues;
  private double[] traffic = {};

  PathDecomposition(QueueGraph graph) {
    hops = graph.hops();
    leaving = new int[graph.sharedQueues()][0];
    walk = new int[leaving.length];
    noQueues = new boolean[leaving.length];
    for (int hop = 0; hop < hops.length && hops[hop].from() < leaving.length; hop++) {
      int[] more = Arrays.copyOf(leaving[hops[hop].from()], leaving[hops[hop].from()].length + 1);
      more[more.length - 1] = hop;
      leaving[hops[hop].from()] = more;
    }
  }

  /** Starts on this traffic, one number for each hop, and uses the array up. */
  void start(double[] onHops) {
    traffic = onHops;
    cancelReturns();
    boolean[] acyclic = new boolean[leaving.length];
    for (int queue = 0; queue < leaving.length; queue++) {
      cancelCycles(queue, acyclic);
    }
  }

  /** Traffic that comes straight back goes first, or it could be joined into longer detours. */
  private void cancelReturns() {
    for (int[] fromQueue : leaving) {
      for (int hop : fromQueue) {
        for (int back : leaving[hops[hop].to()]) {
          if (hops[back].to() == hops[hop].from()) {
            double both = Math.min(traffic[hop], traffic[back]);
            traffic[hop] -= both;
            traffic[back] -= both;
          }
        }
      }
    }
  }

  /** A depth-first search, which marks each queue from which no cycle can be reached any more. */
  private void cancelCycles(int first, boolean[] acyclic) {
    int length = 0;
    while (!acyclic[first]) {
      int queue = length == 0 ? first : hops[walk[length - 1]].to();
      int hop = busiest(queue, acyclic);
      if (hop < 0) {
        acyclic[queue] = true;
        length--;
      } else {
        walk[length++] = hop;
        int start = 0;
        while (start < length && hops[walk[start]].from() != hops[hop].to()) {
          start++;
        }
        if (start < length) {
          take(start, length, Double.POSITIVE_INFINITY);
          length = start;
        }
      }
    }
  }

  /**
   * Takes paths from a queue for up to this rate. They carry less if some of the traffic is still
   * in the queues.
   */
  List<UsedPath> paths(int entrance, double rate) {
    List<UsedPath> paths = new ArrayList<>();
    double left = rate;
    while (left > NEGLIGIBLE * rate && busiest(entrance, noQueues) >= 0) {
      int length = 0;
      for (int hop = busiest(entrance, noQueues);
          hop >= 0;
          hop = busiest(hops[hop].to(), noQueues)) {
        walk[length++] = hop;
      }
      if (hops[walk[length - 1]].to() == QueueGraph.DELIVERED) {
        double taken = take(0, length, left);
        left -= taken;
        if (taken > NEGLIGIBLE * rate) {
          int[] links = new int[length];
          Arrays.setAll(links, k -> hops[walk[k]].link());
          paths.add(new UsedPath(links, taken));
        }
      } else {
        traffic[walk[length - 1]] = 0;
      }
    }
    return paths;
  }

  /** The hop with most traffic out of a queue, or −1 if there is none. */
  private int busiest(int queue, boolean[] avoided) {
    int best = -1;
    for (int hop : leaving[queue]) {
      if (traffic[hop] > (best < 0 ? 0 : traffic[best]) && !avoided[hops[hop].to()]) {
        best = hop;
      }
    }
    return best;
  }

  /** Takes as much as it can, up to a limit, from every hop of a part of the walk. */
  private double take(int from, int to, double most) {
    double taken = most;
    for (int k = from; k < to; k++) {
      taken = Math.min(taken, traffic[walk[k]]);
    }
    for (int k = from; k < to; k++) {
      traffic[walk[k]] -= taken;
    }
    return taken;
  }
}
