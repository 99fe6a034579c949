package org.numsim.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;

/**
 * Checks a table for numbers like {@code 1.500}, which means 1500 in countries that write decimal
 * commas.
 */
final class DecimalMarks {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?[\\d.]++,\\d++[^,.]*+");
  private static final Pattern AMBIGUOUS =
      Pattern.compile("(-?[1-9]\\d{0,2}\\.\\d{3})(\\h*+[a-zA-Z/]*+)");

  private final InputFile input;
  private final char separator;
  private boolean commas;
  private boolean points;
  private @Nullable IllegalArgumentException ambiguity;
  private String ambiguousCell = "";
  private int ambiguousLine;

  DecimalMarks(InputFile input, char separator) {
    this.input = input;
    this.separator = separator;
  }

  /** Looks at the cells whose columns do not hold ids. */
  void check(InputRow row, boolean[] ids) {
    for (int column = 0; column < row.width(); column++) {
      String cell = row.cell(column);
      if (ids[column]) {
        continue;
      }
      if (cell.indexOf(',') >= 0) {
        commas |= DECIMAL_COMMA.matcher(cell).matches();
      } else if (cell.indexOf('.') >= 0 && (ambiguity == null || !points)) {
        notePoint(cell, row.line());
      }
    }
    if (commas && ambiguity != null) {
      throw input.error(
          ambiguousLine, "other numbers here have decimal commas, so " + ambiguity.getMessage());
    }
  }

  private void notePoint(String cell, int line) {
    int fourth = cell.indexOf('.') + 4;
    boolean threeDecimals =
        fourth == cell.length()
            || (fourth < cell.length() && !Character.isDigit(cell.charAt(fourth)));
    Matcher number = threeDecimals && cell.length() < 24 ? AMBIGUOUS.matcher(cell) : null;
    if (number == null || !number.matches()) {
      points |= Character.isDigit(cell.charAt(0));
    } else if (ambiguity == null) {
      ambiguity = Numbers.ambiguous(cell, number.group(1), ".");
      ambiguousCell = cell;
      ambiguousLine = line;
    }
  }

  /**
   * Warns of such a number if semicolons suggest decimal commas and no other number has a decimal
   * point.
   */
  void report(ReadContext context) {
    if (ambiguity != null && separator == ';' && !points) {
      context.warn(
          "%s:%s: '%s' is ambiguous: took its point as a decimal mark, not as grouping thousands"
              .formatted(input.name(), ambiguousLine, ambiguousCell));
    }
  }
}
