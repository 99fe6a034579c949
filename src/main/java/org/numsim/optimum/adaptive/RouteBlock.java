package org.numsim.optimum.adaptive;

import org.jspecify.annotations.Nullable;
import org.numsim.network.AlphaFair;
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

  /** For {@link DualProblem#plainWeights}: each weight, and the price below which its cap binds. */
  private final double[] weights;

  private final double[] floors;

  /** For every other network, the flows' own subproblems. */
  private final Subproblem[] subproblems;

  /** For plain weights, 1 / α. */
  private final double exponent;

  /** Only for Newton steps: where the cells of each step's turn begin, and each flow's |dx/dq|. */
  private int[] turns = {};

  private double[] slopes = {};

  /** Copies a piece of the route forest, as {@code tree} prunes it. */
  RouteBlock(Grove grove, DualProblem problem, PrunedRoutes tree) {
    double[] plainWeights = problem.plainWeights();
    tree.prune(grove);
    exponent = 1 / problem.network().mix().leastAlpha();
    parents = tree.parents();
    links = tree.links();
    flows = grove.flows();
    lasts = new int[flows.length];
    hops = new float[flows.length];
    weights = new double[plainWeights == null ? 0 : flows.length];
    floors = new double[weights.length];
    subproblems = new Subproblem[flows.length - weights.length];
    for (int k = 0; k < flows.length; k++) {
      enter(k, tree, problem, plainWeights);
    }
  }

  private void enter(
      int k, PrunedRoutes tree, DualProblem problem, double @Nullable [] plainWeights) {
    int flow = flows[k];
    lasts[k] = tree.last(flow);
    hops[k] = tree.depth(lasts[k]);
    if (plainWeights == null) {
      subproblems[k] = problem.subproblem(flow);
    } else {
      weights[k] = plainWeights[flow];
      floors[k] = weights[k] / AlphaFair.power(problem.cap(flow), 1 / exponent);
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
      answerPlain(from, Math.min(from + STRIDE, weights.length), prefix, below);
    }
    for (int k = 0; k < subproblems.length; k++) {
      answerAny(k, prefix, below);
    }
    gather(below, links, cells);
  }

  /** Prepares for {@link #linearise}. */
  void numberTurns(Turns all) {
    turns = new int[parents.length];
    slopes = new double[flows.length];
    for (int step = 1; step < parents.length; step++) {
      turns[step] = turn(step, all);
    }
  }

  private int turn(int step, Turns all) {
    int from = parents[step] == 0 ? Turns.START : links[parents[step]] / CELLS;
    return CELLS * all.number(from, links[step] / CELLS);
  }

  /** As {@link #answer}, but adds the rates and their true slopes to the cells of their turns. */
  void linearise(double[] cells, double[] turnCells, double[] prefix, double[] below) {
    sumPrices(cells, prefix);
    for (int from = 0; from < flows.length; from += STRIDE) {
      linearise(from, Math.min(from + STRIDE, flows.length), prefix, below);
    }
    gather(below, turns, turnCells);
  }

  /** Takes the prices in {@code cells} as small changes, and adds how far each load then falls. */
  void respond(double[] cells, double[] prefix, double[] below) {
    sumPrices(cells, prefix);
    for (int from = 0; from < flows.length; from += STRIDE) {
      respond(from, Math.min(from + STRIDE, flows.length), prefix, below);
    }
    gather(below, links, cells);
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
        : AlphaFair.power(weights[k] / (price > floors[k] ? price : floors[k]), exponent);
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

  private void answerPlain(int from, int to, double[] prefix, double[] below) {
    for (int k = from; k < to; k++) {
      int last = lasts[k];
      double price = prefix[last];
      double floor = floors[k];
      double inverse = 1 / (price > floor ? price : floor);
      double rate = AlphaFair.power(weights[k] * inverse, exponent);
      below[2 * last] += rate;
      below[2 * last + 1] += exponent * rate * inverse * hops[k];
    }
  }

  private void answerAny(int k, double[] prefix, double[] below) {
    int last = lasts[k];
    double rate = subproblems[k].rate(prefix[last]);
    below[2 * last] += rate;
    below[2 * last + 1] += subproblems[k].sensitivity(rate, prefix[last]) * hops[k];
  }

  private void linearise(int from, int to, double[] prefix, double[] below) {
    for (int k = from; k < to; k++) {
      int last = lasts[k];
      double price = prefix[last];
      double rate = rate(k, price);
      slopes[k] =
          weights.length == 0
              ? subproblems[k].slope(rate)
              : exponent * rate / (price > floors[k] ? price : floors[k]);
      below[2 * last] += rate;
      below[2 * last + 1] += slopes[k];
    }
  }

  private void respond(int from, int to, double[] prefix, double[] below) {
    for (int k = from; k < to; k++) {
      below[2 * lasts[k]] += slopes[k] * prefix[lasts[k]];
    }
  }

  /** Adds what is below each step to the cells that {@code places} gives for it, and clears it. */
  private void gather(double[] below, int[] places, double[] cells) {
    for (int to = parents.length; to > 1; to -= STRIDE) {
      gather(Math.max(to - STRIDE, 1), to, below, places, cells);
    }
    below[0] = 0;
    below[1] = 0;
  }

  private void gather(int from, int to, double[] below, int[] places, double[] cells) {
    for (int step = to - 1; step >= from; step--) {
      double load = below[2 * step];
      double sensitivity = below[2 * step + 1];
      below[2 * step] = 0;
      below[2 * step + 1] = 0;
      int parent = parents[step];
      below[2 * parent] += load;
      below[2 * parent + 1] += sensitivity;
      int place = places[step];
      cells[place + LOAD] += load;
      cells[place + SENSITIVITY] += sensitivity;
    }
  }
}
