package org.numsim.dual;

/**
 * Tseng's one-memory fast gradient method: Algorithm 1 of Lu and Johansson, "Convergence Analysis
 * of Primal Solutions in Dual First-order Methods", with the Euclidean Q and β = 2 / (k + 2). Of
 * the iterates that its step 4 allows, it takes the projected gradient step, so a slack
 * constraint's price becomes exactly 0. No price that it posts is below its floor, so it suits
 * non-linear constraints.
 *
 * @param step the paper's 1 / L; at most modulus / β² for its guarantee
 */
public record TsengRule(double step) implements PriceRule {
  /** Rejects a step that is not above 0. */
  public TsengRule {
    ParameterChecks.positive("the step", step);
  }

  @Override
  public Multiplier start(double first, double floor) {
    return new Multiplier() {
      private double price = first;
      private double memory = first;
      private long round;

      @Override
      public void update(double gradient) {
        price = Math.max(posted() + step * gradient, floor);
        memory = Math.max(memory + weight() * step * gradient, floor);
        round++;
      }

      @Override
      public double price() {
        return price;
      }

      @Override
      public double posted() {
        return price + (memory - price) / weight();
      }

      @Override
      public double memory() {
        return memory;
      }

      @Override
      public double weight() {
        return (round + 2) / 2.0;
      }
    };
  }
}
