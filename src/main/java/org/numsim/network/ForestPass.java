package org.numsim.network;

import org.apiguardian.api.API;
import org.numsim.network.Routes.Grove;

/**
 * One pass over the forest of {@link Routes}, a grove at a time, so that its values for the steps
 * stay in the cache. A pass goes either from links to flows, with {@link #alongPaths} and {@link
 * #at}, or from flows to links, with {@link #add} and {@link #toLinks}. A caller that takes several
 * passes through each grove together, with {@link Routes#visit}, needs no arrays as long as the
 * flows.
 *
 * <p>In the loops, {@code n & ~(n >> 31)} is max(n, 0) with no call, which would be slow until the
 * JIT has optimised them.
 */
@API(status = API.Status.INTERNAL)
public final class ForestPass {
  /** The loops take this many steps a call, since the JIT compiles what is called often first. */
  static final int STRIDE = 64;

  private final Routes routes;
  private final boolean least;

  /** The value of nothing at all. */
  private final double empty;

  /** A value for each step of the grove in hand, from place 1. Place 0 stands for "no step". */
  private final double[] perStep;

  private ForestPass(Routes routes, boolean least) {
    this.routes = routes;
    this.least = least;
    empty = least ? Double.POSITIVE_INFINITY : 0;
    perStep = empties(routes.largestGrove() + 1);
  }

  /** A pass that adds values up. */
  public static ForestPass sum(Routes routes) {
    return new ForestPass(routes, false);
  }

  /** A pass that keeps the least value. */
  public static ForestPass least(Routes routes) {
    return new ForestPass(routes, true);
  }

  /** An array that holds the value of nothing: 0 for sums, and infinity for least values. */
  public double[] empties(int length) {
    return least ? Routes.filled(length, empty) : new double[length];
  }

  /** Combines the links' values along each path of a grove. */
  public void alongPaths(Grove grove, double[] perLink) {
    for (int from = grove.firstStep(), end = grove.endStep(); from < end; from += STRIDE) {
      fromParents(from, Math.min(from + STRIDE, end), grove.firstStep() - 1, perLink);
    }
  }

  /** The value of the path that ends at this place. */
  public double at(int place) {
    return perStep[place];
  }

  /** Takes the value of a flow whose path ends at this place. */
  public void add(int place, double value) {
    perStep[place] = least ? Math.min(perStep[place], value) : perStep[place] + value;
  }

  /** Combines the values of a grove's flows into those of their links, and forgets them. */
  public void toLinks(Grove grove, double[] perLink) {
    for (int to = grove.endStep(), first = grove.firstStep(); to > first; to -= STRIDE) {
      toParents(Math.max(to - STRIDE, first), to, first - 1, perLink);
    }
  }

  /** For each flow, the combination of the values of its links. */
  double[] overPaths(double[] perLink) {
    double[] perFlow = empties(routes.lasts.length);
    for (Grove grove : routes.groves()) {
      alongPaths(grove, perLink);
      int[] flows = grove.flows();
      for (int from = 0; from < flows.length; from += STRIDE) {
        toFlows(flows, from, Math.min(from + STRIDE, flows.length), grove.firstStep() - 1, perFlow);
      }
    }
    return perFlow;
  }

  /** For each link, the combination of the values of its flows. */
  double[] overLinks(double[] perFlow) {
    double[] perLink = empties(routes.linkCount);
    for (int index = routes.groves().size() - 1; index >= 0; index--) {
      Grove grove = routes.groves().get(index);
      int[] flows = grove.flows();
      for (int from = 0; from < flows.length; from += STRIDE) {
        fromFlows(
            flows, from, Math.min(from + STRIDE, flows.length), grove.firstStep() - 1, perFlow);
      }
      toLinks(grove, perLink);
    }
    return perLink;
  }

  private void fromParents(int from, int to, int offset, double[] perLink) {
    int[] parents = routes.parents;
    int[] links = routes.links;
    for (int step = from; step < to; step++) {
      int parent = parents[step] - offset;
      double above = perStep[parent & ~(parent >> 31)];
      double own = perLink[links[step]];
      perStep[step - offset] = least ? Math.min(above, own) : above + own;
    }
  }

  private void toFlows(int[] flows, int from, int to, int offset, double[] perFlow) {
    int[] lasts = routes.lasts;
    for (int k = from; k < to; k++) {
      int last = lasts[flows[k]] - offset;
      perFlow[flows[k]] = perStep[last & ~(last >> 31)];
    }
  }

  private void fromFlows(int[] flows, int from, int to, int offset, double[] perFlow) {
    int[] lasts = routes.lasts;
    for (int k = from; k < to; k++) {
      int last = lasts[flows[k]] - offset;
      add(last & ~(last >> 31), perFlow[flows[k]]);
    }
  }

  private void toParents(int from, int to, int offset, double[] perLink) {
    int[] parents = routes.parents;
    int[] links = routes.links;
    for (int step = to - 1; step >= from; step--) {
      double below = perStep[step - offset];
      perStep[step - offset] = empty;
      int parent = parents[step] - offset;
      parent &= ~(parent >> 31);
      int link = links[step];
      if (least) {
        perStep[parent] = Math.min(perStep[parent], below);
        perLink[link] = Math.min(perLink[link], below);
      } else {
        perStep[parent] += below;
        perLink[link] += below;
      }
    }
  }
}
