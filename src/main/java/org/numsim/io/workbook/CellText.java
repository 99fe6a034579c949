package org.numsim.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;

/** Writes one cell of a sheet as a cell of tab-separated text. */
final class CellText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}+");

  /** The parts of a number format that are not digits or dates: text, padding and conditions. */
  private static final Pattern LITERAL =
      Pattern.compile("\"([^\"]*+)\"|\\\\(.)|[_*].|\\[[^\\]]*+]|(?i:general)");

  private static final Pattern DATE_OR_TIME = Pattern.compile("(?i)[ymdhs]");
  private static final Pattern TIME_UNIT = Pattern.compile("[muµμn]?s");

  /** Excel shows 15 digits. The rest is rounding noise, as in 0.30000000000000004. */
  private static final MathContext SHOWN = new MathContext(15);

  private CellText() {}

  /** Whether the cell has a formula that no spreadsheet program has calculated yet. */
  static boolean isUncalculated(Cell cell) {
    // A formula that gives the empty text has no value either, but its text contains "".
    return cell.getType() == CellType.FORMULA
        && cell.getValue() == null
        && cell.getFormula() != null
        && !cell.getFormula().contains("\"\"");
  }

  static String of(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return number(cell, number);
    }
    String text = Objects.toString(cell.getValue(), "");
    text =
        ESCAPE.matcher(text).replaceAll(code -> Matcher.quoteReplacement(decoded(code.group(1))));
    // A line break would make the lines of the text differ from the rows of the sheet.
    text = CONTROL.matcher(text).replaceAll(" ");
    // Without quotes, an error such as #REF! in the first column would start a comment.
    boolean error = cell.getType() != CellType.STRING && text.startsWith("#");
    return error || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static String decoded(String hex) {
    return Character.toString(Integer.parseInt(hex, 16));
  }

  /** A format may make the number a date, or add its unit, as {@code 0 "Gbps"} does. */
  private static String number(Cell cell, BigDecimal number) {
    String format = Objects.toString(cell.getDataFormatString(), "");
    StringBuilder words = new StringBuilder();
    Matcher literal = LITERAL.matcher(format.split(";", -1)[0]);
    while (literal.find()) {
      words.append(Objects.toString(literal.group(1), Objects.toString(literal.group(2), "")));
    }
    String digits = literal.replaceAll("");
    if (DATE_OR_TIME.matcher(digits).find()) {
      return cell.asDate().toString().replace("T00:00", "");
    }
    String text = Numbers.exact(number.round(SHOWN).doubleValue(), 0);
    String unit = words.toString().strip();
    // With a condition or a scaling comma, the unit does not belong to the stored number.
    boolean scaled = digits.strip().endsWith(",") || format.contains("[>") || format.contains("[<");
    return !scaled && (RateText.isUnit(unit) || TIME_UNIT.matcher(unit).matches())
        ? text + " " + unit
        : text;
  }
}
