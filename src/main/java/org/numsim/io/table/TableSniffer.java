package org.numsim.io.table;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;

/** Finds a table's separator and layout from its first rows. It skips a title above the table. */
@API(status = API.Status.INTERNAL)
public final class TableSniffer {
  /**
   * The most reliable come first: a comma may be a decimal mark, and a space may be part of a name.
   */
  static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

  private TableSniffer() {}

  /** Returns null if the text is not a table that can be read. */
  public static @Nullable InputTable sniff(InputFile input) {
    List<TableSample> samples = new ArrayList<>();
    for (char separator : SEPARATORS) {
      TableSample sample = TableSample.of(input, separator);
      InputTable table = new HeaderFinder(sample).plain();
      if (table != null) {
        return table;
      }
      samples.add(sample);
    }
    for (TableSample sample : samples) {
      InputTable table = new HeaderFinder(sample).commented();
      if (table != null) {
        return table;
      }
    }
    InputTable best = null;
    for (TableSample sample : samples) {
      InputTable table = withoutColumnNames(sample);
      if (table != null && (best == null || splitsNumbers(best, table))) {
        best = table;
      }
    }
    return best;
  }

  /** Whether the first table came from splitting at the decimal commas of the second. */
  private static boolean splitsNumbers(InputTable first, InputTable second) {
    return first.separator() == ','
        && second.top().width() >= first.top().width()
        && second.sample().stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> cell.contains(","))
            .allMatch(cell -> Cells.isQuantity(cell) && !cell.endsWith(","));
  }

  private static @Nullable InputTable withoutColumnNames(TableSample sample) {
    List<InputRow> rows = sample.withoutTitles();
    int width = sample.width();
    if (rows.isEmpty()) {
      return null;
    }
    InputRow top = rows.get(0);
    List<InputRow> body = rows.subList(1, rows.size());
    if (new MatrixHeader(sample, top, body).namesNodes()) {
      return InputTable.withoutHeader(sample, TableLayout.MATRIX, rows);
    }
    List<InputRow> data = isAboveData(sample, top, body) ? body : rows;
    boolean numbered =
        top.cell(0).isEmpty() && Cells.areSerial(top.cells().subList(1, top.width()));
    if (numbered || data.isEmpty() || !data.stream().allMatch(row -> isData(sample, row))) {
      return null;
    }
    if (width == 2
        && ColumnHeading.of(top.cells()).stream().anyMatch(h -> h.typed().matches("(?i)from|to"))) {
      return InputTable.withHeader(sample, top, ColumnHeading.of(top.cells()));
    }
    // Any two words on a line would pass for an edge.
    boolean words = width == 2 && data.stream().anyMatch(TableSniffer::isWords);
    if (words
        && sample.complete()
        && (sample.separator() == ' '
            ? data.stream().noneMatch(row -> recurs(row, data))
            : data.size() < 2)) {
      return null;
    }
    return InputTable.withoutHeader(sample, TableLayout.HEADLESS, data);
  }

  /** Whether the first row is counts, a title, or column names that a tool made up. */
  private static boolean isAboveData(TableSample sample, InputRow top, List<InputRow> body) {
    int width = sample.width();
    if (top.width() < width) {
      return (top.width() == 2 && top.cells().stream().allMatch(Cells::isWhole))
          || (sample.separator() == ' ' && isWords(top));
    }
    if (body.isEmpty()) {
      return false;
    }
    if (isWords(top)) {
      boolean numbered =
          body.stream().allMatch(row -> row.cells().stream().allMatch(Cells::isNumber));
      return (width == 2 && numbered && body.size() > 1)
          || (Cells.areSerial(top.cells()) && !recurs(top, body));
    }
    // The library pandas numbers the columns from 0, and never writes those numbers as floats.
    return sample.separator() != ' '
        && top.cell(0).equals("0")
        && Cells.areSerial(top.cells())
        && (body.stream().noneMatch(row -> row.cell(0).matches("\\d+"))
            || (width > 3 && !sample.mayHave(width - 1, body)));
  }

  static boolean isWords(InputRow row) {
    return row.cells().stream().allMatch(cell -> Cells.isMissing(cell) || !Cells.isEntry(cell));
  }

  /** Whether one of the first two cells of the row is also in another row. */
  private static boolean recurs(InputRow row, List<InputRow> rows) {
    return rows.stream()
        .filter(other -> other.line() != row.line())
        .anyMatch(
            other -> other.cells().contains(row.cell(0)) || other.cells().contains(row.cell(1)));
  }

  /** Whether the row is as wide as the table, with names only in its first two cells. */
  static boolean isData(TableSample sample, InputRow row) {
    // Only a visible separator can show that a cell at the end is empty.
    boolean fits =
        row.width() == sample.width()
            || (sample.separator() != ' ' && row.width() > 1 && row.width() < sample.width());
    return fits
        && (row.cells().stream().allMatch(Cells::isEntry)
            || (isName(row.cell(0)) && (isName(row.cell(1)) || Cells.isMissing(row.cell(1)))))
        && row.cells().stream().skip(2).allMatch(Cells::isEntry);
  }

  private static boolean isName(String cell) {
    return cell.chars().anyMatch(c -> Character.isLetterOrDigit(c) || c > 127)
        && !cell.contains("=")
        && !cell.contains("{")
        && !cell.contains("\t")
        && !cell.endsWith(":")
        && !Cells.hasLoneBracket(cell);
  }
}
