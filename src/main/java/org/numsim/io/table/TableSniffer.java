package org.numsim.io.table;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.InputException;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.network.Progress;

/** Finds a table's separator and header from its first rows. It skips a title above the header. */
@API(status = API.Status.INTERNAL)
public final class TableSniffer {
  /**
   * The most reliable come first: a comma may be a decimal mark, and a space may be part of a name.
   */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

  private static final int SAMPLE = 40;

  private TableSniffer() {}

  /** Returns null if the text is not a table that can be read. */
  public static @Nullable InputTable sniff(InputFile input) {
    InputTable unnamed = null;
    for (char separator : SEPARATORS) {
      List<InputRow> rows = sample(input, separator);
      for (int i = 0; i < rows.size(); i++) {
        if (isHeader(rows.get(i), i + 1 < rows.size() ? rows.get(i + 1) : null, separator)) {
          return new InputTable(
              input, separator, TableLayout.COLUMNS, rows.subList(i, rows.size()));
        }
      }
      unnamed = unnamed != null ? unnamed : withoutColumnNames(input, separator, rows);
    }
    return unnamed;
  }

  private static List<InputRow> sample(InputFile input, char separator) {
    List<InputRow> rows = new ArrayList<>();
    try (RowReader all = new RowReader(input, separator, Progress.NONE)) {
      int cells = 0;
      for (InputRow row = all.next(); row != null && rows.size() < SAMPLE; row = all.next()) {
        rows.add(row);
        cells += row.width();
        if (cells > InputLimits.VALUE_CHARACTERS / 8) {
          break;
        }
      }
      return rows;
    } catch (InputException brokenRow) {
      // The row may be valid with another separator. If not, reading the table reports it later.
      return rows;
    }
  }

  /**
   * A title may contain the same words as a header, but its cells do not match the row below it.
   */
  private static boolean isHeader(InputRow row, @Nullable InputRow below, char separator) {
    List<String> names = ColumnHeading.of(row.cells()).stream().map(ColumnHeading::name).toList();
    if (names.contains("from") && names.contains("to")) {
      // Ordinary sentences have these words too, but seldom side by side on a short line.
      return separator != ' '
          || (names.size() <= 8 && Math.abs(names.indexOf("to") - names.indexOf("from")) == 1);
    }
    boolean known =
        names.stream()
            .anyMatch(
                n -> ColumnHeading.CAPACITIES.contains(n) || n.equals("path") || n.equals("via"));
    return known
        && separator != ' '
        && row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
        && (below == null
            || (below.width() > 1
                && below.width() <= row.width()
                && !isHeader(below, null, separator)));
  }

  private static @Nullable InputTable withoutColumnNames(
      InputFile input, char separator, List<InputRow> all) {
    List<InputRow> rows = all.stream().filter(row -> !row.isComment()).toList();
    int widest = rows.stream().skip(rows.size() / 2).mapToInt(InputRow::width).max().orElse(0);
    int first = 0;
    while (first < rows.size() && isTitle(rows.get(first), widest)) {
      first++;
    }
    if (widest < 2 || first == rows.size()) {
      return null;
    }
    rows = rows.subList(first, rows.size());
    List<String> top = rows.get(0).cells();
    List<InputRow> body = rows.subList(1, rows.size());
    boolean numbers =
        rows.stream().allMatch(row -> row.cells().stream().allMatch(TableSniffer::isQuantity));
    long named =
        body.stream().filter(row -> top.stream().anyMatch(row.cell(0)::equalsIgnoreCase)).count();
    boolean edges =
        widest <= 3
            && (widest == 3 || numbers || (separator != ' ' && rows.size() > 1))
            && rows.stream()
                .allMatch(
                    row ->
                        row.width() == widest
                            && !row.cell(0).isEmpty()
                            && (widest == 2 || isQuantity(row.cell(2))));
    if (edges || (numbers && rows.stream().allMatch(row -> row.width() == widest))) {
      boolean halfNamed = ColumnHeading.of(top).stream().anyMatch(h -> h.name().matches("from|to"));
      return new InputTable(
          input,
          separator,
          halfNamed && widest == 2 ? TableLayout.COLUMNS : TableLayout.HEADLESS,
          rows);
    }
    return named * 2 > body.size()
            && body.stream()
                .anyMatch(row -> row.cells().stream().skip(1).anyMatch(TableSniffer::isQuantity))
        ? new InputTable(input, separator, TableLayout.MATRIX, rows)
        : null;
  }

  private static boolean isTitle(InputRow row, int widest) {
    return row.width() < widest - 1
        || row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2;
  }

  private static boolean isQuantity(String cell) {
    return cell.matches("[-+]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d+)?\\h*+([kKMGT][\\w/]*+|bps)?");
  }
}
