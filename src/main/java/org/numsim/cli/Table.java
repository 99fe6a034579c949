package org.numsim.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.numsim.network.Figures;

/** A fixed-width table for the terminal. Cells are made only for the rows that are shown. */
final class Table {
  private static final int LONG = 40;
  private static final int SHOWN_OF_LONG = 20;

  private record Column(String title, boolean numeric, IntFunction<String> cells) {}

  private final int rows;
  private final List<Column> columns = new ArrayList<>();

  Table(int rows) {
    this.rows = rows;
  }

  /** Adds a column of text, set to the left. */
  Table text(String title, IntFunction<String> cells) {
    columns.add(new Column(title, false, cells));
    return this;
  }

  /** Adds a column of numbers to six digits, set to the right. */
  Table number(String title, IntToDoubleFunction cells) {
    return figure(title, row -> Figures.brief(cells.applyAsDouble(row)));
  }

  /** Adds a column of numbers that are already text, set to the right. */
  Table figure(String title, IntFunction<String> cells) {
    columns.add(new Column(title, true, cells));
    return this;
  }

  /** Prints a blank line and the table; if it is long, its start and how to get the rest. */
  void printCut(PrintWriter out, String noun) {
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
  void print(PrintWriter out) {
    print(out, rows);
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

  private static List<String> padded(Column column, int shown) {
    List<String> cells = new ArrayList<>(List.of(column.title()));
    IntStream.range(0, shown).mapToObj(column.cells()).map(Table::printable).forEach(cells::add);
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    cells.replaceAll(
        cell -> {
          String padding = " ".repeat(width - cell.length());
          return column.numeric() ? padding + cell : cell + padding;
        });
    return cells;
  }

  /** A name from a file must not break a line or steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
