package org.numsim.io.format.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.Cells;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;

/**
 * A list of edges or demands with no header. Each row is two nodes and then numbers, which their
 * units tell apart.
 */
final class PairRows {
  private final InputTable table;

  /** The columns of the capacity or demand, and of the delay; −1 for none. */
  private final int value;

  private final int delay;

  PairRows(InputTable table) {
    this.table = table;
    List<Integer> rates = columns(Cells::isRate);
    List<Integer> times = columns(Cells::isTime);
    this.delay = times.isEmpty() ? -1 : times.get(0);
    this.value =
        !rates.isEmpty()
            ? rates.get(0)
            : IntStream.range(2, table.width())
                .filter(i -> !times.contains(i))
                .findFirst()
                .orElse(-1);
  }

  private List<Integer> columns(Predicate<String> kind) {
    return IntStream.range(2, table.width())
        .filter(column -> table.cells(column).stream().anyMatch(kind))
        .boxed()
        .toList();
  }

  /** The cells of the first two columns. */
  static Stream<String> ends(InputTable table) {
    return Stream.concat(table.cells(0).stream(), table.cells(1).stream());
  }

  /** Whether the table has no header, and its first two columns could name nodes. */
  static boolean startsWithNodes(InputTable table) {
    return table.layout() == TableLayout.HEADLESS
        && ends(table)
            .allMatch(
                end ->
                    !end.isEmpty()
                        && !end.equalsIgnoreCase("true")
                        && !end.equalsIgnoreCase("false")
                        && (Cells.isWhole(end)
                            || end.matches("\\d+")
                            || Double.isNaN(Numbers.orNaN(end))));
  }

  /** Whether there is only one way to read the columns after the nodes. */
  boolean isClear() {
    int rates = columns(Cells::isRate).size();
    int times = columns(Cells::isTime).size();
    return times <= 1 && (rates == 1 || (rates == 0 && table.width() - times <= 3));
  }

  /**
   * Streams the rows as entries with the keys {@code from}, {@code to}, {@code delay} and this name
   * for the value.
   */
  void read(ReadContext context, String name, Consumer<Element> action) {
    List<String> keys = new ArrayList<>(List.of("from", "to"));
    for (int column = 2; column < table.width(); column++) {
      keys.add(column == value ? name : column == delay ? "delay" : "(left out)");
    }
    context.warn(
        "no header in "
            + table.input().name()
            + ": took the columns as "
            + String.join(", ", keys));
    int counts = lineOfCounts(context);
    if (counts == 0) {
      checkFirstRow(context);
    }
    table.rows(
        context,
        row -> {
          if (row.line() != counts) {
            table.requireAllCells(row, keys.size());
            List<Element> cells = new ArrayList<>();
            for (int column = 0; column < row.width(); column++) {
              cells.add(Element.text(keys.get(column), row.cell(column), row.line()));
            }
            action.accept(Element.map("", cells, row.line()));
          }
        });
  }

  /**
   * Checks a first line such as "4 3" against the numbers of nodes and rows under it. Returns its
   * number if it has counts and is as wide as a row of data, else 0.
   */
  private int lineOfCounts(ReadContext context) {
    List<InputRow> titles = table.titles();
    InputRow first =
        table.width() == 2 || titles.isEmpty() ? table.top() : titles.get(titles.size() - 1);
    if (first.width() != 2 || !first.cells().stream().allMatch(Cells::isWhole)) {
      return 0;
    }
    Set<String> nodes = new HashSet<>();
    long[] seen = {0};
    table.preview(
        context.progress(),
        row -> {
          if (row.line() > first.line()) {
            seen[0]++;
            nodes.add(row.cell(0));
            nodes.add(row.cell(1));
          }
        });
    long rows = seen[0];
    long left = (long) Cells.value(first.cell(0));
    long right = (long) Cells.value(first.cell(1));
    boolean countsRows = rows == right || rows == 2 * right;
    if (table.width() > 2) {
      if (!countsRows && rows != left) {
        throw table
            .input()
            .error(
                first.line(),
                "this line looks like the counts of nodes and rows, but the rows under it number "
                    + rows
                    + ". Fix it, or remove it.");
      }
      return 0;
    }
    if (rows > 1
        && ((countsRows && left == nodes.size()) || (rows == left && right == nodes.size()))) {
      context.warn(
          "%s:%s: took line %2$s as the counts of nodes and rows; if it is data, add the header 'from to'"
              .formatted(table.input().name(), first.line()));
      return first.line();
    }
    if (rows > 1
        && rows == right
        && left > nodes.size()
        && nodes.stream().allMatch(node -> Cells.value(node) <= left)) {
      context.warn(
          "%s:%s: this line may be the counts of nodes and rows: took it as data; if it is not, remove it"
              .formatted(table.input().name(), first.line()));
    }
    return 0;
  }

  /** A first row that could be a header is data, but the user should know. */
  private void checkFirstRow(ReadContext context) {
    InputRow top = table.top();
    boolean numbers = table.allowsEmptyCells() && top.cells().equals(List.of("0", "1", "2"));
    if (table.allowsEmptyCells()
        && top.cell(0).equals("0")
        && Cells.areSerial(top.cells())
        && table.titles().isEmpty()
        && table.body().stream()
            .skip(1)
            .anyMatch(row -> row.cell(0).equals("0") && row.cell(1).equals("1"))) {
      throw table
          .input()
          .error(
              top.line(),
              "this line is ambiguous: it may be data, or the numbers that pandas gives to columns. Add a header, or put one in its place, such as from,to,capacity.");
    }
    boolean alone =
        top.width() == 2
            && table.isAllInSample()
            && table.body().size() > 2
            && ends(table).filter(top.cells()::contains).count() == 2;
    if (numbers || alone) {
      context.warn(
          "%s:%s: this line may be a header: took it as data; if it is not, name the columns from and to"
              .formatted(table.input().name(), top.line()));
    }
  }
}
