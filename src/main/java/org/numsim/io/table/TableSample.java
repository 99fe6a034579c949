package org.numsim.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.numsim.io.InputException;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.network.Progress;

/**
 * The first rows of a file, split at one separator.
 *
 * @param all the rows, with the comments
 * @param complete whether they are the whole file
 * @param margin how many empty columns are to the left of the table; the rows are without them
 * @param markedNames names that start like a comment, but also stand where no comment can start
 */
record TableSample(
    InputFile input,
    char separator,
    List<InputRow> all,
    boolean complete,
    int margin,
    Set<String> markedNames) {
  private static final int ROWS = 40;
  private static final int ROWS_WITH_COMMENTS = 2000;

  static TableSample of(InputFile input, char separator) {
    List<InputRow> rows = new ArrayList<>();
    boolean complete = read(input, separator, rows);
    int margin =
        rows.stream()
            .filter(row -> !row.isComment() && row.filled() > 1)
            .mapToInt(InputRow::indent)
            .min()
            .orElse(0);
    Set<String> markedNames = new HashSet<>();
    if (separator != ' ') {
      rows.forEach(
          row ->
              row.cells().stream()
                  .skip(1)
                  .filter(cell -> cell.length() > 1 && RowReader.startsLikeComment(cell))
                  .forEach(markedNames::add));
    }
    rows.replaceAll(row -> row.withoutMargin(margin));
    return new TableSample(input, separator, rows, complete, margin, markedNames);
  }

  /** Returns whether it reached the end of the file. */
  private static boolean read(InputFile input, char separator, List<InputRow> rows) {
    try (RowReader reader = new RowReader(input, separator, Progress.NONE)) {
      int cells = 0;
      int data = 0;
      for (InputRow row = reader.next(); row != null; row = reader.next()) {
        if (data == ROWS
            || rows.size() == ROWS_WITH_COMMENTS
            || (cells > InputLimits.VALUE_CHARACTERS / 8)) {
          return false;
        }
        rows.add(row);
        cells += row.width();
        data += row.isComment() ? 0 : 1;
      }
      return true;
    } catch (InputException brokenRow) {
      // The row may be valid with another separator. If not, reading the table reports it later.
      return false;
    }
  }

  boolean isComment(InputRow row) {
    return row.isComment() && !markedNames.contains(row.cell(0));
  }

  /** The rows that are not comments. */
  List<InputRow> rows() {
    return all.stream().filter(row -> !isComment(row)).toList();
  }

  /** The rows under this line that are not comments. */
  List<InputRow> below(int line) {
    return rows().stream().filter(row -> row.line() > line).toList();
  }

  /** The width of the table, which the titles above it do not change. */
  int width() {
    List<InputRow> rows = rows().stream().filter(row -> row.width() > 1).toList();
    return rows.stream().skip(rows.size() / 2).mapToInt(InputRow::width).max().orElse(0);
  }

  /** The rows without the titles above them, and without the totals and notes under them. */
  List<InputRow> withoutTitles() {
    List<InputRow> rows = rows();
    int width = width();
    int first = 0;
    while (first < rows.size() && isTitle(rows.get(first), width)) {
      first++;
    }
    int end = rows.size();
    while (end > first && (rows.get(end - 1).isNote() || isTotals(rows.get(end - 1), width))) {
      end--;
    }
    return rows.subList(first, end);
  }

  private boolean isTitle(InputRow row, int width) {
    boolean words = row.cells().stream().noneMatch(Cells::isQuantity);
    boolean blanksAtEnd = separator != ' ' && row.width() > 2 && !words;
    // MATLAB displays "A =", and perhaps a factor such as "1.0e+03 *", above a matrix.
    boolean sentence =
        separator == ' ' && ((words && row.width() > width) || row.cell(1).matches("[=*]"));
    return row.filled() < 2 || sentence || (row.width() < width - 1 && !blanksAtEnd);
  }

  /** Whether the row holds the totals of a list whose first two columns are nodes. */
  boolean isTotals(InputRow row, int width) {
    return Cells.isTotal(row.cell(0))
        && (separator == ' ' ? row.width() < width : row.cell(1).isEmpty());
  }

  /** Whether the file may have this many rows, given those of them that are in the sample. */
  boolean mayHave(int count, List<InputRow> seen) {
    return complete ? seen.size() == count : seen.size() < count;
  }
}
