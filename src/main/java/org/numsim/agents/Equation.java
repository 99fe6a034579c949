package org.numsim.agents;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * One line of a method's rule. The same line states the rule and shows a round's numbers.
 *
 * <p>A formula is written as for {@code custom}, with each symbol in square brackets. A subscript
 * is written as in x_{max}, and a power as in x^{2}.
 *
 * @param caption what the line does, as a sentence
 * @param symbol the name of its result
 */
@API(status = API.Status.INTERNAL)
public record Equation(String caption, String symbol, String formula) {
  private static final Pattern TOKEN =
      Pattern.compile("[\\d.]+([eE][-+]?\\d+)?|[A-Za-z_]\\w*|[-*·]");

  /** A user's formula in this notation. Its log becomes ln, which is its name on a calculator. */
  public static String notation(String formula, List<String> variables) {
    return TOKEN
        .matcher(formula)
        .replaceAll(
            token -> {
              String text = token.group().toLowerCase(Locale.ROOT);
              return switch (text) {
                case "-" -> "−";
                case "*", "·" -> "×";
                case "log" -> "ln";
                default -> variables.contains(text) ? "[" + text + "]" : text;
              };
            })
        .replaceAll("\\s*×\\s*", " × ");
  }

  /** This line for a flow's path, counted from 0. Only the first path keeps the caption. */
  Equation forPath(int path) {
    String subscript = "_{" + (path + 1);
    return new Equation(
        path == 0 ? caption : "",
        symbol.replace("_{p", subscript),
        formula.replace("_{p", subscript));
  }
}
