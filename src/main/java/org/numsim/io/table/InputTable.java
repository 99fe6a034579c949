package org.numsim.io.table;

import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;

/** A CSV or TSV file whose separator and header {@link TableSniffer} has found. */
@API(status = API.Status.INTERNAL)
public final class InputTable {

  /** What the first row of a table holds. */
  public enum TableLayout {
    /** It names columns that are known. */
    COLUMNS,
    /** It names nodes, as the first column does. */
    MATRIX,
    /**
     * There is no header. The row is data: two nodes and perhaps a number, or a row of a matrix.
     */
    HEADLESS
  }

  private final InputFile input;
  private final char separator;
  private final TableLayout layout;
  private final List<InputRow> sample;
  private final List<ColumnHeading> headings;

  InputTable(InputFile input, char separator, TableLayout layout, List<InputRow> sample) {
    this.input = input;
    this.separator = separator;
    this.layout = layout;
    this.sample = sample;
    this.headings = ColumnHeading.of(sample.get(0).cells());
  }

  public InputFile input() {
    return input;
  }

  public TableLayout layout() {
    return layout;
  }

  /** The first row. */
  public InputRow top() {
    return sample.get(0);
  }

  /** The first few rows, starting with {@link #top}. */
  public List<InputRow> sample() {
    return sample;
  }

  /** Whether a matrix's header has a cell above the column of names. */
  public boolean hasCorner() {
    return top().cell(0).isEmpty()
        || sample.stream().skip(1).noneMatch(row -> row.cell(0).equalsIgnoreCase(top().cell(0)));
  }

  /** Whether the first column holds only 0 and 1 in the first two rows of data. */
  public boolean startsWithBits() {
    return sample.stream().skip(1).limit(2).allMatch(row -> row.cell(0).matches("[01]?"));
  }

  /** Whether every cell of the sample is 0 or 1. */
  public boolean isAllBits() {
    return sample.stream()
        .flatMap(row -> row.cells().stream())
        .allMatch(cell -> cell.matches("[01]"));
  }

  public List<ColumnHeading> headings() {
    return headings;
  }

  /** The index of the column with the first of these names that the table has, or −1. */
  public int column(List<String> names) {
    List<String> present = headings.stream().map(ColumnHeading::name).toList();
    return layout != TableLayout.COLUMNS
        ? -1
        : names.stream().mapToInt(present::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }

  public boolean has(String... names) {
    return column(List.of(names)) >= 0;
  }

  /** Streams the rows under the header. */
  public void rows(ReadContext context, Consumer<InputRow> action) {
    DecimalMarks marks = new DecimalMarks(input, separator);
    int width = top().width() + (layout == TableLayout.MATRIX ? 1 : 0);
    int start = top().line() + (layout == TableLayout.HEADLESS ? 0 : 1);
    boolean[] ids = new boolean[width];
    for (int column = 0; column < width; column++) {
      ids[column] = layout == TableLayout.COLUMNS ? headings.get(column).isId() : column == 0;
    }
    try (RowReader rows = new RowReader(input, separator, context.progress())) {
      for (InputRow row = rows.next(); row != null; row = rows.next()) {
        if (row.line() >= start
            && !row.isComment()
            && (layout == TableLayout.HEADLESS || !row.cells().equals(top().cells()))) {
          requireWidth(row, width);
          marks.check(row, ids);
          action.accept(row);
        }
      }
    }
    marks.report(context);
  }

  public void requireWidth(InputRow row, int width) {
    if (row.width() > width) {
      throw input.error(
          row.line(),
          "this row has %s cells, but the table has %s columns.".formatted(row.width(), width)
              + (separator == ','
                  ? " A comma inside a number or a name is ambiguous: write 1500 or 1.5, and quote names."
                  : " Name the extra column, or remove the cell."));
    }
  }
}
