package org.numsim.io;

import java.util.List;
import java.util.function.Consumer;
import org.numsim.io.Rows.Row;

/** A CSV or TSV file whose separator and header {@link TableSniffer} has found. */
final class Table {

  /** How its first row is to be taken. */
  enum Layout {
    /** It names columns that are known. */
    COLUMNS,
    /** It names nodes, as the first column does. */
    MATRIX,
    /** It is data already: two nodes and perhaps a number, or a row of a matrix. */
    HEADLESS
  }

  private final Source source;
  private final char separator;
  private final Layout layout;
  private final List<Row> sample;
  private final List<Heading> headings;

  Table(Source source, char separator, Layout layout, List<Row> sample) {
    this.source = source;
    this.separator = separator;
    this.layout = layout;
    this.sample = sample;
    this.headings = Heading.of(sample.get(0).cells());
  }

  Source source() {
    return source;
  }

  Layout layout() {
    return layout;
  }

  /** The first row. */
  Row top() {
    return sample.get(0);
  }

  /** The first rows, from the top one on. */
  List<Row> sample() {
    return sample;
  }

  /** Whether a matrix's header has a cell above the column of names. */
  boolean hasCorner() {
    return top().cell(0).isEmpty()
        || sample.stream().skip(1).noneMatch(row -> row.cell(0).equalsIgnoreCase(top().cell(0)));
  }

  /** Whether the first column holds only 0 and 1, as far as its start shows. */
  boolean startsWithBits() {
    return sample.stream().skip(1).limit(2).allMatch(row -> row.cell(0).matches("[01]?"));
  }

  /** Whether every cell is 0 or 1, as far as its start shows. */
  boolean isAllBits() {
    return sample.stream()
        .flatMap(row -> row.cells().stream())
        .allMatch(cell -> cell.matches("[01]"));
  }

  List<Heading> headings() {
    return headings;
  }

  /** The first column with one of these names, in their order, or −1. */
  int column(List<String> names) {
    List<String> present = headings.stream().map(Heading::name).toList();
    return layout != Layout.COLUMNS
        ? -1
        : names.stream().mapToInt(present::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  boolean has(String... names) {
    return column(List.of(names)) >= 0;
  }

  /** Streams the rows under the header. */
  void rows(Reading reading, Consumer<Row> action) {
    DecimalMarks marks = new DecimalMarks(source, separator);
    int width = top().width() + (layout == Layout.MATRIX ? 1 : 0);
    int start = top().line() + (layout == Layout.HEADLESS ? 0 : 1);
    boolean[] ids = new boolean[width];
    for (int column = 0; column < width; column++) {
      ids[column] = layout == Layout.COLUMNS ? headings.get(column).isId() : column == 0;
    }
    try (Rows rows = new Rows(source, separator, reading.progress())) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() >= start
            && !row.isComment()
            && (layout == Layout.HEADLESS || !row.cells().equals(top().cells()))) {
          requireWidth(row, width);
          marks.check(row, ids);
          action.accept(row);
        }
      }
    }
    marks.report(reading);
  }

  void requireWidth(Row row, int width) {
    if (row.width() > width) {
      throw source.error(
          row.line(),
          "this row has %s cells, but the table has %s columns.".formatted(row.width(), width)
              + (separator == ','
                  ? " A comma inside a number or a name is ambiguous: write 1500 or 1.5, and quote names."
                  : " Name the extra column, or remove the cell."));
    }
  }
}
