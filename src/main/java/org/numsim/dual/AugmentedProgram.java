package org.numsim.dual;

import java.util.function.UnaryOperator;

/**
 * A program that can also minimise its augmented Lagrangian, as the method of multipliers needs.
 */
public interface AugmentedProgram extends Program {
  /**
   * A function from prices λ, of any sign, to a point of X that minimises f(x) + ‖P(λ + ρ ·
   * constraints(x))‖² / (2ρ), where P sets the inequalities' negative entries to 0. Each run asks
   * once, so the function may keep a factorisation or its last answer.
   *
   * @param penalty ρ
   */
  UnaryOperator<double[]> augmentedMinimiser(double penalty);
}
