package org.numsim.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Rows.Row;
import org.numsim.network.Progress;

/** A CSV or TSV file whose separator and header have been found, under any title. */
final class Table {
  static final Pattern SPACES = Pattern.compile("\\s+");

  /** In order of trust: a comma may be a decimal mark, and a space part of a name. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

  private static final int SAMPLE = 40;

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

  private Table(Source source, char separator, Layout layout, List<Row> sample) {
    this.source = source;
    this.separator = separator;
    this.layout = layout;
    this.sample = sample;
    this.headings = Heading.of(sample.get(0).cells());
  }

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
          || (names.size() <= 8 && names.indexOf("to") == names.indexOf("from") + 1);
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
    List<Row> rows = all.stream().filter(row -> !isComment(row)).toList();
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
        rows.stream().allMatch(row -> row.cells().stream().allMatch(Table::isQuantity));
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
                .anyMatch(row -> row.cells().stream().skip(1).anyMatch(Table::isQuantity))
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

  private static boolean isComment(Row row) {
    String first = row.cell(0);
    return first.equals(Source.FENCE)
        || first.equals("#")
        || first.startsWith("# ")
        || (first.startsWith("#") && row.width() == 1);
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

  /** Whether it has no header and as many rows as columns, as far as its start shows. */
  boolean isSquare() {
    return layout == Layout.HEADLESS && sample.size() == Math.min(top().width(), SAMPLE);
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
            && !isComment(row)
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
