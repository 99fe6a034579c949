package org.numsim.network;

import java.util.Arrays;
import org.numsim.network.Routes.Grove;

/**
 * One pass over the forest of {@link Routes}, a grove at a time, so that its values for the steps
 * stay in the cache. In those values, place 0 stands for "no step".
 */
final class ForestPass {
  /** How two values become one. */
  enum Combination {
    SUM,
    LEAST
  }

  /** The loops take this many steps a call, since the JIT compiles what is called often first. */
  private static final int STRIDE = 64;

  private final Routes routes;
  private final boolean least;

  /** The value of nothing at all. */
  private final double empty;

  private final double[] perStep;

  /** A step's number less this is its place in {@link #perStep}. */
  private int offset;

  ForestPass(Routes routes, Combination combination) {
    this.routes = routes;
    least = combination == Combination.LEAST;
    empty = least ? Double.POSITIVE_INFINITY : 0;
    perStep = new double[routes.largestGrove + 1];
  }

  /** For each flow, the combination of the values of its links. */
  double[] overPaths(double[] perLink) {
    double[] perFlow = empties(routes.lasts.length);
    perStep[0] = empty;
    for (Grove grove : routes.groves()) {
      offset = grove.firstStep() - 1;
      for (int from = grove.firstStep(), end = grove.endStep(); from < end; from += STRIDE) {
        fromParents(from, Math.min(from + STRIDE, end), perLink);
      }
      int[] flows = grove.flows();
      for (int from = 0; from < flows.length; from += STRIDE) {
        toFlows(flows, from, Math.min(from + STRIDE, flows.length), perFlow);
      }
    }
    return perFlow;
  }

  /** For each link, the combination of the values of its flows. */
  double[] overLinks(double[] perFlow) {
    double[] perLink = empties(routes.linkCount);
    Arrays.fill(perStep, empty);
    for (int index = routes.groves().size() - 1; index >= 0; index--) {
      Grove grove = routes.groves().get(index);
      offset = grove.firstStep() - 1;
      int[] flows = grove.flows();
      for (int from = 0; from < flows.length; from += STRIDE) {
        fromFlows(flows, from, Math.min(from + STRIDE, flows.length), perFlow);
      }
      for (int to = grove.endStep(), first = grove.firstStep(); to > first; to -= STRIDE) {
        toParents(Math.max(to - STRIDE, first), to, perLink);
      }
    }
    return perLink;
  }

  private void fromParents(int from, int to, double[] perLink) {
    for (int step = from; step < to; step++) {
      perStep[step - offset] =
          combine(perStep[place(routes.parents[step])], perLink[routes.links[step]]);
    }
  }

  private void toFlows(int[] flows, int from, int to, double[] perFlow) {
    for (int k = from; k < to; k++) {
      perFlow[flows[k]] = perStep[place(routes.lasts[flows[k]])];
    }
  }

  private void fromFlows(int[] flows, int from, int to, double[] perFlow) {
    for (int k = from; k < to; k++) {
      int last = place(routes.lasts[flows[k]]);
      perStep[last] = combine(perStep[last], perFlow[flows[k]]);
    }
  }

  private void toParents(int from, int to, double[] perLink) {
    for (int step = to - 1; step >= from; step--) {
      double below = perStep[step - offset];
      perStep[step - offset] = empty;
      int parent = place(routes.parents[step]);
      perStep[parent] = combine(perStep[parent], below);
      perLink[routes.links[step]] = combine(perLink[routes.links[step]], below);
    }
  }

  private int place(int step) {
    return step > offset ? step - offset : 0;
  }

  private double combine(double a, double b) {
    return least ? Math.min(a, b) : a + b;
  }

  private double[] empties(int length) {
    return least ? Routes.filled(length, empty) : new double[length];
  }
}
