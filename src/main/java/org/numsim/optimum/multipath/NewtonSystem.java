package org.numsim.optimum.multipath;

import static org.numsim.optimum.multipath.SplitProblem.NONE;

import java.util.Arrays;
import org.numsim.dual.algebra.Cholesky;
import org.numsim.network.PathSet;
import org.numsim.network.Utility;

/**
 * The optimality conditions, made linear at one point. The caller says how each inequality behaves,
 * by the equation Δslack = offset − slope · Δmultiplier. A flow's equations are a diagonal matrix
 * plus one of rank one, so they are solved in closed form, and a {@link LinkMatrix} is left.
 */
final class NewtonSystem {
  private final SplitProblem problem;
  private final PathSet paths;
  private final LinkMatrix matrix;
  private final double[] slopes;

  /** For a path, what its multiplier lacks to match the prices; otherwise what the slack lacks. */
  private final double[] residuals;

  /** For each flow, Δmarginal = drift − curvature · Δrate. */
  private final double[] drifts;

  private final double[] curvatures;
  private final int[] mainPaths;
  private final double[] slopeSums;
  private final double[] totalSlopes;

  /** For a flow with a fixed rate, how much of it is missing. */
  private final double[] shortfalls;

  private final Cholesky factor;
  private final double largestDrift;

  /** Builds and factors the system. The slopes must be above 0. */
  NewtonSystem(SplitProblem problem, LinkMatrix matrix, PrimalDual point, double[] slopes) {
    this.problem = problem;
    this.paths = problem.paths;
    this.matrix = matrix;
    this.slopes = slopes;
    int flowCount = paths.flowCount();
    drifts = new double[flowCount];
    curvatures = new double[flowCount];
    mainPaths = new int[flowCount];
    slopeSums = new double[flowCount];
    totalSlopes = new double[flowCount];
    shortfalls = new double[flowCount];
    residuals = Arrays.copyOf(paths.routes().sumOverPaths(problem.prices(point)), problem.size());
    double[] loads = paths.routes().sumOverLinks(point.slacks());
    for (int index = 0; index < problem.links.length; index++) {
      int link = problem.links[index];
      residuals[problem.ofLink(index)] =
          problem.network.capacity(link) - loads[link] - point.slacks()[problem.ofLink(index)];
    }
    matrix.eachPart(
        part -> {
          part.clear();
          for (int flow : part.flows) {
            linearise(flow, point);
            part.add(flow, slopes, mainPaths[flow], slopeSums[flow], totalSlopes[flow]);
          }
        });
    factor = matrix.factor(slopes);
    largestDrift =
        Arrays.stream(problem.flows)
            .mapToDouble(flow -> Math.abs(drifts[flow] / point.marginals()[flow]))
            .max()
            .orElse(0);
  }

  private void linearise(int flow, PrimalDual point) {
    int min = problem.minimums[flow];
    int max = problem.maximums[flow];
    double marginal = point.marginals()[flow];
    double paid = problem.paid(point, flow);
    double rate = 0;
    int main = paths.start(flow);
    for (int path = main; path < paths.end(flow); path++) {
      rate += point.slacks()[path];
      residuals[path] = residuals[path] - paid - point.multipliers()[path];
      slopeSums[flow] += slopes[path];
      main = slopes[path] > slopes[main] ? path : main;
    }
    mainPaths[flow] = main;
    // The equation is log marginal = log U′(rate), which is nearly linear for a power law.
    Utility utility = problem.utilities[flow];
    // A point may be beyond a flow's maximum, and a formula need not rise there.
    double at = utility.likeAlphaFair() ? rate : Math.min(rate, problem.network.max(flow));
    double wanted = utility.marginal(at);
    drifts[flow] = marginal * Math.log(wanted / marginal);
    curvatures[flow] = marginal / wanted / utility.slope(at);
    double stiffness = 1 / slopeSums[flow] + curvatures[flow];
    if (min != NONE) {
      residuals[min] = rate - problem.network.min(flow) - point.slacks()[min];
      stiffness += 1 / slopes[min];
    }
    if (max != NONE) {
      residuals[max] = problem.network.max(flow) - rate - point.slacks()[max];
      stiffness += 1 / slopes[max];
    }
    totalSlopes[flow] = problem.fixed[flow] == NONE ? 1 / stiffness : 0;
    shortfalls[flow] = problem.fixed[flow] == NONE ? 0 : problem.network.min(flow) - rate;
  }

