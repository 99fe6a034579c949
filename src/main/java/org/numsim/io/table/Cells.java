package org.numsim.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.TextEncoding;
import org.numsim.io.text.TruthValues;

/** Says what kind of thing the text of a cell is. */
@API(status = API.Status.INTERNAL)
public final class Cells {
  private static final String NUMBER = "[-+]?[.,]?\\d[\\d.,]*+(?:[eE][-+]?\\d++|/\\d++)?\\h*+";
  private static final String TIME_UNIT = "(?:[muµμn]?s|[mu]?sec)";
  private static final Pattern BARE = Pattern.compile(NUMBER);
  private static final Pattern RATE =
      Pattern.compile(NUMBER + "(?:[kKMGT][\\w/]*+|[mg]?bps|[mg]?bit[\\w/]*+)");
  private static final Pattern TIME = Pattern.compile(NUMBER + TIME_UNIT);
  private static final Pattern WHOLE =
      Pattern.compile("\\d{1,15}(?:\\.0*+)?|\\d\\.\\d++[eE]\\+\\d++");
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)(?:(?:grand|row|column|sub)[ _]?)?(?:totals?|sums?|all|σ):?");
  private static final Pattern SERIAL =
      Pattern.compile("(?:V|X|Var|Column ?|\\[,?)?(\\d{1,9}),?]?");
  private static final Set<String> MISSING =
      Set.of("", "-", "–", "—", "?", "n/a", "#n/a", "na", "<na>", "nan", "none", "null", "unknown");

  private Cells() {}

  /** Whether it is a number with no unit. */
  public static boolean isNumber(String cell) {
    return BARE.matcher(TextEncoding.toHalfWidth(cell)).matches();
  }

  /** Whether it is a number with a unit of rate. */
  public static boolean isRate(String cell) {
    return RATE.matcher(cell).matches();
  }

  /** Whether it is a number with a unit of time. */
  public static boolean isTime(String cell) {
    return TIME.matcher(cell).matches();
  }

  /** Whether it is a number, with or without a unit. */
  public static boolean isQuantity(String cell) {
    return isNumber(cell) || isRate(cell) || isTime(cell);
  }

  /** Whether it is empty, or one of the ways in which tools write that there is no value. */
  public static boolean isMissing(String cell) {
    return cell.length() < 8 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether it could be an entry of a matrix, as opposed to a name. */
  public static boolean isEntry(String cell) {
    return isQuantity(cell)
        || isMissing(cell)
        || Numbers.isUnlimited(cell)
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("false");
  }

  /** The value of a number or a truth value, such as 1 for {@code True}; else NaN. */
  public static double value(String cell) {
    if (cell.isEmpty() || !Character.isLetter(cell.charAt(0))) {
      return Numbers.orNaN(cell);
    }
    return TruthValues.isTrue(cell) ? 1 : TruthValues.isFalse(cell) ? 0 : Double.NaN;
  }

  /** Whether it is 0 or 1, in any spelling. */
  public static boolean isBit(String cell) {
    double value = value(cell);
    return value == 0 || value == 1;
  }

  /** Whether, as an entry of a matrix, it says that there is nothing. */
  public static boolean isNothing(String cell) {
    return isMissing(cell) || value(cell) == 0;
  }

  /** Whether it is a whole number of 0 or more, even one written as {@code 3.0e+00}. */
  public static boolean isWhole(String cell) {
    return WHOLE.matcher(cell).matches() && Numbers.orNaN(cell) % 1 == 0;
  }

  /** The digits of a whole number that NumPy wrote as a float. Other text is not changed. */
  public static String asId(String cell) {
    return cell.indexOf('.') > 0 && isWhole(cell) ? Long.toString((long) value(cell)) : cell;
  }

  /** Whether it is the name that spreadsheets and pandas give a row or a column of sums. */
  public static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** Whether the names only count from 0 or 1, as those that pandas, R and MATLAB make up do. */
  public static boolean areSerial(List<String> names) {
    int first = 0;
    for (int i = 0; i < names.size(); i++) {
      Matcher serial = SERIAL.matcher(asId(names.get(i)));
      int number = serial.matches() ? Integer.parseInt(serial.group(1)) : -1;
      first = i == 0 && number == 1 ? 1 : first;
      if (number != first + i) {
        return false;
      }
    }
    return !names.isEmpty();
  }

  public static boolean areDistinct(List<String> cells) {
    return new HashSet<>(cells).size() == cells.size();
  }

  /** Whether some bracket in the text has no partner, as when a line was cut in the wrong place. */
  public static boolean hasLoneBracket(String text) {
    return text.chars().filter(c -> "([{".indexOf(c) >= 0).count()
        != text.chars().filter(c -> ")]}".indexOf(c) >= 0).count();
  }
}
