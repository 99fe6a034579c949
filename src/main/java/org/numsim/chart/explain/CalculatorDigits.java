package org.numsim.chart.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.numsim.agents.Worksheet.Line;
import org.numsim.agents.Worksheet.NamedValue;
import org.numsim.formula.Formula;
import org.numsim.network.Figures;

/**
 * Chooses how many digits each number of a calculation shows, so that a calculator gives each shown
 * result from the shown inputs. Numbers start with four digits, and the inputs of a line get more
 * until that line works. A number has the same digits wherever it appears.
 */
final class CalculatorDigits {
  private static final int FEWEST = 4;

  /** No pocket calculator takes more. */
  private static final int MOST = 12;

  /** A result this near to halfway between two roundings could go either way on a calculator. */
  private static final double DOUBT = 1e-13;

  private final Map<Double, Integer> digits = new HashMap<>();
  private final Map<String, Formula> formulas = new HashMap<>();

  CalculatorDigits(List<Line> lines) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Line line : lines) {
        changed |= !works(line) && addDigit(line);
      }
    }
  }

  /** The number as it is shown. */
  String text(double value) {
    return Double.isInfinite(value)
        ? (value > 0 ? "∞" : "−∞")
        : ShownNumbers.withMinusSign(Figures.rounded(value, digits(value)));
  }

  private int digits(double value) {
    return digits.getOrDefault(value, FEWEST);
  }

  private double shown(double value) {
    return rounded(value, digits(value));
  }

  private static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Whether the shown inputs give the shown result. Only rounding errors of the run prevent it. */
  boolean works(Line line) {
    NamedValue result = line.result();
    if (result == null || line.pattern().isEmpty()) {
      return true;
    }
    double got = evaluate(line);
    int count = digits(result.value());
    return rounded(got * (1 - DOUBT), count) == shown(result.value())
        && rounded(got * (1 + DOUBT), count) == shown(result.value());
  }

  /** Gives one more digit to a result that is halfway, or else to the inputs that were rounded. */
  private boolean addDigit(Line line) {
    double result = Objects.requireNonNull(line.result()).value();
    int count = digits(result);
    boolean halfway = rounded(result * (1 - DOUBT), count) != rounded(result * (1 + DOUBT), count);
    List<Double> candidates =
        halfway
            ? List.of(result)
            : line.inputs().stream()
                .map(NamedValue::value)
                .filter(value -> shown(value) != rounded(value, MOST))
                .toList();
    int fewest = candidates.stream().mapToInt(this::digits).min().orElse(MOST);
    if (fewest >= MOST) {
      return false;
    }
    candidates.stream()
        .filter(value -> digits(value) == fewest)
        .toList()
        .forEach(value -> digits.put(value, fewest + 1));
    return true;
  }

  /** NaN if the formula is too long to read again. */
  private double evaluate(Line line) {
    List<String> variables =
        IntStream.range(0, line.inputs().size() + 1).mapToObj(k -> "v" + k).toList();
    double[] values = new double[variables.size()];
    Arrays.setAll(values, k -> k < line.inputs().size() ? shown(line.inputs().get(k).value()) : 0);
    try {
      return formulas
          .computeIfAbsent(
              line.pattern(),
              pattern ->
                  Formula.parse(
                      line.filled(variables::get).replace('{', '(').replace('}', ')'), variables))
          .value(values);
    } catch (IllegalArgumentException tooLong) {
      return Double.NaN;
    }
  }
}
