package org.numsim.chart.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A student's calculator. It reads a line as it is shown, and shares no code with numsim. */
final class Calculator {
  private static final Pattern TOKEN =
      Pattern.compile("\\d[\\d.]*(e-?\\d+)?|\\p{L}+\\d*(_\\{[^}]*})?|\\S");

  private final List<String> tokens;
  private final Map<String, Double> symbols;
  private int at;

  private Calculator(String text, Map<String, Double> symbols) {
    this.tokens = TOKEN.matcher(text + " ;").results().map(MatchResult::group).toList();
    this.symbols = symbols;
  }

  static double value(String text, Map<String, Double> symbols) {
    Calculator calculator = new Calculator(text, symbols);
    double value = calculator.sum();
    assertEquals(";", calculator.tokens.get(calculator.at), text);
    return value;
  }

  private boolean take(String token) {
    boolean found = tokens.get(at).equals(token);
    at += found ? 1 : 0;
    return found;
  }

  private double sum() {
    double sum = product();
    while ("+−".contains(tokens.get(at))) {
      sum += take("+") ? product() : take("−") ? -product() : 0;
    }
    return sum;
  }

  private double product() {
    double product = power();
    while (!"+−,;)}".contains(tokens.get(at))) {
      product =
          take("/")
              ? product / power()
              : take("×") || take("·") ? product * power() : product * power();
    }
    return product;
  }

  private double power() {
    if (take("−")) {
      return -power();
    }
    double base = operand();
    return take("^") ? Math.pow(base, power()) : base;
  }

  private double operand() {
    String token = tokens.get(at++);
    return switch (token) {
      case "(", "{" -> closed(sum());
      case "∞" -> Double.POSITIVE_INFINITY;
      case "ln", "log" -> Math.log(operand());
      case "exp" -> Math.exp(operand());
      case "sqrt", "√" -> Math.sqrt(operand());
      case "arctan" -> Math.atan(operand());
      case "min", "max" -> extreme(token.equals("min"));
      default ->
          Character.isDigit(token.charAt(0))
              ? Double.parseDouble(token)
              : Objects.requireNonNull(symbols.get(token), token);
    };
  }

  private double extreme(boolean least) {
    assertTrue(take("("));
    double best = sum();
    while (take(",")) {
      best = least ? Math.min(best, sum()) : Math.max(best, sum());
    }
    return closed(best);
  }

  private double closed(double value) {
    assertTrue(take(")") || take("}"), tokens.toString());
    return value;
  }
}
