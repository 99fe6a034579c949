package org.numsim.io.format.table;

import java.util.List;
import java.util.stream.IntStream;
import org.numsim.io.table.Cells;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;

/** Decides what each column of a routing matrix holds. */
final class RoutingColumns {
  /** The names of the rows that give a key of each flow. */
  static final List<String> FLOW_ROWS = List.of("weight", "alpha", "min", "max");

  private static final List<String> NOTES =
      List.of("note", "notes", "comment", "comments", "remark", "remarks", "description");

  private final InputTable table;
  private final boolean headless;

  /** The column of the capacities. */
  final int capacity;

  /** The column of the links' names, or −1. */
  final int names;

  RoutingColumns(InputTable table) {
    this.table = table;
    this.headless = table.layout() == TableLayout.HEADLESS;
    this.capacity = headless ? table.width() - 1 : table.column(ColumnHeading.CAPACITIES);
    int named = table.column(List.of("id", "link", "links", "name"));
    boolean first =
        capacity != 0
            && (startsWithNames(table)
                || (ColumnHeading.ROW_NAMES.contains(heading(0).name()) && !headless));
    boolean elsewhere =
        named > 0
            && !table.cells(named).stream().allMatch(Cells::isBit)
            && (heading(0).name().isEmpty()
                || !ColumnHeading.ROW_NAMES.contains(heading(0).name()));
    this.names = first && !elsewhere ? 0 : named;
  }

  /** Whether the first column holds words, or numbers that cannot be a flow's 0s and 1s. */
  static boolean startsWithNames(InputTable table) {
    List<String> cells =
        table.body().stream()
            .filter(row -> row.cells().stream().noneMatch(RoutingColumns::namesOtherRow))
            .map(row -> row.cell(0))
            .filter(cell -> !cell.isEmpty())
            .toList();
    if (cells.stream().allMatch(Cells::isBit)) {
      return false;
    }
    if (cells.stream().noneMatch(Cells::isNumber)) {
      return true;
    }
    return table.layout() != TableLayout.HEADLESS
        && Cells.areDistinct(cells)
        && (Cells.areSerial(cells)
            || cells.stream().filter(cell -> Cells.isBit(cell) && Cells.isNumber(cell)).count() * 2
                < cells.size())
        && cells.stream().noneMatch(cell -> Cells.value(cell) > 0 && Cells.value(cell) < 1);
  }

  private static boolean namesOtherRow(String cell) {
    return Cells.isTotal(cell) || FLOW_ROWS.contains(ColumnHeading.of(cell).name());
  }

  ColumnHeading heading(int column) {
    return headless ? ColumnHeading.of("") : table.headings().get(column);
  }

  /** The columns other than the names and the capacities. */
  List<Integer> others() {
    return IntStream.range(0, headless ? table.width() : table.top().width())
        .filter(column -> column != capacity && column != names)
        .filter(
            column ->
                headless || !table.top().cell(column).isEmpty() || (column > 0 && !isEmpty(column)))
        .boxed()
        .toList();
  }

  private boolean isEmpty(int column) {
    return table.cells(column).stream().allMatch(String::isEmpty);
  }

  /** The key of a link that the column gives, or "". */
  String linkKey(int column) {
    String name = heading(column).name();
    if (ColumnHeading.DELAYS.contains(name)) {
      return "delay";
    }
    if (ColumnHeading.COSTS.contains(name)) {
      return "cost";
    }
    return name.equals("queue") || name.equals("buffer") ? name : "";
  }

  /** Whether the column holds totals, notes or other words, and so is no flow. */
  boolean isLeftOut(int column) {
    if (headless) {
      return false;
    }
    String name = heading(column).name();
    List<String> cells = table.cells(column).stream().filter(cell -> !cell.isEmpty()).toList();
    return name.isEmpty()
        || NOTES.contains(name)
        || ColumnHeading.CAPACITIES.contains(name)
        || (Cells.isTotal(name) && table.body().stream().allMatch(row -> isSum(row, column)))
        || (cells.stream().anyMatch(cell -> cell.length() > 1)
            && cells.stream().allMatch(cell -> Double.isNaN(Cells.value(cell))));
  }

  /** A flow may be named "all", so the name of a column does not prove that it holds totals. */
  private boolean isSum(InputRow row, int total) {
    double sum =
        others().stream()
            .filter(column -> column != total && linkKey(column).isEmpty())
            .mapToDouble(column -> Cells.value(row.cell(column)))
            .filter(Double::isFinite)
            .sum();
    double stated = Cells.value(row.cell(total));
    return stated == sum || !Cells.isBit(row.cell(total));
  }
}
