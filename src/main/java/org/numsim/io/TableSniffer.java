package org.numsim.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Rows.Row;
import org.numsim.io.Table.Layout;
import org.numsim.network.Progress;

/** Finds a table's separator and its header, under any title, from its first rows. */
final class TableSniffer {
  /** In order of trust: a comma may be a decimal mark, and a space part of a name. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

  private static final int SAMPLE = 40;

  private TableSniffer() {}

  /** Null if the text is no table that can be read. */
  static @Nullable Table sniff(Source source) {
    Table unnamed = null;
    for (char separator : SEPARATORS) {
      List<Row> rows = sample(source, separator);
      for (int i = 0; i < rows.size(); i++) {
        if (isHeader(rows.get(i), i + 1 < rows.size() ? rows.get(i + 1) : null, separator)) {
          return new Table(source, separator, Layout.COLUMNS, rows.subList(i, rows.size()));
        }
      }
      unnamed = unnamed != null ? unnamed : withoutColumnNames(source, separator, rows);
    }
    return unnamed;
  }

  private static List<Row> sample(Source source, char separator) {
    List<Row> rows = new ArrayList<>();
    try (Rows all = new Rows(source, separator, Progress.NONE)) {
      int cells = 0;
      for (Row row = all.next(); row != null && rows.size() < SAMPLE; row = all.next()) {
        rows.add(row);
        cells += row.width();
        if (cells > Limits.VALUE_CHARACTERS / 8) {
          break;
        }
      }
      return rows;
    } catch (InputException brokenRow) {
      // Perhaps only under this separator. If not, the full read meets it again and reports it.
      return rows;
    }
  }

  /** A title may use a header's words, but does not fit the row below it as a header does. */
  private static boolean isHeader(Row row, @Nullable Row below, char separator) {
    List<String> names = Heading.of(row.cells()).stream().map(Heading::name).toList();
    if (names.contains("from") && names.contains("to")) {
      // Prose has these words too, but seldom side by side on a short line.
      return separator != ' '
          || (names.size() <= 8 && Math.abs(names.indexOf("to") - names.indexOf("from")) == 1);
    }
    boolean known =
        names.stream()
            .anyMatch(n -> Heading.CAPACITIES.contains(n) || n.equals("path") || n.equals("via"));
    return known
        && separator != ' '
        && row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
        && (below == null
            || (below.width() > 1
                && below.width() <= row.width()
                && !isHeader(below, null, separator)));
  }

  private static @Nullable Table withoutColumnNames(Source source, char separator, List<Row> all) {
    List<Row> rows = all.stream().filter(row -> !row.isComment()).toList();
    int widest = rows.stream().skip(rows.size() / 2).mapToInt(Row::width).max().orElse(0);
    int first = 0;
    while (first < rows.size() && isTitle(rows.get(first), widest)) {
      first++;
    }
    if (widest < 2 || first == rows.size()) {
      return null;
    }
    rows = rows.subList(first, rows.size());
    List<String> top = rows.get(0).cells();
    List<Row> body = rows.subList(1, rows.size());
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
      boolean halfNamed = Heading.of(top).stream().anyMatch(h -> h.name().matches("from|to"));
      return new Table(
          source, separator, halfNamed && widest == 2 ? Layout.COLUMNS : Layout.HEADLESS, rows);
    }
    return named * 2 > body.size()
            && body.stream()
                .anyMatch(row -> row.cells().stream().skip(1).anyMatch(TableSniffer::isQuantity))
        ? new Table(source, separator, Layout.MATRIX, rows)
        : null;
  }

  private static boolean isTitle(Row row, int widest) {
    return row.width() < widest - 1
        || row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2;
  }

  private static boolean isQuantity(String cell) {
    return cell.matches("[-+]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d+)?\\h*+([kKMGT][\\w/]*+|bps)?");
  }
}
