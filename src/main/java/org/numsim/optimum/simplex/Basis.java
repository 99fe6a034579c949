package org.numsim.optimum.simplex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The basic variables of the simplex method, one for each link's row. A row holds either a flow, or
 * some link's spare capacity.
 */
final class Basis {
  /** A pivot is at least this share of the largest one that could be chosen. */
  private static final double STABLE = 0.1;

  private final SimplexVariable[] spares;
  private SimplexVariable[] basic;
  private BasisInverse inverse;

  /** Begins with the spare capacity of every link. */
  Basis(SimplexVariable[] spares) {
    this.spares = spares;
    basic = spares.clone();
    inverse = new BasisInverse(spares.length);
  }

  BasisInverse inverse() {
    return inverse;
  }

  SimplexVariable at(int row) {
    return basic[row];
  }

  /** Puts in the variable whose column {@link #inverse} has just solved for. */
  void replace(int row, SimplexVariable entering) {
    inverse.pivot(row);
    basic[row].basic = false;
    basic[row] = entering;
    entering.basic = true;
  }

  /** The link prices at which every basic flow pays exactly its weight. */
  double[] prices() {
    double[] weights = new double[basic.length];
    for (int row = 0; row < basic.length; row++) {
      weights[row] = basic[row].weight;
    }
    double[] prices = inverse.transposeTimes(weights);
    for (int link = 0; link < prices.length; link++) {
      prices[link] = spares[link].basic ? 0 : prices[link];
    }
    return prices;
  }

  /** Sets the basic variables so that they use exactly these capacities. */
  void fill(double[] capacities) {
    double[] values = inverse.times(capacities);
    for (int row = 0; row < basic.length; row++) {
      basic[row].value = Math.max(0, Math.min(values[row], basic[row].upper));
    }
  }

  /**
   * Builds the inverse anew, which shortens it and removes rounding. It takes first the full link
   * with the fewest flows left, so a basis that can be made triangular needs no new entries.
   *
   * @throws ArithmeticException if rounding has made the basis singular
   */
  void reinvert() {
    List<List<SimplexVariable>> flowsOn = new ArrayList<>();
    for (int link = 0; link < basic.length; link++) {
      flowsOn.add(new ArrayList<>());
    }
    int waiting = 0;
    for (SimplexVariable variable : basic) {
      if (variable.flow != SimplexVariable.SPARE) {
        waiting++;
        for (int link : variable.links) {
          if (!spares[link].basic) {
            flowsOn.get(link).add(variable);
          }
        }
      }
    }
    basic = spares.clone();
    inverse = new BasisInverse(basic.length);
    Deque<Integer> singles = new ArrayDeque<>();
    for (int link = 0; link < basic.length; link++) {
      if (flowsOn.get(link).size() == 1) {
        singles.add(link);
      }
    }
    while (waiting > 0) {
      int link = singles.isEmpty() ? withFewest(flowsOn) : singles.remove();
      if (!flowsOn.get(link).isEmpty()) {
        SimplexVariable flow = shortest(flowsOn.get(link));
        place(flow, link);
        waiting--;
        for (int other : flow.links) {
          if (flowsOn.get(other).remove(flow) && flowsOn.get(other).size() == 1) {
            singles.add(other);
          }
        }
      }
    }
  }

  private static int withFewest(List<List<SimplexVariable>> flowsOn) {
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int link = 0; link < flowsOn.size() && fewest > 2; link++) {
      int count = flowsOn.get(link).size();
      if (count > 0 && count < fewest) {
        best = link;
        fewest = count;
      }
    }
    return best;
  }

  private static SimplexVariable shortest(List<SimplexVariable> flows) {
    SimplexVariable shortest = flows.get(0);
    for (SimplexVariable flow : flows) {
      shortest = flow.links.length < shortest.links.length ? flow : shortest;
    }
    return shortest;
  }

  private void place(SimplexVariable flow, int preferredRow) {
    inverse.solve(flow.links);
    int best = -1;
    double largest = 0;
    for (int k = 0; k < inverse.count(); k++) {
      int row = inverse.row(k);
      double size = Math.abs(inverse.at(row)) / (row == preferredRow ? STABLE : 1);
      if (!basic[row].basic && size > largest) {
        best = row;
        largest = size;
      }
    }
    if (best < 0) {
      throw new ArithmeticException("the simplex basis is singular");
    }
    replace(best, flow);
  }
}
