package org.numsim.dual;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * The papers' bounds for runs on one strongly convex program from one start. Each list is empty
 * when the step or the program does not meet its theorems' hypotheses.
 *
 * <p>"Yu &amp; Neely" is "On the Convergence Time of Dual Subgradient Methods for Strongly Convex
 * Programs", and "Lu &amp; Johansson" is "Convergence Analysis of Primal Solutions in Dual
 * First-order Methods".
 */
public final class Theorems {
  /** A step worked out as the largest safe one may round to just above it. */
  private static final double ROUNDING = 1 + 1e-12;

  private static final String DISTANCE = "distance to the optimum";

  private final Program program;
  private final double modulus;
  private final double lipschitz;
  private final Point optimum;
  private final double optimalValue;
  private final double startNorm;
  private final double radius;

  /**
   * Fixes the constants.
   *
   * @param modulus θ, such that f − (θ/2)‖x‖² is convex on X
   * @param lipschitz β, a Lipschitz constant of the vector of constraints; σ_max if they are linear
   * @param optimalPrices any λ*
   * @param start λ(0)
   */
  public Theorems(
      Program program, double modulus, double lipschitz, double[] optimalPrices, double[] start) {
    Require.positive("the modulus", modulus);
    Require.positive("the Lipschitz constant", lipschitz);
    this.program = program;
    this.modulus = modulus;
    this.lipschitz = lipschitz;
    this.optimum = program.at(Require.prices(program, optimalPrices));
    this.optimalValue = optimum.dualValue();
    this.startNorm = Vectors.norm(Require.prices(program, start));
    this.radius = Vectors.distance(start, optimalPrices);
  }

  /** θ / β², the largest step for which all but {@link #geometric} hold. */
  public double safeStep() {
    return modulus / (lipschitz * lipschitz);
  }

  /** For the running average of {@link GradientRule} or {@link QueueRule}, with no equalities. */
  public List<Bound> runningAverage(double step) {
    if (!safe(step) || program.equalities() > 0) {
      return List.of();
    }
    double optimalNorm = Vectors.norm(optimum.prices());
    double largestPrices = Math.hypot(startNorm, optimalNorm) + optimalNorm;
    return List.of(
        new Bound(
            "Yu & Neely, Theorem 2",
            "largest violation",
            true,
            (x, prices) -> Arrays.stream(program.constraints(x)).max().orElse(0),
            fromStepOne(t -> largestPrices / (step * t))),
        lemma7(step),
        new Bound(
            "Yu & Neely, Theorem 1",
            "objective above the optimum",
            true,
            (x, prices) -> program.objective(x) - optimalValue,
            fromStepOne(t -> startNorm * startNorm / (2 * step * t))));
  }

  /** For the last iterate of {@link GradientRule} or {@link QueueRule}. */
  public List<Bound> gradient(double step) {
    return safe(step)
        ? withPrimal(lemma7(step), "Lu & Johansson, Theorem 1", "Lu & Johansson, Proposition 3")
        : List.of();
  }

  /** For the last iterate of {@link TsengRule}, or of {@link FistaRule} on linear constraints. */
  public List<Bound> fast(double step) {
    String name = "Lu & Johansson, Proposition 6";
    Bound gap = dualGap(name, k -> 2 * radius * radius / (step * (k + 1) * (k + 1)));
    return safe(step) ? withPrimal(gap, name, name) : List.of();
  }

  /**
   * Proposition 5 of Lu and Johansson, for the last iterate of {@link GradientRule}. The caller
   * vouches that X is the whole space and that the constraints are linear.
   *
   * @param smoothness M, the Lipschitz constant of f's gradient
   * @param leastSingular σ_min of the constraint matrix; 0 if its rows are dependent
   */
  public List<Bound> geometric(double step, double smoothness, double leastSingular) {
    double least = modulus * Math.pow(leastSingular / smoothness, 2);
    double most = 1 / safeStep();
    if (!(least > 0 && step > 0 && step <= ROUNDING * 2 / (least + most))) {
      return List.of();
    }
    double ratio = Math.sqrt(Math.max(1 - 2 * step * least * most / (least + most), 0));
    String name = "Lu & Johansson, Proposition 5";
    LongToDoubleFunction priceError = k -> Math.pow(ratio, (double) k) * radius;
    return List.of(
        new Bound(
            name,
            "distance to the optimal prices",
            false,
            (x, prices) -> Vectors.distance(prices, optimum.prices()),
            priceError),
        distance(name, k -> lipschitz / modulus * priceError.applyAsDouble(k)));
  }

  /**
   * Theorem 1 of Lu and Johansson: how far from x* the answer to prices with this dual gap can be.
   * The paper prints it without the 2, which f = θx²/2 subject to x = 1 shows to be needed.
   */
  public double distanceAt(double dualGap) {
    return Math.sqrt(2 * dualGap / modulus);
  }

  /**
   * Their Proposition 3: the most infeasibility at this dual gap. Times ‖λ‖ it bounds f − f*, and
   * times ‖λ*‖ it bounds f* − f.
   */
  public double infeasibilityAt(double dualGap) {
    return lipschitz * distanceAt(dualGap);
  }

  private boolean safe(double step) {
    return step > 0 && step <= ROUNDING * safeStep();
  }

  private Bound lemma7(double step) {
    return dualGap("Yu & Neely, Lemma 7", t -> radius * radius / (2 * step * t));
  }

  private Bound dualGap(String theorem, LongToDoubleFunction limit) {
    return new Bound(
        theorem,
        "dual gap",
        false,
        (x, prices) -> optimalValue - program.at(prices).dualValue(),
        fromStepOne(limit));
  }

  private Bound distance(String theorem, LongToDoubleFunction limit) {
    return new Bound(
        theorem, DISTANCE, true, (x, prices) -> Vectors.distance(x, optimum.x()), limit);
  }

  /** A bound on the dual gap, and the three on the primal iterate that follow from it. */
  private List<Bound> withPrimal(Bound gap, String onDistance, String onTheRest) {
    LongToDoubleFunction infeasibility = t -> infeasibilityAt(gap.limit().applyAsDouble(t));
    // None of these methods ever takes its prices further from λ* than they started.
    double largestPrices = Vectors.norm(optimum.prices()) + radius;
    return List.of(
        gap,
        distance(onDistance, t -> distanceAt(gap.limit().applyAsDouble(t))),
        new Bound(
            onTheRest,
            "infeasibility",
            true,
            (x, prices) -> Point.of(program, prices, x).infeasibility(),
            infeasibility),
        new Bound(
            onTheRest,
            "error in the objective",
            true,
            (x, prices) -> Math.abs(program.objective(x) - optimalValue),
            t -> largestPrices * infeasibility.applyAsDouble(t)));
  }

  private static LongToDoubleFunction fromStepOne(LongToDoubleFunction limit) {
    return t -> t < 1 ? Double.NaN : limit.applyAsDouble(t);
  }
}
