package org.numsim.tcp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.numsim.tcp.QueueLaw.Rest;

/**
 * The state in which no window and no queue moves, found from the laws alone with no simulation.
 * Reno's utility depends on its round trip, and so on the queues, which is why this comes before
 * the implied problem. Each link in turn takes the resting state at which its flows just fill it; a
 * sweep costs a few dozen passes over the hops.
 */
final class Equilibrium {
  private static final double SETTLED = 1e-12;
  private static final int MOST_EVALUATIONS = 5000;

  /** Demand is unbounded at a price of 0; this many capacities are as good as that. */
  private static final double GLUT = 1e3;

  /** Links that carry the same flows by the same law move as one, as they do when simulated. */
  private record Twins(Queue queue, List<Integer> flows) {}

  private final Source[] sources;
  private final Queue[] queues;
  private final int[][] users;
  private final Rest[] rests;
  private final double[] delays;
  private final double[] marks;
  private final BrentSolver brent = new BrentSolver(1e-15, Double.MIN_NORMAL, 0);
  private double moved = 1;

  /**
   * Sweeps until no link moves, or {@code mostSweeps} times.
   *
   * @param users each link's flows
   */
  Equilibrium(Source[] sources, Queue[] queues, int[][] users, int mostSweeps) {
    this.sources = sources;
    this.queues = queues;
    this.users = users;
    this.rests = new Rest[queues.length];
    this.delays = new double[sources.length];
    this.marks = new double[sources.length];
    Arrays.fill(rests, Rest.EMPTY);
    Map<Twins, int[]> groups = new LinkedHashMap<>();
    for (int link = 0; link < queues.length; link++) {
      if (users[link].length > 0) {
        groups.merge(
            new Twins(queues[link], Arrays.stream(users[link]).boxed().toList()),
            new int[] {link},
            (some, more) -> IntStream.concat(Arrays.stream(some), Arrays.stream(more)).toArray());
      }
    }
    for (int sweep = 0; sweep < mostSweeps && moved > SETTLED; sweep++) {
      moved = 0;
      for (int[] twins : groups.values()) {
        moved = Math.max(moved, settle(twins));
      }
    }
  }

  /** Brings some twins to rest with the other links held, and says how far off their load was. */
  private double settle(int[] twins) {
    Rest before = rests[twins[0]];
    double excess = excess(twins, before);
    if (Math.abs(excess) <= SETTLED || (excess < 0 && before.equals(Rest.EMPTY))) {
      return 0;
    }
    Rest after = balanced(twins);
    for (int link : twins) {
      rests[link] = after;
      for (int flow : users[link]) {
        delays[flow] += queues[link].delay(after.queue() - before.queue());
        marks[flow] += after.price() - before.price();
      }
    }
    return after.equals(before) ? 0 : Math.abs(excess);
  }

  private Rest balanced(int[] twins) {
    List<Rest> corners = queues[twins[0]].rests();
    for (int k = 0; k < corners.size(); k++) {
      Rest upper = corners.get(k);
      if (excess(twins, upper) <= 0) {
        if (k == 0) {
          return upper;
        }
        Rest lower = corners.get(k - 1);
        UnivariateFunction along =
            part -> excess(twins, part == 1 ? upper : lower.towards(upper, part));
        return lower.towards(upper, brent.solve(MOST_EVALUATIONS, along, 0, 1));
      }
    }
    return corners.get(corners.size() - 1);
  }

  /** By what part of the capacity the load that gets through would exceed it, in a given state. */
  private double excess(int[] twins, Rest tried) {
    Queue queue = queues[twins[0]];
    Rest present = rests[twins[0]];
    double moreDelay = twins.length * queue.delay(tried.queue() - present.queue());
    double moreMarks = twins.length * (tried.price() - present.price());
    double load = 0;
    for (int flow : users[twins[0]]) {
      double demand = sources[flow].demand(delays[flow] + moreDelay, marks[flow] + moreMarks);
      load += Math.min(demand / queue.capacity(), GLUT);
    }
    return load * (1 - tried.loss()) - 1;
  }

  /** By what part of its capacity the worst link was off in the last sweep. */
  double imbalance() {
    return moved;
  }

  /** A flow's rate in packets a second, if it has a path. */
  double rate(int flow) {
    return sources[flow].demand(delays[flow], marks[flow]);
  }

  double roundTrip(int flow) {
    return sources[flow].propagation() + Math.max(delays[flow], 0);
  }

  /** The part of a link's load that overflows. */
  double loss(int link) {
    return rests[link].loss();
  }
}
