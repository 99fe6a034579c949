package org.numsim.dual;

/**
 * The projected dual gradient step, λ ← max(λ + step · g, floor): Algorithm 1 of Yu and Neely, "On
 * the Convergence Time of Dual Subgradient Methods for Strongly Convex Programs". It converges for
 * a step of at most modulus / β², where β is the Lipschitz constant of the constraints.
 *
 * @param step the paper's c
 */
public record GradientRule(double step) implements PriceRule {
  /** Rejects a step that is not above 0. */
  public GradientRule {
    ParameterChecks.positive("the step", step);
  }

  @Override
  public Multiplier start(double first, double floor) {
    return new Multiplier() {
      private double price = first;

      @Override
      public void update(double gradient) {
        price = Math.max(price + step * gradient, floor);
      }

      @Override
      public double price() {
        return price;
      }
    };
  }
}
