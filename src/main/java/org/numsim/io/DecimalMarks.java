package org.numsim.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Rows.Row;

/** Watches a table for {@code 1.500}, which is fifteen hundred where the comma marks decimals. */
final class DecimalMarks {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?[\\d.]++,\\d++[^,.]*+");
  private static final Pattern DOUBTFUL =
      Pattern.compile("(-?[1-9]\\d{0,2}\\.\\d{3})(\\h*+[a-zA-Z/]*+)");

  private final Source source;
  private final char separator;
  private boolean commas;
  private boolean points;
  private @Nullable IllegalArgumentException doubt;
  private String doubtful = "";
  private int doubtLine;

  DecimalMarks(Source source, char separator) {
    this.source = source;
    this.separator = separator;
  }

  /** Looks at the cells whose columns do not hold ids. */
  void check(Row row, boolean[] ids) {
    for (int column = 0; column < row.width(); column++) {
      String cell = row.cell(column);
      if (ids[column]) {
        continue;
      }
      if (cell.indexOf(',') >= 0) {
        commas |= DECIMAL_COMMA.matcher(cell).matches();
      } else if (cell.indexOf('.') >= 0 && (doubt == null || !points)) {
        notePoint(cell, row.line());
      }
    }
    if (commas && doubt != null) {
      throw source.error(
          doubtLine, "other numbers here have decimal commas, so " + doubt.getMessage());
    }
  }

  private void notePoint(String cell, int line) {
    int fourth = cell.indexOf('.') + 4;
    boolean threeDecimals =
        fourth == cell.length()
            || (fourth < cell.length() && !Character.isDigit(cell.charAt(fourth)));
    Matcher number = threeDecimals && cell.length() < 24 ? DOUBTFUL.matcher(cell) : null;
    if (number == null || !number.matches()) {
      points |= Character.isDigit(cell.charAt(0));
    } else if (doubt == null) {
      doubt = Numbers.ambiguous(cell, number.group(1), ".");
      doubtful = cell;
      doubtLine = line;
    }
  }

  /** Semicolons hint at a locale with decimal commas, unless another number shows otherwise. */
  void report(Reading reading) {
    if (doubt != null && separator == ';' && !points) {
      reading.warn(
          "%s:%s: '%s' is ambiguous: took its point as a decimal mark, not as grouping thousands"
              .formatted(source.name(), doubtLine, doubtful));
    }
  }
}
