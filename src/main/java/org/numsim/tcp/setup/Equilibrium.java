package org.numsim.tcp.setup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apiguardian.api.API;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.LinkQueue;
import org.numsim.tcp.queue.QueueLaw.RestState;

/**
 * The state in which no window and no queue moves, found from the laws alone with no simulation.
 * Reno's utility depends on its round trip, and so on the queues, which is why this comes before
 * the implied problem. Each link in turn takes the resting state at which its flows just fill it; a
 * sweep costs a few dozen passes over the hops.
 */
@API(status = API.Status.INTERNAL)
public final class Equilibrium {
  private static final double SETTLED = 1e-12;
  private static final int MOST_EVALUATIONS = 5000;

  /** Demand is unbounded at a price of 0; it is cut off at this many times the capacity. */
  private static final double MOST_DEMAND = 1e3;

  /** Links that carry the same flows by the same law move as one, as they do when simulated. */
  private record IdenticalLinks(LinkQueue queue, List<Integer> flows) {}

  private final TcpSource[] sources;
  private final LinkQueue[] queues;
  private final int[][] users;
  private final RestState[] rests;
  private final double[] delays;
  private final double[] marks;
  private final BrentSolver brent = new BrentSolver(1e-15, Double.MIN_NORMAL, 0);
  private double moved = 1;

  /**
   * Sweeps until no link moves, or {@code mostSweeps} times.
   *
   * @param users each link's flows
   */
  public Equilibrium(TcpSource[] sources, LinkQueue[] queues, int[][] users, int mostSweeps) {
    this.sources = sources;
    this.queues = queues;
    this.users = users;
    this.rests = new RestState[queues.length];
    this.delays = new double[sources.length];
    this.marks = new double[sources.length];
    Arrays.fill(rests, RestState.EMPTY);
    Map<IdenticalLinks, int[]> groups = new LinkedHashMap<>();
    for (int link = 0; link < queues.length; link++) {
      if (users[link].length > 0) {
        groups.merge(
            new IdenticalLinks(queues[link], Arrays.stream(users[link]).boxed().toList()),
            new int[] {link},
            (some, more) -> IntStream.concat(Arrays.stream(some), Arrays.stream(more)).toArray());
      }
    }
    for (int sweep = 0; sweep < mostSweeps && moved > SETTLED; sweep++) {
      moved = 0;
      for (int[] group : groups.values()) {
        moved = Math.max(moved, settle(group));
      }
    }
  }

  /**
   * Brings some identical links to rest while the others are fixed, and gives their earlier
   * imbalance.
   */
  private double settle(int[] group) {
    RestState before = rests[group[0]];
    double excess = excess(group, before);
    if (Math.abs(excess) <= SETTLED || (excess < 0 && before.equals(RestState.EMPTY))) {
      return 0;
    }
    RestState after = balanced(group);
    for (int link : group) {
      rests[link] = after;
      for (int flow : users[link]) {
        delays[flow] += queues[link].delay(after.queue() - before.queue());
        marks[flow] += after.price() - before.price();
      }
    }
    return after.equals(before) ? 0 : Math.abs(excess);
  }

  private RestState balanced(int[] group) {
    List<RestState> corners = queues[group[0]].rests();
    for (int k = 0; k < corners.size(); k++) {
      RestState upper = corners.get(k);
      if (excess(group, upper) <= 0) {
        if (k == 0) {
          return upper;
        }
        RestState lower = corners.get(k - 1);
        UnivariateFunction along =
            part -> excess(group, part == 1 ? upper : lower.towards(upper, part));
        return lower.towards(upper, brent.solve(MOST_EVALUATIONS, along, 0, 1));
      }
    }
    return corners.get(corners.size() - 1);
  }

  /** By what part of the capacity the load that gets through would exceed it, in a given state. */
  private double excess(int[] group, RestState tried) {
    LinkQueue queue = queues[group[0]];
    RestState present = rests[group[0]];
    double moreDelay = group.length * queue.delay(tried.queue() - present.queue());
    double moreMarks = group.length * (tried.price() - present.price());
    double load = 0;
    for (int flow : users[group[0]]) {
      double demand = sources[flow].demand(delays[flow] + moreDelay, marks[flow] + moreMarks);
      load += Math.min(demand / queue.capacity(), MOST_DEMAND);
    }
    return load * (1 - tried.loss()) - 1;
  }

  /** By what part of its capacity the worst link was off in the last sweep. */
  public double imbalance() {
    return moved;
  }

  /** A flow's rate in packets a second, if it has a path. */
  public double rate(int flow) {
    return sources[flow].demand(delays[flow], marks[flow]);
  }

  public double roundTrip(int flow) {
    return sources[flow].propagation() + Math.max(delays[flow], 0);
  }

  /** The part of a link's load that overflows. */
  public double loss(int link) {
    return rests[link].loss();
  }
}
