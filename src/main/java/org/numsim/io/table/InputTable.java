package org.numsim.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Figures;
import org.numsim.network.Progress;

/** A CSV or TSV file whose separator and header {@link TableSniffer} has found. */
@API(status = API.Status.INTERNAL)
public final class InputTable {

  /** What the first row of a table holds. */
  public enum TableLayout {
    /** It names columns that are known. */
    COLUMNS,
    /** It names nodes. The first column may name them too. */
    MATRIX,
    /** There is no header. The row is data: two nodes and perhaps numbers, or a row of a matrix. */
    HEADLESS
  }

  /** The separator of a table that was parsed from brackets, so that all its rows are in memory. */
  private static final char IN_MEMORY = '[';

  private final TableSample start;
  private final InputFile input;
  private final TableLayout layout;
  private final List<InputRow> sample;
  private final List<ColumnHeading> headings;
  private final List<String> assumptions = new ArrayList<>();

  private InputTable(
      TableSample start, TableLayout layout, List<InputRow> sample, List<ColumnHeading> headings) {
    this.start = start;
    this.input = start.input();
    this.layout = layout;
    this.sample = sample;
    this.headings = headings;
  }

  static InputTable withHeader(TableSample start, InputRow header, List<ColumnHeading> headings) {
    List<InputRow> sample = new ArrayList<>(List.of(header));
    InputTable table = new InputTable(start, TableLayout.COLUMNS, sample, headings);
    DataRows data = new DataRows(table, start);
    start.all().stream()
        .filter(row -> row.line() > header.line() && !data.isComment(row))
        .filter(
            row -> !data.isTotals(row) && !data.isNote(row) && !row.cells().equals(header.cells()))
        .forEach(sample::add);
    return table;
  }

  static InputTable withoutHeader(TableSample start, TableLayout layout, List<InputRow> rows) {
    return new InputTable(start, layout, rows, ColumnHeading.of(rows.get(0).cells()));
  }

  /** A table with no header, of rows that have been read already. */
  public static InputTable of(InputFile input, List<InputRow> rows) {
    return withoutHeader(
        new TableSample(input, IN_MEMORY, rows, true, 0, Set.of()), TableLayout.HEADLESS, rows);
  }

  /** A table of rows that have been read already, of which the first is the header. */
  public static InputTable withHeader(InputFile input, List<InputRow> rows) {
    TableSample all = new TableSample(input, IN_MEMORY, rows, true, 0, Set.of());
    return new InputTable(all, TableLayout.COLUMNS, rows, ColumnHeading.of(rows.get(0).cells()));
  }

  /** Adds a warning that is given if the table is read. */
  InputTable assuming(String assumption) {
    assumptions.add(assumption);
    return this;
  }

  public InputFile input() {
    return input;
  }

  char separator() {
    return start.separator();
  }

  /**
   * Whether a row can leave a cell empty. With spaces as separators, the later cells would move.
   */
  public boolean allowsEmptyCells() {
    return separator() != ' ';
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

  /** The rows of the sample that hold data. */
  public List<InputRow> body() {
    return layout == TableLayout.HEADLESS ? sample : sample.subList(1, sample.size());
  }

  /** The cells of one column in the {@link #body}. */
  public List<String> cells(int column) {
    return body().stream().map(row -> row.cell(column)).toList();
  }

  /** The number of cells in the widest row of the sample. */
  public int width() {
    return sample.stream().mapToInt(InputRow::width).max().orElse(0);
  }

  /** Whether the {@link #body} has all the rows of the file. */
  public boolean isAllInSample() {
    return start.complete();
  }

  /** Whether the file may have this many rows of data, as far as the sample shows. */
  public boolean mayHaveRows(int count) {
    return start.mayHave(count, body());
  }

  /** The rows above the table that are not comments: titles, or a line of counts. */
  public List<InputRow> titles() {
    return start.rows().stream().filter(row -> row.line() < top().line()).toList();
  }

  /** The words of the last comment above the table, which may name its columns. */
  public List<String> wordsAbove() {
    return start.all().stream()
        .filter(row -> row.line() < top().line() && row.isMarked())
        .reduce((earlier, later) -> later)
        .map(HeaderFinder::words)
        .orElse(List.of());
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

  /** Streams the rows of data, and warns of the lines that it leaves out. */
  public void rows(ReadContext context, Consumer<InputRow> action) {
    assumptions.forEach(assumption -> context.warn(input.name() + ": " + assumption));
    new DataRows(this, start).reportTitles(context);
    DecimalMarks marks = new DecimalMarks(input, separator());
    int width =
        layout == TableLayout.HEADLESS
            ? width()
            : top().width() + (layout == TableLayout.MATRIX ? 1 : 0);
    boolean[] ids = new boolean[width];
    for (int column = 0; column < width; column++) {
      ids[column] = layout == TableLayout.COLUMNS ? headings.get(column).isId() : column == 0;
    }
    scan(
        context.progress(),
        context::warn,
        row -> {
          requireWidth(row, width);
          marks.check(row, ids);
          action.accept(row);
        });
    marks.report(context);
  }

  /** Streams the rows of data with no checks and no warnings, to learn something before reading. */
  public void preview(Progress progress, Consumer<InputRow> action) {
    scan(progress, warning -> {}, action);
  }

  private void scan(Progress progress, Consumer<String> warn, Consumer<InputRow> action) {
    if (separator() == IN_MEMORY) {
      body().forEach(action);
    } else {
      new DataRows(this, start).scan(progress, warn, action);
    }
  }

  /** Refuses a row that is too long, or that is short and cannot show which cell it lacks. */
  public void requireAllCells(InputRow row, int width) {
    requireWidth(row, width);
    if (row.width() < width && !allowsEmptyCells()) {
      throw input.error(
          row.line(),
          "this row has %s, but the table has %s columns. Fill in every cell."
              .formatted(Figures.count(row.width(), "cell"), width));
    }
  }

  private void requireWidth(InputRow row, int width) {
    if (row.width() > width) {
      throw input.error(
          row.line(),
          "this row has %s cells, but the table has %s columns.".formatted(row.width(), width)
              + (separator() == ','
                  ? " A comma inside a number or a name is ambiguous: write 1500 or 1.5, and quote names."
                  : " Name the extra column, or remove the cell."));
    }
  }
}
