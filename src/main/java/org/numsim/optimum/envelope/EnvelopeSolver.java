package org.numsim.optimum.envelope;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Certifier;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Solver;
import org.numsim.optimum.envelope.RateRanges.Relaxed;
import org.numsim.optimum.search.DualProblem;

/**
 * Solves a network with utilities that are not concave. The problem with their concave envelopes
 * gives the best prices. If no rates match those prices, branch and bound (Falk and Soland, 1969)
 * looks for the best rates, and so measures the duality gap. That problem is NP-hard, so the search
 * has a fixed budget, and the result says what was proved.
 */
@API(status = API.Status.INTERNAL)
public final class EnvelopeSolver {
  private static final int MOST_FLOWS = 2000;
  private static final int MOST_BRANCHES = 100;

  /** A larger network gets fewer branches: at most this number divided by its flows. */
  private static final int BUDGET = 1000;

  /** Utilities count as equal within this share of the sum of price times capacity. */
  private static final double CLOSE = 1e-7;

  private final Network network;
  private final Solver solver;
  private final RateRanges whole;
  private final Certifier certifier;
  private double[] best;
  private int rounds;

  /** Prepares to solve a feasible network that {@link #refuseUnlessSupported} accepts. */
  public EnvelopeSolver(Network network, Solver solver) {
    this.network = network;
    this.solver = new Solver(solver.tolerance(), 1, solver.progress());
    this.whole = new RateRanges(new DualProblem(network));
    this.certifier = new Certifier(network);
    this.best = DualProblem.minimums(network);
  }

  /** Throws a {@link RefusedException} if the network is too large, or has several paths. */
  public static void refuseUnlessSupported(Network network) {
    if (network.multipath() || network.mix().maxMin() || network.flowCount() > MOST_FLOWS) {
      throw new RefusedException(
          "The utility of flow '%s' is not concave. Such a network may have at most 2,000 flows, each with one path, and none with max-min fairness."
              .formatted(network.flowId(firstNotConcave(network))));
    }
  }

  /** The first active flow whose utility is not concave on its range of rates, or −1. */
  public static int firstNotConcave(Network network) {
    if (network.mix().alphaFair()) {
      return -1;
    }
    double[] ceilings = network.ceilings();
    return IntStream.range(0, ceilings.length)
        .filter(network::active)
        .filter(f -> !network.utility(f).concave(network.min(f), network.cap(f, ceilings[f])))
        .findFirst()
        .orElse(-1);
  }

  public Optimum solve() {
    Relaxed root = relax(whole);
    best = root.rates();
    Optimum first = refined(whole.rounded(root.rates()), root);
    if (first.certificate().within(solver.tolerance())) {
      return first;
    }
    double close = CLOSE * whole.revenue(root.prices()) + 16 * Math.ulp(root.bound());
    double bound = branchAndBound(root, close);
    Optimum last = refined(best, root);
    if (last.certificate().within(solver.tolerance())) {
      return last;
    }
    double utility = whole.utility(best);
    double leastDual = whole.envelopeUtility(root.rates());
    DualityGap gap =
        leastDual - utility > 10 * close
            ? new DualityGap(
                root.bound(),
                utility,
                bound - utility <= close ? utility : bound,
                leastDual - bound > close)
            : null;
    return optimum(best, root.prices(), gap);
  }

  /** Improves {@link #best}, and returns a total utility that no rates can exceed. */
  private double branchAndBound(Relaxed root, double close) {
    Queue<Relaxed> open = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.bound()));
    open.add(root);
    for (int left = Math.min(MOST_BRANCHES, BUDGET / network.flowCount()); left > 0; left--) {
      Relaxed node = open.element();
      List<RateRanges> parts = node.ranges().branch(node.rates());
      if (node.bound() - whole.utility(best) <= close || parts.isEmpty()) {
        break;
      }
      open.remove();
      for (RateRanges part : parts) {
        Relaxed child = relax(part);
        offer(child);
        open.add(child);
      }
    }
    return Math.max(open.element().bound(), whole.utility(best));
  }

  /** The best rates on the concave pieces of these rates, with the prices that prove most. */
  private Optimum refined(double[] rates, Relaxed root) {
    Relaxed held = relax(whole.concaveAround(rates));
    offer(held);
    if (held.bound() == Double.NEGATIVE_INFINITY) {
      return optimum(best, root.prices(), null);
    }
    Optimum own = optimum(held.rates(), held.prices(), null);
    return own.certificate().within(solver.tolerance())
        ? own
        : optimum(held.rates(), root.prices(), null);
  }

  private Relaxed relax(RateRanges ranges) {
    Relaxed relaxed = ranges.relax(solver);
    rounds += relaxed.rounds();
    return relaxed;
  }

  private void offer(Relaxed found) {
    boolean feasible = found.bound() > Double.NEGATIVE_INFINITY;
    if (feasible && whole.utility(found.rates()) >= whole.utility(best)) {
      best = found.rates();
    }
  }

  private Optimum optimum(double[] rates, double[] prices, @Nullable DualityGap gap) {
    Certificate proof = certifier.certify(rates, prices);
    return new Optimum(
        rates, prices, proof, rounds, "concave-envelope", null, new int[0], null, null, gap);
  }
}
