package org.numsim.grade;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.formula.Formula;
import org.numsim.io.Rate;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;

/**
 * Reads a value as a student writes it: 3.2, 3,2, 16/5 or 10/(1 + sqrt(2)). A refusal is an {@link
 * IllegalArgumentException} whose message starts with the quoted text.
 */
final class TypedValue {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d)])\\h*([\\p{L}/]+)");

  /** A spreadsheet turns 1/2 into a date, which must not be read as arithmetic. */
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}([-/.])\\d{1,2}\\1\\d{2,4}([T ].*)?|\\d{1,2}[-. ]+(?!bps)\\p{L}{3}|\\p{L}{3}[- ]\\d+");

  private TypedValue() {}

  /** A value with no unit. */
  static double number(String typed) {
    String text = typed.strip().replaceFirst("^=", "");
    if (DATE.matcher(text).matches()) {
      throw Numbers.refusal(
          text, "looks like a date. A spreadsheet may turn a fraction into one; write a decimal.");
    }
    try {
      return Numbers.plain(text);
    } catch (IllegalArgumentException notPlain) {
      double value = arithmetic(text);
      if (Double.isFinite(value)) {
        return value;
      }
      throw notPlain;
    }
  }

  private static double arithmetic(String text) {
    try {
      return Formula.parse(text, List.of()).value();
    } catch (IllegalArgumentException e) {
      return Double.NaN;
    }
  }

  /** A rate, which may have a unit if the scenario's rates are in Mbps. */
  static double rate(String typed, boolean mbps) {
    Matcher parts = WITH_UNIT.matcher(typed.strip());
    if (!parts.matches() || DATE.matcher(typed.strip()).matches()) {
      return number(typed);
    }
    Rate unit;
    try {
      unit = RateText.parse("1 " + parts.group(2));
    } catch (IllegalArgumentException e) {
      throw Numbers.refusal(
          typed, mbps ? "is not a rate in bps, kbps, Mbps or Gbps." : "is not a number.");
    }
    if (!mbps) {
      throw Numbers.refusal(typed, "has a unit, but the capacities have none. Leave it out.");
    }
    return number(parts.group(1)) * unit.value();
  }
}
