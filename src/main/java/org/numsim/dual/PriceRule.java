package org.numsim.dual;

/**
 * How one multiplier moves, given nothing but its own constraint's value. One rule serves a link
 * agent and a constraint of a general program alike. A rule holds only parameters.
 */
@FunctionalInterface
public interface PriceRule {
  /**
   * Starts a multiplier.
   *
   * @param price its first value, λ(0)
   * @param floor the least value that it may take: 0 for an inequality, −∞ for an equality
   */
  Multiplier start(double price, double floor);

  /** Starts this rule on every constraint of a program, from the given prices. */
  default Iteration start(Program program, double[] prices) {
    return new RuleIteration(program, this, ParameterChecks.prices(program, prices));
  }
}
