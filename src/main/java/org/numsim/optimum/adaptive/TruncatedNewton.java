package org.numsim.optimum.adaptive;

import java.util.function.UnaryOperator;
import org.numsim.dual.algebra.Vectors;
import org.numsim.network.AlphaFair;
import org.numsim.network.Progress;
import org.numsim.optimum.search.DualProblem;
import org.numsim.optimum.search.StallDetector;

/**
 * Newton steps on the dual over a working set. Each is solved only roughly, by conjugate gradients
 * with the preconditioner of {@link TurnSums} (Dembo and Steihaug, 1983). There is no line search:
 * if the steps stop making progress, the caller goes on with its own rounds.
 */
final class TruncatedNewton {
  /** It gives up when the imbalance has not halved in so many steps. */
  private static final int PATIENCE = 16;

  private static final int MOST_ITERATIONS = 20;

  /** Conjugate gradients leave at most this share of the imbalance, and less near the optimum. */
  private static final double FORCING = 0.25;

  /** The Hessian's diagonal grows by this share of the imbalance, since links may be dependent. */
  private static final double RIDGE = 0.01;

  /** That share grows by this factor after a step that doubles the imbalance, up to the most. */
  private static final double RIDGE_GROWTH = 5;

  private static final double MOST_RIDGE = 1;

  /** A falling price becomes 0 once that would change the link's load by less than this share. */
  private static final double NEGLIGIBLE = 1e-3;

  private final ParallelLoadSums sums;
  private final double[] capacities;
  private final double[] rooms;
  private final double alpha;
  private double ridgeShare = RIDGE;
  private int passes;

  TruncatedNewton(ParallelLoadSums sums, double[] capacities, double[] rooms, double alpha) {
    this.sums = sums;
    this.capacities = capacities;
    this.rooms = rooms;
    this.alpha = alpha;
  }

  /** How often it has gone over the routes. Each pass costs about as much as a round. */
  int passes() {
    return passes;
  }

  /** Prices whose imbalance is within the aim, or none if it stalls first. */
  double[] reach(double[] start, double aim, Progress progress) {
    StallDetector stall = new StallDetector(aim, PATIENCE, progress);
    double[] prices = start;
    double last = Double.POSITIVE_INFINITY;
    while (true) {
      TurnSums now = sums.linearise(prices);
      passes++;
      double[] excess = Vectors.plus(now.loads, -1, capacities);
      double imbalance = 0;
      for (int link = 0; link < prices.length; link++) {
        imbalance =
            Math.max(imbalance, DualProblem.imbalance(excess[link], rooms[link], prices[link]));
      }
      if (imbalance <= aim) {
        return prices;
      }
      if (stall.stalledAt(imbalance)) {
        return new double[0];
      }
      ridgeShare =
          imbalance > 2 * last ? Math.min(RIDGE_GROWTH * ridgeShare, MOST_RIDGE) : ridgeShare;
      last = imbalance;
      prices = step(prices, now, excess, imbalance, aim);
    }
  }

  /** A link whose own Newton step would take its price below 0 moves by itself. */
  private double[] step(
      double[] prices, TurnSums now, double[] excess, double imbalance, double aim) {
    boolean[] moving = new boolean[prices.length];
    for (int link = 0; link < prices.length; link++) {
      moving[link] = now.slopes[link] > 0 && prices[link] * now.slopes[link] + excess[link] > 0;
    }
    double enough = Math.max(imbalance * Math.min(FORCING, Math.sqrt(imbalance)), aim / 2);
    double[] next = direction(now, moving, excess, enough, ridgeShare * Math.min(imbalance, 1));
    for (int link = 0; link < prices.length; link++) {
      double price = prices[link];
      if (moving[link]) {
        next[link] = moved(price, next[link]);
      } else if (excess[link] >= 0) {
        next[link] = price;
      } else if (price * now.slopes[link] > NEGLIGIBLE * now.loads[link]) {
        next[link] = moved(price, excess[link] / now.slopes[link]);
      }
    }
    return next;
  }

  /** A price falls as far as the change would take a single α-fair flow, so it stays above 0. */
  private double moved(double price, double change) {
    return change >= 0
        ? price + change
        : price / AlphaFair.power(1 - change / (alpha * price), alpha);
  }

  /** Solves H · change = excess over the moving links. The others get no change. */
  private double[] direction(
      TurnSums now, boolean[] moving, double[] excess, double enough, double ridge) {
    UnaryOperator<double[]> preconditioner = now.preconditioner(moving);
    double[] change = new double[excess.length];
    double[] search = change;
    double[] residual = excess;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] scaled = preconditioner.apply(residual);
      double size = Vectors.dot(residual, scaled);
      search = Vectors.plus(scaled, size / previous, search);
      previous = size;
      double[] image = sums.hessianTimes(search);
      for (int link = 0; link < image.length; link++) {
        image[link] += ridge * now.slopes[link] * search[link];
      }
      passes++;
      double length = size / Vectors.dot(search, image);
      if (!Double.isFinite(length)) {
        break;
      }
      change = Vectors.plus(change, length, search);
      residual = Vectors.plus(residual, -length, image);
      if (within(residual, moving, enough)) {
        break;
      }
    }
    return change;
  }

  private boolean within(double[] residual, boolean[] moving, double enough) {
    for (int link = 0; link < residual.length; link++) {
      if (moving[link] && Math.abs(residual[link]) > enough * rooms[link]) {
        return false;
      }
    }
    return true;
  }
}
