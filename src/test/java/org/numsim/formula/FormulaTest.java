package org.numsim.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final List<String> X = List.of("x");

  /** A random formula, and its value with two derivatives as Commons Math computes them. */
  private record Sample(String text, DerivativeStructure exact) {
    Sample map(String pattern, UnaryOperator<DerivativeStructure> function) {
      return new Sample(pattern.formatted(text), function.apply(exact));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 2 * x | 7",
        "-x^2 | -9",
        "2^x^2 | 512",
        "x^-1 * 6 | 2",
        "12 / x / 2 | 2",
        "1 - x - 1 | -3",
        "log2(x + 5) + log10(100) + ln(1) | 5",
        "min(x, 2, 5) + max(0, -x) + abs(1 - x) | 4",
        "4 * atan(1) - pi + sqrt(x + 1e0) | 2"
      })
  void followsTheUsualOrderOfOperations(String text, double atThree) {
    assertThat(Formula.parse(text, X).value(3)).isCloseTo(atThree, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "8x - x^2 | column 2 | *",
        "lgo(x) | column 1 | log",
        "x ** 2 | column 3 | x^2",
        "log(1 + x | column 10 | Add ')'",
        "1,5 * x | column 2 | 1.5",
        "log x | column 5 | log(x)",
        "System.exit(0) | column 1 | not known"
      })
  void aMistakeGetsItsColumnAndASuggestion(String text, String column, String suggestion) {
    assertThatThrownBy(() -> Formula.parse(text, X))
        .hasMessageStartingWith(column + " ")
        .hasMessageContaining(suggestion);
  }

  @Test
  void lengthAndDepthAreLimited() {
    assertThat(Formula.parse("x" + "+x".repeat(499), X).value(1)).isEqualTo(500);
    assertThatThrownBy(() -> Formula.parse("x" + "+x".repeat(500), X))
        .hasMessageContaining("1,000 characters");
    for (String deep : List.of("(".repeat(400) + "x", "-".repeat(400) + "x", "x^".repeat(400))) {
      assertThatThrownBy(() -> Formula.parse(deep, X)).hasMessageContaining("50 deep");
    }
  }

  @Property(tries = 2000, seed = "15")
  void derivativesAgreeWithAutomaticDifferentiation(@ForAll long seed) {
    Random random = new Random(seed);
    double x = 0.1 + 3 * random.nextDouble();
    Sample sample = sample(random, new DerivativeStructure(1, 2, 0, x), 3);
    Derivatives ours = new Derivatives(sample.text());
    double[] found = {ours.value(x), ours.first(x), ours.second(x)};
    for (int order = 0; order < found.length; order++) {
      double exact = sample.exact().getPartialDerivative(order);
      assertThat(found[order])
          .as("derivative %d of %s at %s", order, sample.text(), x)
          .isCloseTo(exact, within(1e-9 * (1 + Math.abs(exact))));
    }
  }

  @Property(tries = 100, seed = "15", maxDiscardRatio = 1)
  void demandIsAtLeastAsGoodAsEveryRateOnAFineGrid(@ForAll long seed) {
    Random random = new Random(seed);
    String text = sample(random, new DerivativeStructure(1, 2, 0, 1.0), 2).text();
    FormulaUtility utility = null;
    try {
      utility = FormulaUtility.of(text);
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageContaining("cannot tell where this formula is concave");
    }
    Assume.that(utility != null);
    double price = 3 * random.nextDouble();
    double best = utility.demand(price, 0.1, 5);
    Formula plain = Formula.parse(text, X);
    double most = plain.value(best) - price * best;
    for (double x = 0.1; x <= 5; x += 0.01) {
      assertThat(plain.value(x) - price * x)
          .as("%s at price %s, x = %s", text, price, x)
          .isLessThanOrEqualTo(most + 1e-9 * (1 + Math.abs(most)));
    }
  }

  @Property(tries = 3000, seed = "15")
  void damagedTextIsReadOrRefusedWithAColumn(@ForAll long seed) {
    Random random = new Random(seed);
    String[] pieces =
        "x ( ) , + - * / ^ . e 1e999 0 log min( pi ² \" \\ ${a} \0 \n 😀".split(" ", -1);
    StringBuilder text =
        new StringBuilder(sample(random, new DerivativeStructure(1, 2, 0, 1.0), 2).text());
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int copies = random.nextInt(20) == 0 ? random.nextInt(2000) : 1;
      text.replace(
          at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)].repeat(copies));
    }
    try {
      assertThat(Formula.parse(text.toString(), X)).hasToString(text.toString());
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageMatching("(?s)column \\d+ of the formula: .+");
    }
  }

  /** Every function gets an argument at which it is defined. */
  private static Sample sample(Random random, DerivativeStructure x, int depth) {
    if (depth == 0) {
      double number = (1 + random.nextInt(30)) / 10.0;
      return random.nextInt(3) == 0
          ? new Sample(Double.toString(number), x.createConstant(number))
          : new Sample(number + "*x", x.multiply(number));
    }
    Sample a = sample(random, x, depth - 1);
    Sample b = sample(random, x, depth - 1);
    Sample positive = a.map("(1 + (%s)^2)", u -> u.pow(2).add(1));
    String second = "(" + b.text() + ")";
    return switch (random.nextInt(15)) {
      case 0 -> a.map("%s + " + second, u -> u.add(b.exact()));
      case 1 -> a.map("%s - " + second, u -> u.subtract(b.exact()));
      case 2 -> a.map("(%s) * " + second, u -> u.multiply(b.exact()));
      case 3 -> positive.map(second + " / %s", u -> b.exact().divide(u));
      case 4 -> positive.map("%s^atan" + second, u -> u.pow(b.exact().atan()));
      case 5 -> positive.map("log%s", DerivativeStructure::log);
      case 6 -> positive.map("log2%s", u -> u.log().divide(Math.log(2)));
      case 7 -> positive.map("log10%s", DerivativeStructure::log10);
      case 8 -> positive.map("sqrt%s", DerivativeStructure::sqrt);
      case 9 -> a.map("exp(-(%s)^2)", u -> u.pow(2).negate().exp());
      case 10 -> a.map("atan(%s)", DerivativeStructure::atan);
      case 11 -> a.map("abs(%s - 1.05)", u -> u.subtract(1.05).abs());
      case 12 -> a.map("min(%s, " + second + ")", u -> isLess(a, b) ? u : b.exact());
      case 13 -> a.map("max(%s, " + second + ")", u -> isLess(a, b) ? b.exact() : u);
      default -> positive.map("%s^-1.5", u -> u.pow(-1.5));
    };
  }

  private static boolean isLess(Sample a, Sample b) {
    return a.exact().getValue() < b.exact().getValue();
  }
}
