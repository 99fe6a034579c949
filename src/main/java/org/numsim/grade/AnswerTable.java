package org.numsim.grade;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.grade.AnswerColumns.AnswerColumn;
import org.numsim.io.ImportOptions;
import org.numsim.io.table.Cells;
import org.numsim.io.table.LabelledTable;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.RateText;
import org.numsim.io.text.ReadContext;
import org.numsim.io.workbook.Workbook;
import org.numsim.network.Network;
import org.numsim.network.Progress;

/** The answers of a class, with a row for each student. A bad row costs only its own student. */
@API(status = API.Status.INTERNAL)
public final class AnswerTable {
  /** One student's result, and the line of the file that it is for. */
  public record StudentGrade(String name, int line, Grade grade) {}

  private static final Pattern THREE_DECIMALS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}\\D*");
  private static final Pattern CLEAR_DECIMAL_COMMA =
      Pattern.compile("(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))\\D*");

  private final LabelledTable table;
  private final boolean inWorkbook;
  private final InputRow header;
  private final Map<Integer, AnswerColumn> columns;
  private final AnswerHeader headings;
  private final List<InputRow> students;
  private final ReadContext context;

  /** Whether 3,333 is near 3. A spreadsheet saves with semicolons where that is so. */
  private final boolean decimalCommas;

  private AnswerTable(
      LabelledTable table,
      Network network,
      AnswerColumns known,
      ReadContext context,
      boolean inWorkbook) {
    this.table = table;
    this.context = context;
    this.inWorkbook = inWorkbook;
    this.header = table.header();
    this.headings = new AnswerHeader(table, network, known, context);
    this.columns = new LinkedHashMap<>(headings.columns());
    students = withoutTotals(withoutUnits(table.rows()));
    requireRowsOfStudents(known);
    if (students.isEmpty()) {
      throw table.input().error(header.line(), "there are no students under this header.");
    }
    decimalCommas =
        table.separator() == ';'
            || table.rows().stream()
                .flatMap(row -> columns.keySet().stream().map(row::cell))
                .anyMatch(cell -> CLEAR_DECIMAL_COMMA.matcher(cell).matches());
    warnOfThousands();
  }

  private void requireRowsOfStudents(AnswerColumns known) {
    int first = columns.keySet().iterator().next();
    if (columns.size() == 1
        && students.stream()
            .anyMatch(
                row ->
                    !known.meanings(row.cell(first)).isEmpty()
                        && !Cells.isQuantity(row.cell(first)))) {
      throw table
          .input()
          .error(
              header.line(),
              "the flows or links are in the rows. Transpose the table, so that each student has a row.");
    }
  }

  /** Students in one class may write 2.000 or 2,000 for two, and also for two thousand. */
  private void warnOfThousands() {
    for (InputRow row : decimalCommas ? students : List.<InputRow>of()) {
      for (int at : columns.keySet()) {
        String cell = row.cell(at);
        if (THREE_DECIMALS.matcher(cell).matches()
            && (cell.contains(".") || table.separator() != ';')) {
          context.warn(
              "%s'%s' is ambiguous: took it, and all numbers like it, as having three decimals and not thousands"
                  .formatted(at(row), cell));
          return;
        }
      }
    }
  }

  /**
   * Reads a CSV file or a workbook whose headings name the network's flows and links.
   *
   * @param sheet the workbook's sheet, or null for the only one that has such headings
   */
  public static AnswerTable read(Path file, Network network, @Nullable String sheet) {
    ReadContext context = new ReadContext(ImportOptions.DEFAULTS, Progress.NONE, opened -> {});
    InputFile input = context.open(file);
    AnswerColumns known = new AnswerColumns(network);
    Predicate<String> isHeading = cell -> !known.meanings(cell).isEmpty();
    Optional<LabelledTable> table =
        input.isZip() ? inWorkbook(input, sheet, isHeading) : LabelledTable.find(input, isHeading);
    String example = Grader.askedFlows(network).stream().limit(3).collect(Collectors.joining(","));
    return new AnswerTable(
        table.orElseThrow(
            () ->
                input.error(
                    0,
                    "no heading names a flow or a link of this network. Start the table with a row such as: name,"
                        + example)),
        network,
        known,
        context,
        input.isZip());
  }

  private static Optional<LabelledTable> inWorkbook(
      InputFile input, @Nullable String sheet, Predicate<String> isHeading) {
    Workbook workbook = new Workbook(input);
    Map<String, LabelledTable> tables = new LinkedHashMap<>();
    for (String name : workbook.names()) {
      if (sheet == null ? !workbook.isHidden(name) : name.strip().equalsIgnoreCase(sheet.strip())) {
        LabelledTable.find(workbook.sheet(name), isHeading).ifPresent(t -> tables.put(name, t));
      }
    }
    if (tables.size() > 1 || (sheet != null && tables.isEmpty())) {
      throw input.error(
          0,
          "it has the sheets '%s'. Choose one that has answers with --sheet."
              .formatted(String.join("', '", workbook.names())));
    }
    return tables.values().stream().findFirst();
  }

  /** A row with no name under the header may give the units of the rates. */
  private List<InputRow> withoutUnits(List<InputRow> rows) {
    if (rows.isEmpty()
        || !headings.nameColumns().stream().map(rows.get(0)::cell).allMatch(Cells::isMissing)
        || !columns.keySet().stream()
            .map(at -> unit(rows.get(0), at))
            .allMatch(unit -> Cells.isMissing(unit) || RateText.isUnit(unit))) {
      return rows;
    }
    columns.replaceAll(
        (at, column) ->
            RateText.isUnit(unit(rows.get(0), at)) && !column.price()
                ? new AnswerColumn(false, column.id(), unit(rows.get(0), at))
                : column);
    context.warn(at(rows.get(0)) + "took this row as the units, and not as a student");
    return rows.subList(1, rows.size());
  }

  private static String unit(InputRow row, int at) {
    return row.cell(at).replaceAll("[()\\[\\]]", "");
  }

  private List<InputRow> withoutTotals(List<InputRow> rows) {
    if (rows.size() < 2 || !isTotals(rows.get(rows.size() - 1))) {
      return rows;
    }
    context.warn(at(rows.get(rows.size() - 1)) + "left out the row of totals");
    return rows.subList(0, rows.size() - 1);
  }

  private boolean isTotals(InputRow row) {
    String name = headings.name(row);
    return Cells.isTotal(name.isEmpty() ? row.cell(0) : name);
  }

  private String at(InputRow row) {
    return table.input().name() + ":" + row.line() + ": ";
  }

  /** Whether it is a sheet of a workbook. */
  public boolean isSheet() {
    return inWorkbook;
  }

  /** What was left out in reading it. */
  public List<String> warnings() {
    return context.warnings();
  }

  /** Grades every row, in the order of the file. */
  public List<StudentGrade> grade(Grader grader, double within) {
    return students.stream()
        .map(row -> new StudentGrade(name(row), row.line(), grade(row, grader, within)))
        .toList();
  }

  private String name(InputRow row) {
    String name = headings.name(row);
    return name.isEmpty() ? "line " + row.line() : name;
  }

  private Grade grade(InputRow row, Grader grader, double within) {
    if (IntStream.range(0, row.width())
        .filter(at -> columns.containsKey(at) || headings.nameColumns().contains(at))
        .anyMatch(
            at ->
                row.cell(at).lines().filter(line -> line.indexOf(table.separator()) >= 0).count()
                    > 1)) {
      throw table
          .input()
          .error(row.line(), "a quote in this row hides the rows after it. Close it or remove it.");
    }
    if (row.width() > header.width()) {
      return Grade.wrong(
          List.of(
              "Line %s cannot be read: it has %s cells, but the table has %s columns.%s"
                  .formatted(
                      row.line(),
                      row.width(),
                      header.width(),
                      table.separator() == ','
                          ? " Write decimals with a point, and quote a name that has a comma."
                          : "")));
    }
    Map<String, String> rates = new LinkedHashMap<>();
    Map<String, String> prices = new LinkedHashMap<>();
    columns.forEach(
        (at, column) ->
            (column.price() ? prices : rates).put(column.id(), value(row.cell(at), column)));
    return grader.grade(new Answer(rates, prices), within);
  }

  private String value(String cell, AnswerColumn column) {
    String text = decimalCommas && cell.matches("\\d+,\\d{3}\\D*") ? cell.replace(',', '.') : cell;
    return column.unit().isEmpty() || !text.matches(".*[\\d)]") ? text : text + " " + column.unit();
  }
}
