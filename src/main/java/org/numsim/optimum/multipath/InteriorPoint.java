package org.numsim.optimum.multipath;

import static org.numsim.optimum.multipath.SplitProblem.NONE;

import java.util.Arrays;
import org.numsim.network.Network;
import org.numsim.network.PathSet;
import org.numsim.optimum.multipath.SplitProblem.Scales;

/**
 * A primal-dual interior-point method with Mehrotra's predictor and corrector (1992). It keeps all
 * slacks and multipliers above 0, and drives their products to 0 together. Each product is measured
 * against its own {@link Scales}. The first point need not respect the bounds on the rates.
 */
final class InteriorPoint {
  /** A step goes this part of the way to where some variable would be 0. */
  private static final double TO_BOUNDARY = 0.99;

  private final SplitProblem problem;
  private final LinkMatrix matrix;
  private PrimalDual point;
  private double error = 1;

  /** The share that is left of the first point's errors in the linear equations. */
  private double infeasibility = 1;

  InteriorPoint(SplitProblem problem, LinkMatrix matrix) {
    this.problem = problem;
    this.matrix = matrix;
    this.point = initial();
  }

  /** Even shares, and prices at which each link earns what its traffic is worth for each hop. */
  private PrimalDual initial() {
    Network network = problem.network;
    PathSet paths = problem.paths;
    double[] slacks = Arrays.copyOf(problem.evenRates(), problem.size());
    double[] multipliers = new double[problem.size()];
    double[] rates = paths.totals(slacks);
    double[] worths = paths.routes().hops();
    for (int flow : problem.flows) {
      double rate = Math.max(network.min(flow), Math.min(rates[flow], network.max(flow)));
      double marginal = problem.utilities[flow].marginal(rate);
      for (int path = paths.start(flow); path < paths.end(flow); path++) {
        slacks[path] *= rate / rates[flow];
        worths[path] = slacks[path] * marginal / worths[path];
      }
      rates[flow] = rate;
    }
    double[] loads = paths.routes().sumOverLinks(slacks);
    double[] prices = paths.routes().sumOverLinks(worths);
    for (int index = 0; index < problem.links.length; index++) {
      int link = problem.links[index];
      double capacity = network.capacity(link);
      prices[link] /= capacity;
      slacks[problem.ofLink(index)] = Math.max(capacity - loads[link], capacity / 2);
      multipliers[problem.ofLink(index)] = prices[link];
    }
    double[] pathPrices = paths.routes().sumOverPaths(prices);
    double[] marginals = paths.least(pathPrices);
    for (int flow : problem.flows) {
      for (int path = paths.start(flow); path < paths.end(flow); path++) {
        multipliers[path] = pathPrices[path];
      }
      for (int bound : new int[] {problem.minimums[flow], problem.maximums[flow]}) {
        if (bound != NONE) {
          slacks[bound] = rates[flow];
          multipliers[bound] = marginals[flow];
        }
      }
    }
    return new PrimalDual(slacks, multipliers, marginals);
  }

  PrimalDual point() {
    return point;
  }

  /** Roughly the relative error in the optimality conditions. It is NaN after an overflow. */
  double error() {
    return error;
  }

  /** Takes one step, which costs one {@link NewtonSystem}. */
  void step() {
    double[] slacks = point.slacks();
    double[] multipliers = point.multipliers();
    Scales scales = problem.scales(point);
    double[] weights = new double[slacks.length];
    double[] slopes = new double[slacks.length];
    double[] offsets = new double[slacks.length];
    for (int k = 0; k < slacks.length; k++) {
      weights[k] = scales.slacks()[k] * scales.multipliers()[k];
      slopes[k] = slacks[k] / multipliers[k];
      offsets[k] = -slacks[k];
    }
    NewtonSystem system = new NewtonSystem(problem, matrix, point, slopes);
    PrimalDual predictor = system.step(offsets);
    double now = meanProduct(predictor, 0, weights);
    double reach = Math.min(1, longest(predictor));
    double target = now * Math.pow(Math.min(1, meanProduct(predictor, reach, weights) / now), 3);
    target = Math.max(target, Math.min(now, system.largestDrift() * A) * B);
    double trust = reach < C ? reach : 1;
    for (int k = 0; k < slacks.length; k++) {
      double secondOrder = trust * predictor.slacks()[k] * predictor.multipliers()[k];
      offsets[k] += (target * weights[k] - secondOrder) / multipliers[k];
    }
    PrimalDual step = system.step(offsets);
    double length = Math.min(1, TO_BOUNDARY * longest(step));
    length = Math.min(length, curvedLimit(step));
    infeasibility *= 1 - length;
    error =
        Math.max(
            meanProduct(step, length, weights),
            Math.max(infeasibility, system.largestDrift() * (1 - length)));
    point = point.plus(length, step);
  }

  static final double A = 0.01, B = 0.5, C = 1, D = 0.9;

  /** U′ is far from linear where a rate or a marginal falls to a small part of itself. */
  private double curvedLimit(PrimalDual step) {
    double[] rates = problem.paths.totals(point.slacks());
    double[] changes = problem.paths.totals(step.slacks());
    double fall = steepestFall(point.marginals(), step.marginals());
    for (int flow : problem.flows) {
      if (changes[flow] < -fall * rates[flow] && SplitProblem.needsRate(problem.network, flow)) {
        fall = -changes[flow] / rates[flow];
      }
    }
    return D / fall;
  }

  private double meanProduct(PrimalDual step, double length, double[] weights) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum +=
          (point.slacks()[k] + length * step.slacks()[k])
              * (point.multipliers()[k] + length * step.multipliers()[k])
              / weights[k];
    }
    return sum / weights.length;
  }

  /** The length of this step at which a slack or a multiplier reaches 0. */
  private double longest(PrimalDual step) {
    return 1
        / Math.max(
            steepestFall(point.slacks(), step.slacks()),
            steepestFall(point.multipliers(), step.multipliers()));
  }

  private static double steepestFall(double[] values, double[] changes) {
    double fall = 0;
    for (int k = 0; k < values.length; k++) {
      if (changes[k] < -fall * values[k]) {
        fall = -changes[k] / values[k];
      }
    }
    return fall;
  }
}
