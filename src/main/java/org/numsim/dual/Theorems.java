package org.numsim.dual;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.apiguardian.api.API;
import org.numsim.dual.algebra.Vectors;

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

  private final Program program;
  private final double modulus;
  private final double lipschitz;
  private final double[] start;
  private final BoundedErrors errors;
  private final double optimalNorm;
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
    this(modulus, lipschitz, ParameterChecks.prices(program, start), exact(program, optimalPrices));
  }

  private Theorems(double modulus, double lipschitz, double[] start, BoundedErrors errors) {
    ParameterChecks.positive("the modulus", modulus);
    ParameterChecks.positive("the Lipschitz constant", lipschitz);
    this.program = errors.optimum().program();
    this.modulus = modulus;
    this.lipschitz = lipschitz;
    this.start = start;
    this.errors = errors;
    this.optimalNorm = Vectors.norm(errors.optimum().prices());
    this.radius = Vectors.distance(start, errors.optimum().prices());
  }

  private static BoundedErrors exact(Program program, double[] optimalPrices) {
    Point optimum = program.at(ParameterChecks.prices(program, optimalPrices));
    return new BoundedErrors(optimum, optimum.dualValue(), 0, 0);
  }

  /**
   * These theorems for an optimum that was computed. Errors within its accuracy are measured as 0.
   *
   * @param value how far the optimal value may be off
   * @param constraints how far x* and the vector of constraints there may be off
   */
  @API(status = API.Status.INTERNAL)
  public Theorems withAccuracy(double value, double constraints) {
    BoundedErrors rough =
        new BoundedErrors(errors.optimum(), errors.optimalValue(), value, constraints);
    return new Theorems(modulus, lipschitz, start, rough);
  }

  /** θ / β², the largest step for which all but {@link #geometric} and {@link #longStep} hold. */
  public double safeStep() {
    return modulus / (lipschitz * lipschitz);
  }

  /** For the running average of {@link GradientRule} or {@link QueueRule}, with no equalities. */
  public List<Bound> runningAverage(double step) {
    if (!safe(step) || program.equalities() > 0) {
      return List.of();
    }
    double startNorm = Vectors.norm(start);
    return List.of(
        errors.violation("Yu & Neely, Theorem 2", t -> lemma5() / (step * t)).from(1),
        lemma7(step),
        errors
            .objectiveAbove("Yu & Neely, Theorem 1", t -> startNorm * startNorm / (2 * step * t))
            .from(1));
  }

  /**
   * The theorems that need Yu and Neely's Assumption 3, which the caller must check: the dual gap
   * is at least {@code growth} · ‖λ − λ*‖² at all allowed prices within {@code reach} of λ*.
   *
   * @param growth their L_q
   * @param reach their D_q
   */
  public LocallyQuadratic locallyQuadratic(double growth, double reach) {
    return new LocallyQuadratic(this, growth, reach);
  }

  /** For the last iterate of {@link GradientRule} or {@link QueueRule}. */
  public List<Bound> gradient(double step) {
    return safe(step)
        ? withPrimal(lemma7(step), "Lu & Johansson, Theorem 1", "Lu & Johansson, Proposition 3")
        : List.of();
  }

  /**
   * Theorem 3 of Lu and Johansson with the constants of their Corollary 3, for the last iterate of
   * {@link GradientRule} at any step below twice {@link #safeStep}. The caller must make sure that
   * the constraints are linear.
   */
  public List<Bound> longStep(double step) {
    double delta = 1 / step - 1 / (2 * safeStep());
    if (!(step > 0 && delta > 0)) {
      return List.of();
    }
    String name = "Lu & Johansson, Theorem 3 (Corollary 3)";
    // The paper's largest gradient within the radius of λ* is at most this.
    double steepest = Vectors.norm(errors.optimum().gradient()) + radius / safeStep();
    double rho = Math.pow(steepest + radius / step, 2);
    double first = firstGap();
    LongToDoubleFunction gap = k -> first == 0 ? 0 : first / (1 + k * first * delta / rho);
    return List.of(
        errors.dualGap(name, gap),
        errors.distance(name, k -> distanceAt(gap.applyAsDouble(k))),
        errors.infeasibility(name, k -> infeasibilityAt(gap.applyAsDouble(k))),
        errors.objective(name, k -> objectiveAt(gap.applyAsDouble(k), optimalNorm + radius)));
  }

  /**
   * Theorem 2 of Lu and Johansson with L = β² / θ, for the answer to any prices. Its bounds follow
   * from the dual gap at those prices, so read them with {@link Bound#at}.
   */
  public List<Bound> anyPrices() {
    String name = "Lu & Johansson, Theorem 2";
    LongToDoubleFunction none = k -> Double.NaN;
    return List.of(
        errors
            .infeasibility(name, none)
            .withLimitAtPrices(prices -> infeasibilityAt(positiveGap(prices))),
        errors
            .objective(name, none)
            .withLimitAtPrices(
                prices -> {
                  double largest = Arrays.stream(prices).map(Math::abs).max().orElse(0);
                  return objectiveAt(positiveGap(prices), largest);
                }));
  }

  /** For the last iterate of {@link TsengRule}, or of {@link FistaRule} on linear constraints. */
  public List<Bound> fast(double step) {
    String name = "Lu & Johansson, Proposition 6";
    Bound gap = errors.dualGap(name, k -> fastGap(step, k)).from(1);
    return safe(step) ? withPrimal(gap, name, name) : List.of();
  }

  /**
   * Proposition 7 of Lu and Johansson, for the same iterates as {@link #fast} and no equalities.
   * Their ū is λ(0), so it begins when Proposition 6 falls below the first dual gap.
   *
   * @param slater a point of X at which every constraint is below 0
   */
  public List<Bound> fastObjective(double step, double[] slater) {
    double slack = -Arrays.stream(program.constraints(slater)).max().orElse(0);
    if (!safe(step) || program.equalities() > 0 || !(slack > 0)) {
      return List.of();
    }
    double first = firstGap();
    double largestPrice = (program.objective(slater) - errors.optimalValue() + first) / slack;
    double begins = first == 0 ? 1 : Math.floor(Math.sqrt(fastGap(step, 0) / first)) + 1;
    return List.of(
        errors
            .objective(
                "Lu & Johansson, Proposition 7", k -> objectiveAt(fastGap(step, k), largestPrice))
            .from(begins));
  }

  /**
   * Proposition 5 of Lu and Johansson, for the last iterate of {@link GradientRule}. The caller
   * must make sure that X is the whole space and that the constraints are linear.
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
        errors.priceDistance(name, least, priceError),
        errors.distance(name, k -> lipschitz / modulus * priceError.applyAsDouble(k)));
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

  /** Their Theorem 2: the most that f is off, either way, at this dual gap and largest price. */
  private double objectiveAt(double dualGap, double largestPrice) {
    double infeasibility = infeasibilityAt(dualGap);
    double above = largestPrice * Math.sqrt(program.size()) * infeasibility + 2 * dualGap;
    return Math.max(above, optimalNorm * infeasibility);
  }

  /** A gap that is as small as its rounding error gives no bound. */
  private double positiveGap(double[] prices) {
    double gap = errors.dualGap(prices);
    return gap > 0 ? gap : Double.NaN;
  }

  private double fastGap(double step, long k) {
    return 2 * radius * radius / (step * (k + 1) * (k + 1));
  }

  BoundedErrors errors() {
    return errors;
  }

  /** ‖λ(0) − λ*‖. */
  double radius() {
    return radius;
  }

  /** The most that the dual gap at λ(0) can be. */
  double firstGap() {
    return Math.max(errors.dualGap(start), 0) + errors.valueAccuracy();
  }

  boolean safe(double step) {
    return step > 0 && step <= ROUNDING * safeStep();
  }

  /** Yu and Neely's bound on every ‖λ(t)‖. */
  double lemma5() {
    return Math.hypot(Vectors.norm(start), optimalNorm) + optimalNorm;
  }

  private Bound lemma7(double step) {
    return errors.dualGap("Yu & Neely, Lemma 7", t -> radius * radius / (2 * step * t)).from(1);
  }

  /** A bound on the dual gap, and the three on the primal iterate that follow from it. */
  private List<Bound> withPrimal(Bound gap, String onDistance, String onTheRest) {
    LongToDoubleFunction infeasibility = t -> infeasibilityAt(gap.limit().applyAsDouble(t));
    // None of these methods ever takes its prices further from λ* than they started.
    double largestPrices = optimalNorm + radius;
    return List.of(
        gap,
        errors.distance(onDistance, t -> distanceAt(gap.limit().applyAsDouble(t))),
        errors.infeasibility(onTheRest, infeasibility),
        errors.objective(onTheRest, t -> largestPrices * infeasibility.applyAsDouble(t)));
  }
}
