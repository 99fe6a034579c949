package org.numsim.dual;

import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * Yu and Neely's bounds for a dual function that is locally quadratic, from {@link
 * Theorems#locallyQuadratic}. They apply to {@link GradientRule} and {@link QueueRule}, and begin
 * at the step T by which the prices must have come within the reach; the sliding average's begin at
 * 2T. Each list is empty with equalities, or at a step above {@link Theorems#safeStep}.
 */
public final class LocallyQuadratic {
  private final Theorems theorems;
  private final BoundedErrors errors;
  private final double growth;
  private final double reach;

  LocallyQuadratic(Theorems theorems, double growth, double reach) {
    ParameterChecks.positive("the growth", growth);
    ParameterChecks.positive("the reach", reach);
    this.theorems = theorems;
    this.errors = theorems.errors();
    this.growth = growth;
    this.reach = reach;
  }

  /** Lemma 10 on the prices, and Theorems 3 and 4 on the sliding average. All are geometric. */
  public List<Bound> slidingAverage(double step) {
    if (!covers(step)) {
      return List.of();
    }
    double gapTimesSteps = Math.pow(theorems.radius(), 2) / (2 * step);
    double begins = arrival(gapTimesSteps);
    double decay = Math.log1p(2 * step * growth) / 2;
    // The paper's D_q (1 + 2c L_q)^((T_q − t) / 2).
    LongToDoubleFunction distance = t -> reach * Math.exp(decay * (begins - t));
    LongToDoubleFunction violation = t -> 2 * distance.applyAsDouble(t) / (step * t);
    double prices = distance.applyAsDouble(0) + theorems.lemma5();
    return List.of(
        errors
            .priceDistance(
                "Yu & Neely, Lemma 10",
                growth,
                t -> Math.min(distanceAt(gapTimesSteps / t), distance.applyAsDouble(t)))
            .from(begins),
        errors
            .objectiveAbove("Yu & Neely, Theorem 3", t -> prices * violation.applyAsDouble(t / 2))
            .from(2 * begins),
        errors
            .violation("Yu & Neely, Theorem 4", t -> violation.applyAsDouble(t / 2))
            .from(2 * begins));
  }

  /**
   * The same results in "On the Convergence Time of the Drift-Plus-Penalty Algorithm for Strongly
   * Convex Programs", which proves only powers of t: Theorem 3 on the dual gap, Lemma 12 on the
   * prices, and Theorems 4 and 5 on the shifted average. β² / θ serves as its γ and its mβ² / α.
   */
  public List<Bound> shiftedAverage(double v) {
    if (!covers(1 / v)) {
      return List.of();
    }
    double gapTimesSteps =
        Math.max(
            Math.pow(2 * v * theorems.radius(), 2) / (2 * v - 1 / theorems.safeStep()),
            theorems.firstGap());
    // Lemma 11 prints this with ‖λ(0) − λ*‖ not squared.
    double begins = arrival(gapTimesSteps);
    LongToDoubleFunction distance = t -> distanceAt(gapTimesSteps / t);
    LongToDoubleFunction violation = t -> 2 * v * distance.applyAsDouble(t) / t;
    LongToDoubleFunction objective =
        t -> (distance.applyAsDouble(t) + theorems.lemma5()) * violation.applyAsDouble(t);
    String paper = "Drift-Plus-Penalty, ";
    return List.of(
        errors.dualGap(paper + "Theorem 3", t -> gapTimesSteps / t).from(1),
        errors.priceDistance(paper + "Lemma 12", growth, distance).from(begins),
        errors
            .objectiveAbove(paper + "Theorem 4", t -> objective.applyAsDouble(t / 2))
            .from(2 * begins),
        errors
            .violation(paper + "Theorem 5", t -> violation.applyAsDouble(t / 2))
            .from(2 * begins));
  }

  private boolean covers(double step) {
    return theorems.safe(step) && errors.optimum().program().equalities() == 0;
  }

  /** T_q, in whole steps, for a dual gap of at most this over t. */
  private double arrival(double gapTimesSteps) {
    return Math.max(Math.ceil(gapTimesSteps / (growth * reach * reach)), 1);
  }

  private double distanceAt(double dualGap) {
    return Math.sqrt(dualGap / growth);
  }
}
