package org.numsim.tcp.setup;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apiguardian.api.API;
import org.numsim.network.Routes;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.LinkQueue;
import org.numsim.tcp.queue.QueueLaw.RestState;

/**
 * The state in which no window and no queue moves, found from the laws alone with no simulation.
 * Reno's utility depends on its round trip, and so on the queues, which is why this comes before
 * the implied problem. Each link in turn, from the sources onwards, takes the resting state at
 * which its flows just fill it; a sweep costs a few dozen passes over the hops. Before each sweep,
 * the subflows of LIA and OLIA take the increases that their last rates give them.
 */
@API(status = API.Status.INTERNAL)
public final class Equilibrium {
  private static final double SETTLED = 1e-12;
  private static final int MOST_EVALUATIONS = 5000;

  /** Demand is unbounded at a price of 0; it is cut off at this many times the capacity. */
  private static final double MOST_DEMAND = 1e3;

  /** What each subflow acts as in the present sweep. */
  private final TcpSource[] sources;

  private final LinkQueue[] queues;
  private final Routes routes;
  private final int[][] users;
  private final RestState[] rests;
  private final double[] delays;
  private final double[] marks;
  private final BrentSolver brent = new BrentSolver(1e-15, Double.MIN_NORMAL, 0);
  private double moved = 1;
  private boolean anyLoss;

  /**
   * Sweeps until no link moves, or {@code mostSweeps} times.
   *
   * @param users each link's subflows
   */
  public Equilibrium(
      TcpSource[] sources, LinkQueue[] queues, Subflows subflows, int[][] users, int mostSweeps) {
    this.routes = subflows.routes();
    this.sources = sources.clone();
    this.queues = queues;
    this.users = users;
    this.rests = new RestState[queues.length];
    this.delays = new double[sources.length];
    this.marks = new double[sources.length];
    Arrays.fill(rests, RestState.EMPTY);
    int[] order = LinkOrder.upstreamFirst(routes, sources.length);
    List<CoupledSource> coupled = CoupledSource.all(subflows, sources);
    for (int sweep = 0; sweep < mostSweeps && moved > SETTLED; sweep++) {
      moved = coupled.isEmpty() ? 0 : couple(coupled, sweep == 0);
      for (int link : order) {
        moved = Math.max(moved, settle(link));
      }
    }
  }

  /**
   * Couples the subflows at their present rates, or at first at equal ones. Gives the largest
   * change of a rate that follows, as a part of its last link's capacity.
   */
  private double couple(List<CoupledSource> coupled, boolean first) {
    double[] rates = new double[sources.length];
    double[] roundTrips = new double[sources.length];
    double[] windows = new double[sources.length];
    double change = first ? 1 : 0;
    for (CoupledSource flow : coupled) {
      int end = flow.first() + flow.count();
      for (int k = flow.first(); k < end; k++) {
        rates[k] = first ? 1 : limitedRate(k);
        roundTrips[k] = roundTrip(k);
        windows[k] = rates[k] * roundTrips[k];
      }
      flow.couple(windows, roundTrips, null, sources);
      for (int k = flow.first(); k < end; k++) {
        change = Math.max(change, Math.abs(limitedRate(k) - rates[k]) / lastCapacity(k));
      }
    }
    return change;
  }

  private double limitedRate(int subflow) {
    return Math.min(rate(subflow), MOST_DEMAND * lastCapacity(subflow));
  }

  private double lastCapacity(int subflow) {
    return queues[routes.link(routes.last(subflow))].capacity();
  }

  /** Brings a link to rest while the others are fixed, and gives its earlier imbalance. */
  private double settle(int link) {
    RestState before = rests[link];
    double[] arriving = arrivingShares(link);
    double excess = excess(link, arriving, before);
    if (Math.abs(excess) <= SETTLED || (excess < 0 && before.equals(RestState.EMPTY))) {
      return 0;
    }
    RestState after = balanced(link, arriving);
    rests[link] = after;
    anyLoss |= after.loss() > 0;
    for (int subflow : users[link]) {
      delays[subflow] += queues[link].delay(after.queue() - before.queue());
      marks[subflow] += after.price() - before.price();
    }
    return after.equals(before) ? 0 : Math.abs(excess);
  }

  /** For each subflow on a link, the share of its packets that earlier links do not lose. */
  private double[] arrivingShares(int link) {
    double[] shares = new double[users[link].length];
    Arrays.fill(shares, 1);
    for (int k = 0; anyLoss && k < shares.length; k++) {
      int[] path = routes.path(users[link][k]);
      for (int hop = 0; path[hop] != link; hop++) {
        shares[k] *= 1 - rests[path[hop]].loss();
      }
    }
    return shares;
  }

  private RestState balanced(int link, double[] arriving) {
    List<RestState> corners = queues[link].rests();
    for (int k = 0; k < corners.size(); k++) {
      RestState upper = corners.get(k);
      if (excess(link, arriving, upper) <= 0) {
        if (k == 0) {
          return upper;
        }
        RestState lower = corners.get(k - 1);
        UnivariateFunction along =
            part -> excess(link, arriving, part == 1 ? upper : lower.towards(upper, part));
        return lower.towards(upper, brent.solve(MOST_EVALUATIONS, along, 0, 1));
      }
    }
    return corners.get(corners.size() - 1);
  }

  /** By what part of the capacity the load that gets through would exceed it, in a given state. */
  private double excess(int link, double[] arriving, RestState tried) {
    LinkQueue queue = queues[link];
    double moreDelay = queue.delay(tried.queue() - rests[link].queue());
    double moreMarks = tried.price() - rests[link].price();
    double load = 0;
    for (int k = 0; k < arriving.length; k++) {
      int subflow = users[link][k];
      double demand =
          sources[subflow].demand(delays[subflow] + moreDelay, marks[subflow] + moreMarks);
      load += arriving[k] * Math.min(demand / queue.capacity(), MOST_DEMAND);
    }
    return load * (1 - tried.loss()) - 1;
  }

  /** By what part of its capacity the worst link was off in the last sweep. */
  public double imbalance() {
    return moved;
  }

  /** A subflow's rate in packets a second, if it has a path. */
  public double rate(int subflow) {
    return sources[subflow].demand(delays[subflow], marks[subflow]);
  }

  public double roundTrip(int subflow) {
    return sources[subflow].propagation() + Math.max(delays[subflow], 0);
  }

  /** The share of what a link's subflows send that is lost neither before it nor at it. */
  public double throughShare(int link) {
    double[] arriving = arrivingShares(link);
    double sent = 0;
    double lost = 0;
    for (int k = 0; k < arriving.length; k++) {
      double rate = Math.min(rate(users[link][k]), MOST_DEMAND * queues[link].capacity());
      sent += rate;
      lost += rate * (1 - arriving[k]);
    }
    return (1 - (lost > 0 ? lost / sent : 0)) * (1 - rests[link].loss());
  }
}
