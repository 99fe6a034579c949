package org.numsim.optimum.multipath;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.numsim.network.Network;
import org.numsim.network.PathSet;
import org.numsim.optimum.multipath.SplitSearch.Candidate;

/**
 * Estimates which rates may be inaccurate although the certificate holds. If loads are wrong by a
 * share ε, a flow that carries a share s of a full link may be wrong by ε / s. That is too cautious
 * where heavier flows set its price, so such a flow gets a second test: how far does its rate move
 * when the capacities change a little?
 */
final class RateErrors {
  /** Loads are no more exact than this. */
  private static final double ROUNDING = 1e-15;

  /** The damping of a Newton step hides how far a rate moves beyond this multiple of the change. */
  private static final double LARGEST_SEEN = 1e5;

  private static final int TRIALS = 3;

  private RateErrors() {}

  /** The flows that may be wrong by more than this share. Linear utilities are not tested. */
  static int[] uncertain(
      SplitProblem problem, Candidate found, Supplier<NewtonSystem> system, double accuracy) {
    Network network = problem.network;
    PathSet paths = problem.paths;
    double error = Math.max(found.certificate().residual(), ROUNDING);
    double[] rates = found.split().totals();
    double[] inverses = network.capacities();
    Arrays.setAll(
        inverses, link -> found.prices()[link] > 0 ? 1 / inverses[link] : Double.POSITIVE_INFINITY);
    double[] inverseOfLargestFull = paths.least(paths.routes().leastOverPaths(inverses));
    int[] light =
        Arrays.stream(problem.flows)
            .filter(
                flow ->
                    rates[flow] > 0 && Double.isFinite(problem.utilities[flow].slope(rates[flow])))
            .filter(flow -> error > accuracy * rates[flow] * inverseOfLargestFull[flow])
            .toArray();
    if (light.length == 0) {
      return light;
    }
    try {
      double[] moves = largestMoves(problem, system.get());
      double allowed = Math.min(accuracy / error, LARGEST_SEEN);
      return Arrays.stream(light).filter(flow -> !(moves[flow] <= allowed * rates[flow])).toArray();
    } catch (ArithmeticException e) {
      return light;
    }
  }

  /** How far each rate moves for each unit of relative change in the capacities, at random. */
  private static double[] largestMoves(SplitProblem problem, NewtonSystem system) {
    Random random = new Random(0);
    double[] moves = new double[problem.network.flowCount()];
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] changes =
          system.rateChanges(
              Arrays.stream(problem.links)
                  .mapToDouble(link -> problem.network.capacity(link) * random.nextGaussian())
                  .toArray());
      Arrays.setAll(moves, flow -> Math.max(moves[flow], Math.abs(changes[flow])));
    }
    return moves;
  }
}
