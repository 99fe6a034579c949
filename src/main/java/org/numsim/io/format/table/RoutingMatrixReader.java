package org.numsim.io.format.table;

import java.util.ArrayList;
import java.util.List;
import org.numsim.io.InputException;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.Cells;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.ReadContext;

/** Converts the rows of one routing matrix to a scenario's links and flows. */
final class RoutingMatrixReader {
  private static final String IF_EDGE_LIST =
      " If this is an edge list, name the columns of its ends 'from' and 'to'.";

  private record FlowColumn(int index, String id, List<Element> keys, List<Element> path) {}

  private final ReadContext context;
  private final InputTable table;
  private final RoutingColumns columns;
  private final List<Element> links = new ArrayList<>();
  private final List<Integer> linkColumns = new ArrayList<>();
  private final List<FlowColumn> flows = new ArrayList<>();
  private double totalCapacity;

  private RoutingMatrixReader(ReadContext context, InputTable table) {
    this.context = context;
    this.table = table;
    this.columns = new RoutingColumns(table);
    boolean headless = table.layout() == TableLayout.HEADLESS;
    List<String> unused = new ArrayList<>();
    for (int column : columns.others()) {
      String id = headless ? "x" + (flows.size() + 1) : table.top().cell(column);
      if (!columns.linkKey(column).isEmpty()) {
        linkColumns.add(column);
      } else if (columns.isLeftOut(column)) {
        unused.add("'" + id + "'");
      } else {
        List<Element> keys = new ArrayList<>(List.of(Element.text("id", id, table.top().line())));
        flows.add(new FlowColumn(column, id, keys, new ArrayList<>()));
      }
    }
    String file = table.input().name();
    context.warn(
        unused.size(), "column", "left out %s of " + file + ": " + String.join(", ", unused));
    if (headless) {
      context.warn(
          "no header in "
              + file
              + ": took each row as a link, its last cell as the capacity, and the other columns as flows");
      // With three rows or more, a 2 shows that the column only counts them.
      if (table.cells(0).equals(List.of("0", "1"))) {
        context.warn(
            "took the first column of %s (0, 1) as the flow x1; delete it if it only numbers the rows"
                .formatted(file));
      }
    } else if (columns.names == 0
        && !ColumnHeading.ROW_NAMES.contains(columns.heading(0).name())
        && table.cells(0).stream().anyMatch(Cells::isNumber)) {
      context.warn(
          "took the numbers in the column '" + table.top().cell(0) + "' as the names of links");
    }
  }

  static Element read(ReadContext context, InputTable table) {
    RoutingMatrixReader matrix = new RoutingMatrixReader(context, table);
    table.rows(context, matrix::row);
    return matrix.scenario();
  }

  private Element scenario() {
    int line = table.top().line();
    if (links.isEmpty()) {
      throw error(
          line,
          "a routing matrix has a row for each link, and its capacities in a column. If they are in this row, transpose it.");
    }
    if (flows.isEmpty()) {
      throw error(
          line,
          "a routing matrix needs a column of 0s and 1s for each flow, but this has none."
              + IF_EDGE_LIST);
    }
    List<Element> entries = new ArrayList<>();
    for (FlowColumn flow : flows) {
      if (flow.path.isEmpty()) {
        throw error(line, "flow '" + flow.id + "' crosses no link. Put a 1 in its column.");
      }
      flow.keys.add(Element.list("path", flow.path, line));
      entries.add(Element.map("", flow.keys, line));
    }
    return Element.map(
        "",
        List.of(Element.list("links", links, line), Element.list("flows", entries, line)),
        line);
  }

  private void row(InputRow row) {
    String name = row.cell(columns.names < 0 ? columns.capacity : columns.names);
    ColumnHeading heading = ColumnHeading.of(name);
    if (RoutingColumns.FLOW_ROWS.contains(heading.name())) {
      for (FlowColumn flow : flows) {
        flow.keys.add(
            Element.text(heading.name(), heading.withUnit(row.cell(flow.index)), row.line()));
      }
    } else if (isTotals(row, name)) {
      context.warn(table.input().name() + ":" + row.line() + ": left out the row of totals");
    } else {
      table.requireAllCells(row, table.top().width());
      link(row, columns.names < 0 || name.isEmpty() ? "L" + (links.size() + 1) : name);
    }
  }

  /** A link may be named "total" or "all", so such a row must also hold the sums of the others. */
  private boolean isTotals(InputRow row, String name) {
    String capacity = row.cell(columns.capacity);
    boolean addsCapacities =
        Math.abs(Cells.value(capacity) - totalCapacity) <= 1e-9 * totalCapacity;
    boolean addsFlows =
        flows.stream()
            .allMatch(
                flow ->
                    row.cell(flow.index).isEmpty()
                        || Cells.value(row.cell(flow.index)) == flow.path.size());
    if (Cells.isTotal(name)) {
      return !links.isEmpty()
          && (addsFlows
              || addsCapacities
              || !Cells.isQuantity(capacity)
              || name.matches("(?i).*total.*"));
    }
    return name.isEmpty()
        && links.size() > 1
        && addsFlows
        && (addsCapacities || capacity.isEmpty());
  }

  private void link(InputRow row, String name) {
    Element id = Element.text("id", name, row.line());
    String capacity = row.cell(columns.capacity);
    totalCapacity += Cells.value(capacity);
    List<Element> keys = new ArrayList<>(List.of(id));
    keys.add(
        Element.text("capacity", columns.heading(columns.capacity).withUnit(capacity), row.line()));
    for (int column : linkColumns) {
      keys.add(
          Element.text(
              columns.linkKey(column),
              columns.heading(column).withUnit(row.cell(column)),
              row.line()));
    }
    links.add(Element.map("", keys, row.line()));
    for (int i = 0; i < flows.size() && flows.get(i).index < row.width(); i++) {
      FlowColumn flow = flows.get(i);
      String cell = row.cell(flow.index);
      double entry = cell.isEmpty() ? 0 : Cells.value(cell);
      if (entry == 1) {
        flow.path.add(id);
      } else if (entry != 0) {
        throw error(
            row.line(),
            "a routing matrix holds 0 or 1, but the column '%s' has '%s'.".formatted(flow.id, cell)
                + IF_EDGE_LIST);
      }
    }
  }

  private InputException error(int line, String cause) {
    return table.input().error(line, cause);
  }
}
