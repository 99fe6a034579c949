package org.numsim.optimum.multipath;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.numsim.dual.algebra.WorkerPool;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSet;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Certifier;

/** Solves one {@link SplitProblem}: interior-point steps first, and then a crossover. */
final class SplitSearch {
  /** A crossover is first tried at this error, and again whenever it has fallen by the factor. */
  private static final double FIRST_CROSSOVER = 1e-8;

  private static final double CROSSOVER_FACTOR = 100;
  private static final int CROSSOVER_STEPS = 10;

  /** Below this error, rounding decides the interior-point steps. */
  private static final double FINEST = 1e-15;

  private static final int MOST_STEPS = 300;

  /** The search has stalled when its error is below this and does not halve in so many steps. */
  private static final double SMALL = 1e-4;

  private static final int PATIENCE = 20;

  /** Feasible rates and some prices, with their certificate among the problem's own paths. */
  record Candidate(PrimalDual point, PathRates split, double[] prices, Certificate certificate) {}

  private final SplitProblem problem;
  private final Certifier certifier;
  private final DoubleConsumer onStep;
  private final LinkMatrix matrix;
  private final InteriorPoint interior;
  private int steps;

  /** Before each step, {@code onStep} hears the present error. */
  SplitSearch(
      SplitProblem problem, Certifier certifier, WorkerPool workers, DoubleConsumer onStep) {
    this.problem = problem;
    this.certifier = certifier;
    this.onStep = onStep;
    matrix = new LinkMatrix(problem, workers);
    interior = new InteriorPoint(problem, matrix);
  }

  SplitProblem problem() {
    return problem;
  }

  /** The interior point that it has reached. */
  PrimalDual point() {
    return interior.point();
  }

  /** Takes interior-point steps until their error is this small; false if they stall first. */
  boolean approach(double aim) {
    double mark = interior.error();
    for (int waited = 0; !(interior.error() <= aim); waited++) {
      if (steps++ > MOST_STEPS || waited > PATIENCE) {
        return false;
      }
      onStep.accept(interior.error());
      try {
        interior.step();
      } catch (ArithmeticException e) {
        return false;
      }
      if (interior.error() < mark / 2 || interior.error() > SMALL) {
        mark = interior.error();
        waited = 0;
      }
    }
    return true;
  }

  /** Goes on until the certificate is within the aim, and otherwise returns the best it saw. */
  Candidate finish(double aim) {
    Candidate best = null;
    for (double near = FIRST_CROSSOVER; ; near = interior.error() / CROSSOVER_FACTOR) {
      boolean reached = approach(Math.max(near, FINEST));
      best = better(best, cross(aim));
      if (best.certificate().within(aim)) {
        return best;
      }
      best = better(best, candidate(interior.point()));
      if (!reached || interior.error() <= FINEST) {
        return best;
      }
    }
  }

  private Candidate cross(double aim) {
    Crossover crossover = new Crossover(problem, matrix, interior.point());
    Candidate best = null;
    try {
      for (int step = 0; step < CROSSOVER_STEPS; step++) {
        onStep.accept(interior.error());
        if (crossover.step() || step == CROSSOVER_STEPS - 1) {
          Candidate found = candidate(crossover.point());
          best = better(best, found);
          if (found.certificate().within(aim)) {
            break;
          }
        }
      }
    } catch (ArithmeticException e) {
      // The guesses were wrong. They will be better from a point that is nearer the optimum.
    }
    return best != null ? best : candidate(crossover.point());
  }

  private static Candidate better(@Nullable Candidate old, Candidate found) {
    return old == null || Double.compare(found.certificate().error(), old.certificate().error()) < 0
        ? found
        : old;
  }

  /** Shrinks each path by its most overloaded link, and certifies that. */
  private Candidate candidate(PrimalDual point) {
    Network network = problem.network;
    PathSet paths = problem.paths;
    double[] shares = problem.split(point).loads();
    Arrays.setAll(
        shares, l -> shares[l] > network.capacity(l) ? network.capacity(l) / shares[l] : 1);
    double[] rates = paths.routes().leastOverPaths(shares);
    Arrays.setAll(rates, path -> rates[path] * point.slacks()[path]);
    PathRates split = new PathRates(paths, rates);
    double[] prices = problem.prices(point);
    double[] cheapest = paths.least(paths.routes().sumOverPaths(prices));
    return new Candidate(point, split, prices, certifier.certify(split, prices, cheapest));
  }

  /** The flows whose rates in this candidate may be wrong by more than this share. */
  int[] uncertainFlows(Candidate found, double accuracy) {
    return RateErrors.uncertain(
        problem, found, () -> new Crossover(problem, matrix, found.point()).system(), accuracy);
  }
}
