package org.numsim.optimum.multipath;

import static org.numsim.optimum.multipath.SplitProblem.NONE;

import java.util.Arrays;
import org.numsim.network.Network;
import org.numsim.network.PathSet;
import org.numsim.optimum.multipath.SplitProblem.Scales;

/**
 * A primal-dual interior-point method with Mehrotra's predictor and corrector, and Gondzio's
 * further correctors. It keeps all slacks and multipliers above 0, and drives their products to 0
 * together. Each product is measured against its own {@link Scales}. The first point need not
 * respect the bounds on the rates.
 */
final class InteriorPoint {
  /** A step goes this part of the way to where a slack or a multiplier would be 0. */
  private static final double TO_BOUNDARY = 0.99;

  /** A rate or a marginal falls by at most this share in a step, as U′ is far from linear. */
  private static final double LARGEST_FALL = 0.9;

  /** Until the marginals match U′, the products stay above this multiple of the mismatch. */
  private static final double BEHIND_MARGINALS = 5e-5;

  /** Below this error, weights change only when it has halved, so they cannot chase the point. */
  private static final double FAR = 0.01;

  /** A step shorter than this gets up to so many of Gondzio's correctors. */
  private static final double SHORT = 0.8;

  private static final int CORRECTORS = 2;

  /** Each step multiplies the {@link #ceiling} by this factor, down to the least. */
  private static final double CEILING_FACTOR = 0.4;

  private static final double LEAST_CEILING = 1e-10;

  private final SplitProblem problem;
  private final LinkMatrix matrix;
  private PrimalDual point;
  private double error = 1;

  /** What each product is measured against. */
  private final double[] weights;

  private double errorAtWeighing = Double.POSITIVE_INFINITY;

  /** The share that is left of the first point's errors in the linear equations. */
  private double infeasibility = 1;

  private final boolean floored;

  /**
   * With minimum rates, the most that a step aims at for the products. If they ask for more slack
   * than the minimums leave, prices and weights drive each other up for ever.
   */
  private double ceiling = 0.1;

  InteriorPoint(SplitProblem problem, LinkMatrix matrix) {
    this.problem = problem;
    this.matrix = matrix;
    this.floored = problem.network.mix().floored();
    this.weights = new double[problem.size()];
    this.point = initial();
  }

  /** Even shares, and prices at which each link earns what its traffic is worth for each hop. */
  private PrimalDual initial() {
    Network network = problem.network;
    PathSet paths = problem.paths;
    double[] slacks = Arrays.copyOf(problem.evenRates(), problem.size());
    double[] multipliers = problem.zeros().multipliers();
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

  /** Roughly the relative error in the optimality conditions. */
  double error() {
    return error;
  }

  /**
   * Takes one step, which costs one {@link NewtonSystem}.
   *
   * @throws ArithmeticException if the numbers leave the range of a double; the point then stays
   */
  void step() {
    if (error < errorAtWeighing / 2 || error > FAR) {
      weigh();
    }
    double[] slopes = new double[weights.length];
    double[] offsets = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      slopes[k] = point.slacks()[k] / point.multipliers()[k];
      offsets[k] = -point.slacks()[k];
    }
    NewtonSystem system = new NewtonSystem(problem, matrix, point, slopes);
    PrimalDual step = corrected(system, offsets);
    double length = Math.min(length(step), LARGEST_FALL / steepestCurvedFall(step));
    double product = meanProduct(step, length);
    if (!Double.isFinite(product)) {
      throw new ArithmeticException("an interior-point step is not finite");
    }
    infeasibility *= 1 - length;
    error = Math.max(product, Math.max(infeasibility, system.largestDrift() * (1 - length)));
    point = point.plus(length, step);
  }

  /** A product counts in its own weight, so that no single one can dominate their mean. */
  private void weigh() {
    Scales scales = problem.scales(point);
    for (int k = 0; k < weights.length; k++) {
      weights[k] =
          scales.slacks()[k] * scales.multipliers()[k] + point.slacks()[k] * point.multipliers()[k];
    }
    errorAtWeighing = error;
  }

  /** Predicts with offsets that aim at products of 0, and corrects them by how far that gets. */
  private PrimalDual corrected(NewtonSystem system, double[] offsets) {
    PrimalDual predictor = system.step(offsets);
    double now = meanProduct(predictor, 0);
    double reach = Math.min(1, longest(predictor));
    double hoped = now * Math.pow(meanProduct(predictor, reach) / now, 3);
    double target = Math.min(now / 2, Math.max(hoped, BEHIND_MARGINALS * system.largestDrift()));
    if (floored) {
      target = Math.min(target, ceiling);
      ceiling = Math.max(ceiling * CEILING_FACTOR, LEAST_CEILING);
    }
    for (int k = 0; k < offsets.length; k++) {
      double secondOrder = reach * predictor.slacks()[k] * predictor.multipliers()[k];
      offsets[k] += (target * weights[k] - secondOrder) / point.multipliers()[k];
    }
    PrimalDual step = system.step(offsets);
    double length = length(step);
    for (int corrector = 0; corrector < CORRECTORS && length < SHORT; corrector++) {
      lift(offsets, step, Math.min(1, 1.5 * length + 0.25), target / 10);
      PrimalDual other = system.step(offsets);
      double longer = length(other);
      if (!(longer > length)) {
        break;
      }
      step = other;
      length = longer;
    }
    return step;
  }

  /** Aims higher for the few products that a longer step would take below {@code least}. */
  private void lift(double[] offsets, PrimalDual step, double length, double least) {
    for (int k = 0; k < offsets.length; k++) {
      double missing = least * weights[k] - product(k, step, length);
      if (missing > 0) {
        offsets[k] += missing / point.multipliers()[k];
      }
    }
  }

  private double product(int k, PrimalDual step, double length) {
    return (point.slacks()[k] + length * step.slacks()[k])
        * (point.multipliers()[k] + length * step.multipliers()[k]);
  }

  private double meanProduct(PrimalDual step, double length) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += product(k, step, length) / weights[k];
    }
    return sum / Math.max(weights.length, 1);
  }

  /** The largest share by which a marginal falls, or a rate that must stay above 0. */
  private double steepestCurvedFall(PrimalDual step) {
    double[] rates = problem.paths.totals(point.slacks());
    double[] changes = problem.paths.totals(step.slacks());
    double fall = steepestFall(point.marginals(), step.marginals(), rates.length);
    for (int flow : problem.flows) {
      if (changes[flow] < -fall * rates[flow] && SplitProblem.needsRate(problem.network, flow)) {
        fall = -changes[flow] / rates[flow];
      }
    }
    return fall;
  }

  private double length(PrimalDual step) {
    return Math.min(1, TO_BOUNDARY * longest(step));
  }

  /** The length of this step at which a slack or a multiplier reaches 0. */
  private double longest(PrimalDual step) {
    return 1
        / Math.max(
            steepestFall(point.slacks(), step.slacks(), problem.size()),
            steepestFall(point.multipliers(), step.multipliers(), problem.size()));
  }

  private static double steepestFall(double[] values, double[] changes, int count) {
    double fall = 0;
    for (int k = 0; k < count; k++) {
      if (changes[k] < -fall * values[k]) {
        fall = -changes[k] / values[k];
      }
    }
    return fall;
  }
}
