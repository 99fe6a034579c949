package org.numsim.formula;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A formula of some named variables. It is data: evaluating it can only do arithmetic. Immutable.
 *
 * <p>It has + − * / ^, brackets, pi, and the functions log (also ln), log2, log10, exp, sqrt, atan,
 * abs, min and max. It may have up to 1,000 characters, nested up to 50 deep.
 */
@API(status = API.Status.INTERNAL)
public final class Formula {
  private final String text;
  private final Evaluator evaluator;

  private Formula(String text, Evaluator evaluator) {
    this.text = text;
    this.evaluator = evaluator;
  }

  /**
   * Parses a formula.
   *
   * @param variables the names that it may use, in lower case
   * @throws IllegalArgumentException with the column, the cause and a suggestion
   */
  public static Formula parse(String text, List<String> variables) {
    return parse(text, variables, Double.POSITIVE_INFINITY);
  }

  static Formula parse(String text, List<String> variables, double largestExponent) {
    Expressions expressions = new Expressions();
    int root = new FormulaParser(text, variables, expressions, largestExponent).parse();
    return new Formula(text, new Evaluator(expressions, variables.size(), root));
  }

  /** The value, given one number for each variable, in their order. It may be NaN or infinite. */
  public double value(double... variables) {
    return evaluator.result(evaluator.at(variables), 0);
  }

  /** The formula as it was written. */
  @Override
  public String toString() {
    return text;
  }
}
