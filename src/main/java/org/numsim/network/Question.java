package org.numsim.network;

import java.util.List;

/**
 * A question of a lesson, with what is needed to check a student's answer.
 *
 * @param text the question
 * @param expected the right answer
 * @param hint what to tell a student whose answer is wrong, or empty
 * @param predict whether it is asked before the run, with the optimum hidden
 */
public record Question(String text, Expected expected, String hint, boolean predict) {
  /** The relative tolerance of a question that states none. */
  public static final double DEFAULT_WITHIN = 0.01;

  /** The right answer to a question. */
  public sealed interface Expected {}

  /** A number. An answer may differ from it by the fraction {@code within}. */
  public record ExpectedNumber(double value, double within) implements Expected {}

  /** One of several choices. */
  public record ExpectedChoice(List<String> choices, String right) implements Expected {
    /** Copies the choices, and rejects a right answer that is not among them. */
    public ExpectedChoice {
      choices = List.copyOf(choices);
      if (!choices.contains(right)) {
        throw new IllegalArgumentException(
            "the answer '"
                + right
                + "' is not one of the choices: "
                + String.join("; ", choices)
                + ".");
      }
    }
  }

  /**
   * The optimal rates, or the optimal prices, of the scenario at time 0.
   *
   * @param prices whether it asks for the links' prices, and not the flows' rates
   * @param within the relative tolerance
   */
  public record ExpectedOptimum(boolean prices, double within) implements Expected {}
}
