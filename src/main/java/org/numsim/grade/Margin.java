package org.numsim.grade;

import java.util.Arrays;

/**
 * Says which true values a typed one may stand for. No share of 0 is above 0, so a value that
 * should be 0 is compared with the smallest one that should not.
 *
 * @param within the error allowed, as a share of the true value
 * @param nearZero the largest value that may stand for 0
 */
record Margin(double within, double nearZero) {
  /** The solver's own error, which is never held against a student. */
  static final double NOISE = 1e-7;

  static Margin of(double within, double[] optimal) {
    double smallest = Arrays.stream(optimal).filter(value -> value > 0).min().orElse(0);
    return new Margin(within + NOISE, within * smallest);
  }

  /** The least true value that the typed one is close to, given one optimal value. */
  double least(double typed, double optimal) {
    return optimal == 0 && typed <= nearZero ? 0 : typed / (1 + within);
  }

  double most(double typed) {
    return typed / (1 - within);
  }

  /** Whether the typed value is close to the optimal one. NaN, which was not asked for, is. */
  boolean accepts(double typed, double optimal) {
    return Double.isNaN(typed) || (least(typed, optimal) <= optimal && optimal <= most(typed));
  }
}
