package org.numsim.cli.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.io.Csv;
import org.numsim.network.Figures;

/** A fixed-width table for the terminal. Cells are made only for the rows that are shown. */
@API(status = API.Status.INTERNAL)
public final class TextTable {
  private static final int LONG = 40;
  private static final int SHOWN_OF_LONG = 20;

  /** A column: its cells as shown, and as they go into a file. */
  private record TextTableColumn(
      String title, boolean numeric, IntFunction<String> cells, IntFunction<Object> values) {}

  private final int rows;
  private final List<TextTableColumn> columns = new ArrayList<>();

  public TextTable(int rows) {
    this.rows = rows;
  }

  /** Adds a left-aligned column of text. */
  public TextTable text(String title, IntFunction<String> cells) {
    columns.add(new TextTableColumn(title, false, cells, cells::apply));
    return this;
  }

  /** Adds a right-aligned column of numbers with six significant digits. */
  public TextTable number(String title, IntToDoubleFunction cells) {
    return number(title, 6, cells);
  }

  /** Adds a right-aligned column of numbers with the given number of significant digits. */
  public TextTable number(String title, int digits, IntToDoubleFunction cells) {
    columns.add(
        new TextTableColumn(
            title,
            true,
            row -> Figures.rounded(cells.applyAsDouble(row), digits),
            cells::applyAsDouble));
    return this;
  }

  /** Adds a right-aligned column of numbers that are already formatted. */
  public TextTable formatted(String title, IntFunction<String> cells) {
    columns.add(new TextTableColumn(title, true, cells, cells::apply));
    return this;
  }

  /**
   * Prints a blank line and the table. Of a long table it prints only the first rows, and says how
   * to get the rest.
   */
  public void printShortened(PrintWriter out, String noun) {
    int shown = rows > LONG ? SHOWN_OF_LONG : rows;
    print(out, shown);
    if (shown < rows) {
      out.println(
          "... and "
              + Figures.count(rows - shown, "more " + noun)
              + "; --out DIR or --json gives all rows.");
    }
  }

  /** Prints a blank line and every row. */
  public void print(PrintWriter out) {
    print(out, rows);
  }

  /** Writes every row as CSV, with numbers in full. */
  public void write(Writer sink) throws IOException {
    Csv csv = new Csv(sink);
    csv.row(columns.stream().map(TextTableColumn::title).toList());
    for (int row = 0; row < rows; row++) {
      int number = row;
      csv.row(columns.stream().map(column -> column.values().apply(number)).toList());
    }
  }

  private void print(PrintWriter out, int shown) {
    List<List<String>> padded = columns.stream().map(column -> padded(column, shown)).toList();
    out.println();
    for (int line = 0; line <= shown; line++) {
      List<String> cells = new ArrayList<>();
      for (List<String> column : padded) {
        cells.add(column.get(line));
      }
      out.println(String.join("  ", cells).stripTrailing());
    }
  }

  private static List<String> padded(TextTableColumn column, int shown) {
    List<String> cells = new ArrayList<>(List.of(printable(column.title())));
    IntStream.range(0, shown)
        .mapToObj(column.cells())
        .map(TextTable::printable)
        .forEach(cells::add);
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    cells.replaceAll(
        cell -> {
          String padding = " ".repeat(width - cell.length());
          return column.numeric() ? padding + cell : cell + padding;
        });
    return cells;
  }

  /**
   * Replaces control characters, so that a name from a file cannot break a line or send commands to
   * the terminal.
   */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
