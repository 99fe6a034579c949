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

  private static final int MOST_NOTES = 20;

  private final TableSample start;
  private final InputFile input;
  private final TableLayout layout;
  private final List<InputRow> sample;
  private final List<ColumnHeading> headings;
  private final List<String> assumptions = new ArrayList<>();

  /** The column that every row of a list fills, or −1. */
  private final int targets;

  private InputTable(
      TableSample start, TableLayout layout, List<InputRow> sample, List<ColumnHeading> headings) {
    this.start = start;
    this.input = start.input();
    this.layout = layout;
    this.sample = sample;
    this.headings = headings;
    this.targets =
        layout == TableLayout.HEADLESS
            ? 1
            : has("path", "paths", "via") ? -1 : column(List.of("to"));
  }

  static InputTable withHeader(TableSample start, InputRow header, List<ColumnHeading> headings) {
    List<InputRow> sample = new ArrayList<>(List.of(header));
    InputTable table = new InputTable(start, TableLayout.COLUMNS, sample, headings);
    start.all().stream()
        .filter(row -> row.line() > header.line() && !table.isComment(row))
        .filter(
            row ->
                !table.isTotals(row) && !table.isNote(row) && !row.cells().equals(header.cells()))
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
    reportTitles(context);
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
      return;
    }
    int first = top().line() + (layout == TableLayout.HEADLESS ? 0 : 1);
    // A lone phrase is a note only if no data follows it.
    List<InputRow> notes = new ArrayList<>();
    boolean marked = false;
    try (RowReader rows = new RowReader(input, separator(), progress)) {
      for (InputRow next = rows.next(); next != null; next = rows.next()) {
        InputRow row = next.withoutMargin(start.margin());
        boolean comment = isComment(row);
        if (!marked
            && row.isMarked()
            && looksLikeData(row)
            && (row.line() >= first || layout == TableLayout.HEADLESS)) {
          marked = true;
          warn.accept(
              at(row)
                  + "a row starts with '%s': took it as %s"
                      .formatted(
                          row.lead(),
                          comment
                              ? "a comment; if it is data, quote its first cell"
                              : "data; if it is a comment, remove it"));
        }
        if (row.line() < first
            || comment
            || (layout != TableLayout.HEADLESS
                && row.cells().equals(top().cells())
                && isHeaderOfWords())) {
          continue;
        }
        if (isNote(row) && notes.size() < MOST_NOTES) {
          notes.add(row);
        } else if (isTotals(row)) {
          warn.accept(at(row) + "left out the row of totals");
        } else if (next.indent() < start.margin()) {
          throw input.error(row.line(), "this row starts to the left of the table. Move it.");
        } else {
          notes.forEach(action);
          notes.clear();
          action.accept(row);
        }
      }
    }
    if (!notes.isEmpty()) {
      warn.accept(
          at(notes.get(0)) + "left out " + Figures.count(notes.size(), "line") + " of notes");
    }
  }

  /** A header of numbers may equal a row of data, so only one of words counts as repeated. */
  private boolean isHeaderOfWords() {
    return !top().cells().stream().allMatch(Cells::isNumber);
  }

  private String at(InputRow row) {
    return input.name() + ":" + row.line() + ": ";
  }

  /** The id of a link or a flow may start like a comment, as "#1" does. */
  private boolean isComment(InputRow row) {
    return start.isComment(row)
        && !(layout == TableLayout.COLUMNS
            && row.isMarked()
            && looksLikeData(row)
            && !List.of("from", "to").contains(headings.get(0).name())
            && !row.cell(0).matches("#+( .*)?"));
  }

  private boolean looksLikeData(InputRow row) {
    return allowsEmptyCells()
        && row.width() > 1
        && row.width() <= top().width() + 1
        && (row.cells().stream().skip(1).anyMatch(Cells::isQuantity)
            || (row.width() == top().width() && !row.cell(0).matches(".+ .*|. .*")));
  }

  private boolean isNote(InputRow row) {
    return row.isNote()
        && !List.of("path", "paths", "via").contains(headings.get(0).name())
        && !top().cells().contains(row.cell(0));
  }

  /** Whether the row holds the totals of a list of edges or demands, and so has no target. */
  private boolean isTotals(InputRow row) {
    if (targets < 0 || (row.width() == top().width() && !row.cell(targets).isEmpty())) {
      return false;
    }
    return Cells.isTotal(row.cell(row.indent()))
        && (allowsEmptyCells() ? row.cell(targets).isEmpty() : row.width() < top().width());
  }

  /** A title has no numbers of its own. Other lines above the table may be data that is lost. */
  private void reportTitles(ReadContext context) {
    for (InputRow row : titles()) {
      if (String.join(" ", row.cells()).matches("[\\d.]+e[-+]\\d+ \\*")) {
        throw input.error(
            row.line(),
            "this is a factor from MATLAB's display. Save the matrix with writematrix.");
      }
      if (row.width() == width() && Cells.areSerial(row.cells())) {
        context.warn(at(row) + "took this line as the numbers of the columns");
      } else if (row.cells().stream().allMatch(Cells::isWhole)) {
        context.warn(at(row) + "took this line as counts, and not as data");
      } else if (row.cells().stream().anyMatch(Cells::isQuantity)) {
        context.warn(at(row) + "left out the lines above line " + top().line() + " as a title");
        return;
      }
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
