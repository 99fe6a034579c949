package org.numsim.dual;

/**
 * FISTA on the dual: Algorithm 2 of Lu and Johansson, "Convergence Analysis of Primal Solutions in
 * Dual First-order Methods". It posts a price ahead of its iterate, which can be negative, so the
 * constraints must be linear.
 *
 * @param step the paper's θ / σ_max², or less
 */
public record FistaRule(double step) implements PriceRule {
  /** Rejects a step that is not above 0. */
  public FistaRule {
    ParameterChecks.positive("the step", step);
  }

  @Override
  public Multiplier start(double price, double floor) {
    return new NesterovMultiplier(price, floor, step, 0);
  }
}
