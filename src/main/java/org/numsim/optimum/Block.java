package org.numsim.optimum;

import static org.numsim.network.Routes.NONE;

import java.util.Arrays;
import org.numsim.network.Network;
import org.numsim.network.Routes;
import org.numsim.network.Subproblem;

/**
 * The inner loops: one grove's flows answering prices, over flat arrays. Steps on links outside the
 * working set are left out. Step 0 is the root; the real ones are numbered from 1.
 */
final class Block {
  private final int[] parents;
  private final int[] links;
  private final int[] lasts;
  private final float[] hops;

  /** For log utilities with no minimum: each weight, and the price below which its cap binds. */
  private final double[] weights;

  private final double[] floors;

  /** For every other network, the flows' own subproblems. */
  private final Subproblem[] subproblems;

  /**
   * Copies a grove.
   *
   * @param slots each link's number in the working set, or {@link Routes#NONE}
   */
  Block(Grove grove, Certifier problem, int[] slots, boolean plainLog) {
    Network network = problem.network();
    Routes routes = network.routes();
    int first = grove.firstStep();
    int size = grove.endStep() - first;
    int[] renumbered = new int[size];
    int[] allParents = new int[size + 1];
    int[] allLinks = new int[size + 1];
    int[] depths = new int[size + 1];
    int count = 1;
    for (int step = 0; step < size; step++) {
      int parent = routes.parent(first + step);
      int above = parent == NONE ? 0 : renumbered[parent - first];
      int slot = slots[routes.link(first + step)];
      allParents[count] = above;
      allLinks[count] = slot;
      depths[count] = depths[above] + 1;
      renumbered[step] = slot == NONE ? above : count++;
    }
    parents = Arrays.copyOf(allParents, count);
    links = Arrays.copyOf(allLinks, count);

    int[] flows = grove.flows();
    lasts = new int[flows.length];
    hops = new float[flows.length];
    weights = new double[plainLog ? flows.length : 0];
    floors = new double[weights.length];
    subproblems = new Subproblem[flows.length - weights.length];
    for (int k = 0; k < flows.length; k++) {
      lasts[k] = renumbered[routes.last(flows[k]) - first];
      hops[k] = depths[lasts[k]];
      Subproblem own = problem.subproblem(flows[k]);
      if (plainLog) {
        weights[k] = own.utility().weight();
        floors[k] = weights[k] / own.cap();
      } else {
        subproblems[k] = own;
      }
    }
  }

  int steps() {
    return parents.length;
  }

  /**
   * Adds each link's load and sensitivity to {@code sums}, side by side.
   *
   * @param prefix scratch, one a step
   * @param below scratch, two a step, which must be and is left all zero
   */
  void answer(double[] prices, double[] prefix, double[] below, double[] sums) {
    sumPrices(prices, prefix);
    if (subproblems.length == 0) {
      answerLog(prefix, below);
    } else {
      answerAny(prefix, below);
    }
    gather(below, sums);
  }

  private void sumPrices(double[] prices, double[] prefix) {
    for (int step = 1; step < parents.length; step++) {
      prefix[step] = prefix[parents[step]] + prices[links[step]];
    }
  }

  private void answerLog(double[] prefix, double[] below) {
    for (int k = 0; k < lasts.length; k++) {
      int last = lasts[k];
      double inverse = 1 / (prefix[last] > floors[k] ? prefix[last] : floors[k]);
      double rate = weights[k] * inverse;
      below[2 * last] += rate;
      below[2 * last + 1] += rate * inverse * hops[k];
    }
  }

  private void answerAny(double[] prefix, double[] below) {
    for (int k = 0; k < lasts.length; k++) {
      int last = lasts[k];
      double rate = subproblems[k].rate(prefix[last]);
      below[2 * last] += rate;
      below[2 * last + 1] += subproblems[k].sensitivity(rate, prefix[last]) * hops[k];
    }
  }

  private void gather(double[] below, double[] sums) {
    for (int step = parents.length - 1; step > 0; step--) {
      double load = below[2 * step];
      double sensitivity = below[2 * step + 1];
      below[2 * step] = 0;
      below[2 * step + 1] = 0;
      int parent = parents[step];
      below[2 * parent] += load;
      below[2 * parent + 1] += sensitivity;
      int link = links[step];
      sums[2 * link] += load;
      sums[2 * link + 1] += sensitivity;
    }
    below[0] = 0;
    below[1] = 0;
  }
}
