package org.numsim.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.numsim.network.Spelling;

/**
 * Reads a formula by recursive descent. A power binds more tightly than a minus sign and groups to
 * the right, so −x^2 is −(x^2) and 2^3^2 is 2^9.
 */
final class FormulaParser {
  static final int MOST_CHARACTERS = 1000;
  static final int MOST_DEPTH = 50;

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  private static final List<String> FUNCTIONS =
      List.of("log", "ln", "log2", "log10", "exp", "sqrt", "atan", "abs", "min", "max");

  /** What people often write, and what to write here. */
  private static final Map<String, String> INSTEAD =
      Map.of(
          "e", "exp(...)",
          "pow", "a^b",
          "arctan", "atan",
          "lambda", "price",
          "λ", "price");

  private final String text;
  private final List<String> variables;
  private final Expressions expressions;
  private final double largestExponent;
  private int at;
  private int depth;

  /** {@code largestExponent} limits the operand of exp, if it is finite. */
  FormulaParser(
      String text, List<String> variables, Expressions expressions, double largestExponent) {
    this.text = text;
    this.variables = variables;
    this.expressions = expressions;
    this.largestExponent = largestExponent;
  }

  /** The number of the formula's top node. */
  int parse() {
    if (text.length() > MOST_CHARACTERS) {
      at = MOST_CHARACTERS;
      throw error("a formula may have at most 1,000 characters. Shorten it.");
    }
    int root = sum();
    if (next() != 0 || at < text.length()) {
      throw unexpected();
    }
    return root;
  }

  private int sum() {
    int sum = product();
    for (char sign = next(); sign == '+' || sign == '-'; sign = next()) {
      at++;
      sum = expressions.of(sign == '+' ? Operation.ADD : Operation.SUBTRACT, sum, product());
    }
    return sum;
  }

  private int product() {
    int product = signed();
    for (char sign = next(); sign == '*' || sign == '/'; sign = next()) {
      if (text.startsWith("**", at)) {
        throw error("write a power with ^, as in x^2.");
      }
      at++;
      product =
          expressions.of(sign == '*' ? Operation.MULTIPLY : Operation.DIVIDE, product, signed());
    }
    return product;
  }

  private int signed() {
    if (++depth > MOST_DEPTH) {
      throw error("a formula may be nested at most " + MOST_DEPTH + " deep. Simplify it.");
    }
    int result;
    if (take('-')) {
      result = expressions.of(Operation.MULTIPLY, expressions.constant(-1), signed());
    } else if (take('+')) {
      result = signed();
    } else {
      result = operand();
      result = take('^') ? expressions.of(Operation.POWER, result, signed()) : result;
    }
    depth--;
    return result;
  }

  private int operand() {
    if (take('(')) {
      int opened = at;
      int inside = sum();
      close(opened);
      return inside;
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      double value = Double.parseDouble(number.group());
      if (Double.isInfinite(value)) {
        throw error("this number is too large. Keep it below 1e308.");
      }
      at = number.end();
      return expressions.constant(value);
    }
    Matcher name = NAME.matcher(text).region(at, text.length());
    if (name.lookingAt()) {
      return named(name.group());
    }
    throw error(
        (at < text.length()
                ? "'" + character() + "' cannot stand here."
                : "the formula ends too early.")
            + " Write a number, a bracket or a name such as "
            + example()
            + ".");
  }

  private int named(String written) {
    String name = written.toLowerCase(Locale.ROOT);
    int start = at;
    if (!variables.contains(name) && !name.equals("pi") && !FUNCTIONS.contains(name)) {
      throw error("'" + written + "' is not known." + suggestion(name));
    }
    at += written.length();
    if (!FUNCTIONS.contains(name)) {
      return name.equals("pi")
          ? expressions.constant(Math.PI)
          : expressions.variable(variables.indexOf(name));
    }
    if (!take('(')) {
      throw error("%s needs brackets, as in %1$s(%s).".formatted(name, example()));
    }
    int opened = at;
    List<Integer> operands = new ArrayList<>(List.of(sum()));
    while (take(',')) {
      operands.add(sum());
    }
    close(opened);
    boolean several = name.equals("min") || name.equals("max");
    if (several != operands.size() > 1) {
      at = start;
      throw error(
          several
              ? "%s needs two or more values, as in %1$s(0, %s).".formatted(name, example())
              : name + " takes one value. Write decimals with a point, as in 1.5.");
    }
    return call(name, operands);
  }

  private int call(String name, List<Integer> operands) {
    int first = operands.get(0);
    return switch (name) {
      case "min", "max" -> {
        Operation pick = name.equals("min") ? Operation.MIN : Operation.MAX;
        yield operands.stream().reduce((a, b) -> expressions.of(pick, a, b)).orElseThrow();
      }
      case "log2", "log10" ->
          expressions.of(
              Operation.DIVIDE,
              expressions.of(Operation.LOG, first),
              expressions.constant(Math.log(name.equals("log2") ? 2 : 10)));
      case "ln" -> expressions.of(Operation.LOG, first);
      case "exp" ->
          expressions.of(
              Operation.EXP,
              Double.isFinite(largestExponent)
                  ? expressions.of(Operation.MIN, first, expressions.constant(largestExponent))
                  : first);
      default -> expressions.of(Operation.valueOf(name.toUpperCase(Locale.ROOT)), first);
    };
  }

  private String suggestion(String name) {
    String instead = INSTEAD.get(name);
    if (instead != null && (!instead.equals("price") || variables.contains(instead))) {
      return " Write " + instead + ".";
    }
    String guess =
        name.length() < 2
            ? ""
            : Spelling.didYouMean(
                name, Stream.concat(variables.stream(), FUNCTIONS.stream()).toList());
    return guess.isEmpty()
        ? " Use %s, pi or a function: %s."
            .formatted(String.join(", ", variables), String.join(", ", FUNCTIONS))
        : guess;
  }

  private void close(int opened) {
    if (!take(')')) {
      throw at < text.length()
          ? unexpected()
          : error("the bracket in column " + opened + " is not closed. Add ')'.");
    }
  }

  private IllegalArgumentException unexpected() {
    char found = next();
    if (found == ')') {
      return error("this ')' closes no bracket. Remove it, or add '('.");
    }
    if (found == ',') {
      return error("a comma cannot stand here. Write decimals with a point, as in 1.5.");
    }
    if (found == '²' || found == '³') {
      return error("write a power with ^, as in x^2.");
    }
    return found == '(' || Character.isLetterOrDigit(found)
        ? error(
            "an operator is missing before '"
                + character()
                + "'. Write a product with *, as in 2*"
                + example()
                + ".")
        : error("'" + character() + "' cannot stand here. The operators are + - * / and ^.");
  }

  private String character() {
    int code = text.codePointAt(at);
    return Character.isISOControl(code) ? "U+%04X".formatted(code) : Character.toString(code);
  }

  /** The next character after any spaces, or 0 at the end. Text pasted from a paper has − and ×. */
  private char next() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
      at++;
    }
    char next = at < text.length() ? text.charAt(at) : 0;
    return next == '−' ? '-' : next == '×' || next == '·' ? '*' : next;
  }

  private boolean take(char wanted) {
    boolean found = next() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private IllegalArgumentException error(String cause) {
    return new IllegalArgumentException("column " + (at + 1) + " of the formula: " + cause);
  }

  /** A value to show in a message. */
  private String example() {
    return variables.isEmpty() ? "2" : variables.get(0);
  }
}
