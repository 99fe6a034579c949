package org.numsim.optimum.relaxation;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.numsim.network.Routes;
import org.numsim.optimum.search.DualProblem;
import org.numsim.optimum.search.RootFinder;

/**
 * One Newton step on the dual, by preconditioned conjugate gradients over the route forest, with
 * prices held at 0 as they get there and an exact line search at the end.
 *
 * <p>Prices can span hundreds of decades, and sums over links see only the largest. So a step moves
 * only the links at the scale of the largest one that is out of balance; later steps take the rest.
 */
final class ConjugateGradientStep {
  private static final int MOST_STEPS = 30;
  private static final int MOST_ITERATIONS = 400;

  /** Conjugate gradients stop when the squared residual has shrunk by this factor. */
  private static final double REDUCTION = 1e-12;

  /** Added to the Hessian's diagonal, which dependent links make singular. */
  private static final double RIDGE = 1e-14;

  /** An excess below this share of the capacity is rounding. */
  private static final double NOISE = 1e-14;

  /** A link keeps its price if its whole load matters less than this share of the largest gain. */
  private static final double BELOW = 1e-8;

  /** A link within the aim counts as balanced if its gain is this many times the largest gain. */
  private static final double ABOVE = 1e4;

  private final DualProblem problem;
  private final Routes routes;
  private final double[] prices;
  private final double[] loads;
  private final double[] slopes;
  private final double[] curvatures;
  private final double[] excess;
  private final boolean[] moving;

  private ConjugateGradientStep(DualProblem problem, double[] prices, double aim) {
    this.problem = problem;
    this.routes = problem.network().routes();
    this.prices = prices;
    double[] rates = problem.answers(prices);
    loads = routes.sumOverLinks(rates);
    slopes = new double[rates.length];
    for (int flow = 0; flow < rates.length; flow++) {
      slopes[flow] = problem.subproblem(flow).slope(rates[flow]);
    }
    curvatures = routes.sumOverLinks(slopes);
    excess = new double[prices.length];
    moving = new boolean[prices.length];
    chooseLinks(aim);
  }

  /** A link's gain is the fall in the dual from balancing that link alone, g² / H. */
  private void chooseLinks(double aim) {
    double largestGain = 0;
    for (int link = 0; link < prices.length; link++) {
      double capacity = problem.network().capacity(link);
      double over = loads[link] - capacity;
      excess[link] = Math.abs(over) > NOISE * capacity ? over : 0;
      moving[link] = curvatures[link] > 0 && (prices[link] > 0 || over > 0);
      if (moving[link] && DualProblem.imbalance(over, problem.room(link), prices[link]) > aim / 2) {
        largestGain = Math.max(largestGain, over / curvatures[link] * over);
      }
    }
    for (int link = 0; link < prices.length; link++) {
      double worth = loads[link] / curvatures[link] * loads[link];
      moving[link] &= worth >= BELOW * largestGain;
      if (excess[link] / curvatures[link] * excess[link] > ABOVE * largestGain) {
        excess[link] = 0;
      }
    }
  }

  /**
   * Takes steps until one goes its whole length. A step is cut short when it releases a flow from a
   * bound, and only the step straight after it takes that flow's slope into account.
   */
  static double[] improve(DualProblem problem, double[] start, double aim) {
    double[] prices = start;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      ConjugateGradientStep step = new ConjugateGradientStep(problem, prices, aim);
      double[] move = step.direction();
      double length = step.length(move);
      prices = step.along(move, length);
      if (length == 0 || length > 0.5) {
        break;
      }
    }
    return prices;
  }

  /** The share of the move that lowers the dual most. */
  private double length(double[] move) {
    UnivariateFunction descent =
        length -> {
          double[] then = routes.sumOverLinks(problem.answers(along(move, length)));
          double rate = 0;
          for (int link = 0; link < move.length; link++) {
            rate += move[link] * (excess[link] + (then[link] - loads[link]));
          }
          return rate;
        };
    if (!(descent.value(0) > 0)) {
      return 0;
    }
    return descent.value(1) >= 0 ? 1 : RootFinder.of(descent, 1);
  }

  private double[] along(double[] move, double length) {
    double[] moved = new double[move.length];
    Arrays.setAll(moved, link -> Math.max(prices[link] + length * move[link], 0));
    return moved;
  }

  /** Solves H · move = excess over the moving links, starting again when a price reaches 0. */
  private double[] direction() {
    double[] move = new double[prices.length];
    double[] residual = excess.clone();
    double[] search = new double[prices.length];
    double enough = REDUCTION * size(residual);
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double size = size(residual);
      if (!(size > enough)) {
        break;
      }
      for (int link = 0; link < move.length; link++) {
        search[link] =
            moving[link] ? residual[link] / curvatures[link] + size / previous * search[link] : 0;
      }
      double[] image = hessianTimes(search);
      double curvature = 0;
      for (int link = 0; link < move.length; link++) {
        curvature += search[link] * image[link];
      }
      double length = curvature > 0 ? size / curvature : Double.POSITIVE_INFINITY;
      int blocked = -1;
      for (int link = 0; link < move.length; link++) {
        if (search[link] < 0 && (prices[link] + move[link]) / -search[link] < length) {
          length = (prices[link] + move[link]) / -search[link];
          blocked = link;
        }
      }
      if (!Double.isFinite(length)) {
        break;
      }
      for (int link = 0; link < move.length; link++) {
        move[link] += length * search[link];
        residual[link] -= length * image[link];
      }
      previous = size;
      if (blocked >= 0) {
        move[blocked] = -prices[blocked];
        moving[blocked] = false;
        previous = Double.POSITIVE_INFINITY;
      }
    }
    return move;
  }

  private double size(double[] residual) {
    double size = 0;
    for (int link = 0; link < residual.length; link++) {
      size += moving[link] ? residual[link] / curvatures[link] * residual[link] : 0;
    }
    return size;
  }

  private double[] hessianTimes(double[] vector) {
    double[] image = routes.throughFlows(vector, slopes);
    Arrays.setAll(image, link -> image[link] + RIDGE * curvatures[link] * vector[link]);
    return image;
  }
}
