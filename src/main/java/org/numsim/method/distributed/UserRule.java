package org.numsim.method.distributed;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.numsim.agents.BestResponse;
import org.numsim.agents.Equation;
import org.numsim.agents.Worksheet;
import org.numsim.formula.Formula;
import org.numsim.network.Figures;

/**
 * A user's formula for the next price or rate, whose every result is checked.
 *
 * @param setting the name of the setting that holds it
 * @param gives "price" or "rate"
 */
record UserRule(String setting, String gives, List<String> variables, Formula formula) {
  /** The formula gave no usable number. The message continues "In round 3, ". */
  static final class RuleFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    RuleFault(String message) {
      super(message);
    }
  }

  /** The rule as a line of a round. */
  Equation equation() {
    return new Equation(
        "Your rule gives the new " + gives + ".",
        gives.equals("price") ? "λ_{new}" : BestResponse.NEW_RATE,
        Equation.notation(formula.toString(), variables));
  }

  /** Gives the sheet one input for each variable. */
  Worksheet let(Worksheet sheet, double[] inputs) {
    for (int k = 0; k < inputs.length; k++) {
      sheet.let(variables.get(k), inputs[k]);
    }
    return sheet;
  }

  boolean uses(String variable) {
    return Pattern.compile("(?i)\\b" + variable + "\\b").matcher(formula.toString()).find();
  }

  /**
   * The formula's value, given one input for each variable.
   *
   * @param agent names the link or flow that asks
   * @throws RuleFault if the value is negative, infinite or not a number
   */
  double next(Supplier<String> agent, double... inputs) {
    double value = formula.value(inputs);
    if (value >= 0 && value < Double.POSITIVE_INFINITY) {
      // Turns −0 into 0.
      return Math.abs(value);
    }
    String used =
        IntStream.range(0, inputs.length)
            .filter(k -> uses(variables.get(k)))
            .mapToObj(k -> variables.get(k) + " = " + shown(inputs[k]))
            .collect(Collectors.joining(", "));
    throw new RuleFault(
        "your --%s gave %s the %s %s%s. %s"
            .formatted(
                setting,
                agent.get(),
                gives,
                shown(value),
                used.isEmpty() ? "" : ", from " + used,
                remedy(value, inputs)));
  }

  private String remedy(double value, double[] inputs) {
    int marginal = variables.indexOf("marginal");
    if (marginal >= 0 && uses("marginal") && Double.isInfinite(inputs[marginal])) {
      return "The marginal utility is infinite at this rate. Keep rates above 0, as max(0.001, ...) does.";
    }
    if (Double.isNaN(value)) {
      return "NaN means 'not a number'. Look for 0/0, 0 times infinity, or a log, root or power of a negative number.";
    }
    return value < 0
        ? "A %s cannot be negative. Write the formula inside max(0, ...).".formatted(gives)
        : "A %s must be finite. Look for a division by 0, or for growth without limit; min(..., LIMIT) stops both."
            .formatted(gives);
  }

  private static String shown(double value) {
    return Double.isFinite(value) ? Figures.brief(value) : Double.toString(value);
  }
}