  /** The largest |log(U′ / marginal)| among the flows. */
  double largestDrift() {
    return largestDrift;
  }

  /** The Newton step for these offsets. It costs a few passes over the paths, and O(links²). */
  PrimalDual step(double[] offsets) {
    PrimalDual step = problem.zeros();
    double[] slacks = step.slacks();
    double[] multipliers = step.multipliers();
    answer(offsets, new double[paths.size()], step);
    double[] loads = paths.routes().sumOverLinks(slacks);
    double[] excess = new double[problem.links.length];
    for (int index = 0; index < excess.length; index++) {
      int link = problem.ofLink(index);
      excess[index] = loads[problem.links[index]] + offsets[link] - residuals[link];
    }
    double[] prices = factor.solve(excess);
    answer(offsets, paths.routes().sumOverPaths(problem.onAllLinks(prices)), step);
    for (int index = 0; index < prices.length; index++) {
      int link = problem.ofLink(index);
      multipliers[link] = prices[index];
      slacks[link] = offsets[link] - slopes[link] * prices[index];
    }
    return step;
  }

  private void answer(double[] offsets, double[] pathPrices, PrimalDual step) {
    matrix.eachPart(
        part -> {
          for (int flow : part.flows) {
            answer(flow, offsets, pathPrices, step);
          }
        });
  }

  /** Writes a flow's part of the step, for this change in the prices of its paths. */
  private void answer(int flow, double[] offsets, double[] pathPrices, PrimalDual step) {
    // A path's gain is how much cheaper it is than the price at which its rate would stay.
    double[] gains = step.multipliers();
    int main = mainPaths[flow];
    int start = paths.start(flow);
    int end = paths.end(flow);
    double mainGain = offsets[main] / slopes[main] - residuals[main] - pathPrices[main];
    double meanGain = 0;
    for (int path = start; path < end; path++) {
      gains[path] = offsets[path] / slopes[path] - residuals[path] - pathPrices[path] - mainGain;
      meanGain += slopes[path] * gains[path];
    }
    meanGain /= slopeSums[flow];
    int min = problem.minimums[flow];
    int max = problem.maximums[flow];
    double pull = drifts[flow] + pull(min, offsets) - pull(max, offsets);
    double rate = totalSlopes[flow] * (mainGain + meanGain + pull) + shortfalls[flow];
    double common = rate / slopeSums[flow] - meanGain;
    for (int path = start; path < end; path++) {
      double gain = gains[path] + common;
      step.slacks()[path] = slopes[path] * gain;
      step.multipliers()[path] = offsets[path] / slopes[path] - gain;
    }
    step.marginals()[flow] = drifts[flow] - curvatures[flow] * rate;
    moveBound(min, rate, offsets, step);
    moveBound(max, -rate, offsets, step);
    if (problem.fixed[flow] != NONE) {
      step.multipliers()[problem.fixed[flow]] = common - mainGain - step.marginals()[flow];
    }
  }

  private double pull(int bound, double[] offsets) {
    return bound == NONE ? 0 : (offsets[bound] - residuals[bound]) / slopes[bound];
  }

  private void moveBound(int bound, double change, double[] offsets, PrimalDual step) {
    if (bound != NONE) {
      step.slacks()[bound] = residuals[bound] + change;
      step.multipliers()[bound] = pull(bound, offsets) - change / slopes[bound];
    }
  }

  /** How much each flow's rate changes when the capacities of the problem's links change so. */
  double[] rateChanges(double[] capacityChanges) {
    double[] falls = paths.routes().sumOverPaths(problem.onAllLinks(factor.solve(capacityChanges)));
    Arrays.setAll(falls, path -> falls[path] * slopes[path]);
    double[] changes = paths.totals(falls);
    for (int flow : problem.flows) {
      changes[flow] *= totalSlopes[flow] / slopeSums[flow];
    }
    return changes;
  }
}
