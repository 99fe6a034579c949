package org.numsim.dual;

import org.apiguardian.api.API;

/**
 * The arithmetic of the {@code adaptive} and {@code scaled} methods: a dual gradient step divided
 * by a local bound on the curvature, and momentum that each multiplier restarts by itself. It is
 * free of units. It has no convergence proof.
 */
public final class ScaledStep {
  /** A price that its step would take below 0 is set to 0 when it is less than this part of U′. */
  private static final double NEGLIGIBLE = 1e-3;

  private ScaledStep() {}

  /**
   * The next price. It falls by half at most, since demand grows without limit as the price nears
   * 0.
   *
   * @param step the gradient over the curvature
   * @param gain the part of the step to take
   * @param marginal the least marginal utility among those who pay this price
   */
  public static double price(double posted, double step, double gain, double marginal) {
    if (posted + step <= 0 && posted <= NEGLIGIBLE * marginal) {
      return 0;
    }
    return Math.max(posted + gain * step, posted * (1 - Math.min(gain, 1) / 2));
  }

  /** How many rounds the price has moved with its gradient; 0 as soon as it moves against it. */
  public static int streak(int streak, double gradient, double move) {
    return (gradient < 0 && move > 0) || (gradient > 0 && move < 0) ? 0 : streak + 1;
  }

  /** The price to post: ahead of {@code price} by a part of its last move. */
  public static double posted(double price, double move, int streak) {
    return Math.max(price + momentum(streak) * move, price / 2);
  }

  /** Nesterov's factor k / (k + 3): the part of the last move that is made again. */
  @API(status = API.Status.INTERNAL)
  public static double momentum(int streak) {
    return streak / (streak + 3.0);
  }
}
