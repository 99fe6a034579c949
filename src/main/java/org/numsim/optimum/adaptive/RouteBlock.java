package org.numsim.optimum.adaptive;

import org.jspecify.annotations.Nullable;
import org.numsim.network.Routes.Grove;
import org.numsim.network.Subproblem;
import org.numsim.optimum.search.DualProblem;

/**
 * The inner loops: the flows of one piece of the route forest answer the prices, over flat arrays.
 */
final class RouteBlock {
  /** Each link has three cells in one array: its price, its load and its sensitivity. */
  static final int LOAD = 1;

  static final int SENSITIVITY = 2;
  static final int CELLS = 3;

  /**
   * The loops take this many steps a call. The JIT compiles a method that is called often much
   * sooner than one with a long loop, and that speeds up a small solve.
   */
  private static final int STRIDE = 56;

  private final int[] parents;
  private final int[] links;
  private final int[] flows;
  private final int[] lasts;
  private final float[] hops;

  /** For unbounded log utilities: each weight, and the price below which its cap binds. */
  private final double[] weights;

  private final double[] floors;

  /** For every other network, the flows' own subproblems. */
  private final Subproblem[] subproblems;

  /**
   * Copies a piece of the route forest.
   *
   * @param slots where each link's cells begin, or −1
   */
  RouteBlock(Grove grove, DualProblem problem, int[] slots) {
    double[] logWeights = problem.logWeights();
    PrunedRoutes tree = new PrunedRoutes(grove, problem.network().routes(), slots);
    parents = tree.parents();
    links = tree.links();
    flows = grove.flows();
    lasts = new int[flows.length];
    hops = new float[flows.length];
    weights = new double[logWeights == null ? 0 : flows.length];
    floors = new double[weights.length];
    subproblems = new Subproblem[flows.length - weights.length];
    for (int k = 0; k < flows.length; k++) {
      enter(k, tree, problem, logWeights);
    }
  }

  private void enter(
      int k, PrunedRoutes tree, DualProblem problem, double @Nullable [] logWeights) {
    int flow = flows[k];
    lasts[k] = tree.last(flow);
    hops[k] = tree.depth(lasts[k]);
    if (logWeights == null) {
      subproblems[k] = problem.subproblem(flow);
    } else {
      weights[k] = logWeights[flow];
      floors[k] = weights[k] / problem.cap(flow);
    }
  }

  int steps() {
    return parents.length;
  }

  /**
   * Answers the prices in {@code cells}, and adds each link's load and sensitivity there.
   *
   * @param cells each link's price, load and sensitivity side by side, so that a link costs one
   *     cache miss a round and not two
   * @param prefix scratch, one a step
   * @param below scratch, two a step, which must be all zero, and is left so
   */
  void answer(double[] cells, double[] prefix, double[] below) {
    sumPrices(cells, prefix);
    for (int from = 0; from < weights.length; from += STRIDE) {
      answerLog(from, Math.min(from + STRIDE, weights.length), prefix, below);
    }
    for (int k = 0; k < subproblems.length; k++) {
      answerAny(k, prefix, below);
    }
    for (int to = parents.length; to > 1; to -= STRIDE) {
      gather(Math.max(to - STRIDE, 1), to, below, cells);
    }
    below[0] = 0;
    below[1] = 0;
  }

  /** Puts each flow's answer to the prices into {@code rates}. */
  void rates(double[] cells, double[] prefix, double[] rates) {
    sumPrices(cells, prefix);
    for (int k = 0; k < flows.length; k++) {
      rates[flows[k]] = rate(k, prefix[lasts[k]]);
    }
  }

  private double rate(int k, double price) {
    return weights.length == 0
        ? subproblems[k].rate(price)
        : weights[k] / (price > floors[k] ? price : floors[k]);
  }

  private void sumPrices(double[] cells, double[] prefix) {
    for (int from = 1; from < parents.length; from += STRIDE) {
      sumPrices(from, Math.min(from + STRIDE, parents.length), cells, prefix);
    }
  }

  private void sumPrices(int from, int to, double[] cells, double[] prefix) {
    for (int step = from; step < to; step++) {
      prefix[step] = prefix[parents[step]] + cells[links[step]];
    }
  }

  private void answerLog(int from, int to, double[] prefix, double[] below) {
    for (int k = from; k < to; k++) {
      int last = lasts[k];
      double price = prefix[last];
      double floor = floors[k];
      double inverse = 1 / (price > floor ? price : floor);
      double rate = weights[k] * inverse;
      below[2 * last] += rate;
      below[2 * last + 1] += rate * inverse * hops[k];
    }
  }

  private void answerAny(int k, double[] prefix, double[] below) {
    int last = lasts[k];
    double rate = subproblems[k].rate(prefix[last]);
    below[2 * last] += rate;
    below[2 * last + 1] += subproblems[k].sensitivity(rate, prefix[last]) * hops[k];
  }

  private void gather(int from, int to, double[] below, double[] cells) {
    for (int step = to - 1; step >= from; step--) {
      double load = below[2 * step];
      double sensitivity = below[2 * step + 1];
      below[2 * step] = 0;
      below[2 * step + 1] = 0;
      int parent = parents[step];
      below[2 * parent] += load;
      below[2 * parent + 1] += sensitivity;
      int link = links[step];
      cells[link + LOAD] += load;
      cells[link + SENSITIVITY] += sensitivity;
    }
  }
}
