package org.numsim.chart.explain;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.formula.FormulaUtility;
import org.numsim.network.AlphaFair;
import org.numsim.network.Arctangent;
import org.numsim.network.Figures;
import org.numsim.network.Utility;
import org.numsim.tcp.TcpModel;

/** A flow's utility and its term of the dual function, as mathematics. */
final class UtilityText {
  private static final Pattern RATE = Pattern.compile("(?i)\\bx\\b");

  private UtilityText() {}

  /** U of the rate that is called {@code x}. A leading minus sign belongs to the whole term. */
  static String value(Utility utility, @Nullable TcpModel tcp, String x) {
    double weight = utility.weight();
    double alpha = utility.alpha();
    if (tcp != null) {
      return of(
          tcp.formula(utility).replaceAll("\\^\\(([^)]*)\\)", "^{$1}").replace("atan", "arctan"),
          x);
    }
    if (utility instanceof FormulaUtility formula) {
      String text = formula.formula().strip();
      boolean oneCall = text.matches("\\w+(\\([^()]*\\))?");
      return of(times(weight, oneCall ? text : "(" + text + ")"), x);
    }
    if (utility instanceof Arctangent reno) {
      return "%s arctan(%s / %1$s)".formatted(number(reno.knee()), x);
    }
    if (!(utility instanceof AlphaFair)) {
      return "U(" + x + ")";
    }
    return alpha == 1 ? times(weight, "log " + x) : power(weight / (1 - alpha), x, 1 - alpha);
  }

  private static String of(String formula, String x) {
    String tidy =
        formula
            .replace('-', '−')
            .replaceAll("\\s*\\*\\s*", "·")
            .replaceAll("\\^([\\d.]+)", "^{$1}");
    return RATE.matcher(tidy).replaceAll(Matcher.quoteReplacement(x));
  }

  /** The greatest U(x) − q·x over x ≥ 0 for an α-fair utility with α above 0. */
  static String surplus(Utility utility, String q) {
    double weight = utility.weight();
    double alpha = utility.alpha();
    return alpha == 1
        ? times(weight, "log(%s / %s)".formatted(number(weight), q)) + " − " + number(weight)
        : power(alpha / (1 - alpha) * Math.pow(weight, 1 / alpha), q, 1 - 1 / alpha);
  }

  private static String power(double factor, String base, double exponent) {
    if (exponent == -1) {
      return number(factor) + " / " + base;
    }
    return times(
        factor,
        exponent == 1 ? base : exponent == 0.5 ? "√" + base : base + "^{" + number(exponent) + "}");
  }

  /** A product, without a factor of 1. */
  static String times(double factor, String term) {
    String number = number(factor);
    return number.equals("1") ? term : number.equals("−1") ? "−" + term : number + " " + term;
  }

  static String number(double value) {
    return ShownNumbers.withMinusSign(Figures.brief(value));
  }

  /** The sum of some terms, each of which may begin with a minus sign. */
  static String sum(Stream<String> terms) {
    return terms
        .reduce(
            (sum, term) -> sum + (term.startsWith("−") ? " − " + term.substring(1) : " + " + term))
        .orElse("0");
  }
}
