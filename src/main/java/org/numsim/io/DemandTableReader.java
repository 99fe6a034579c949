package org.numsim.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.numsim.io.Rows.Row;
import org.numsim.io.Table.Layout;
import org.numsim.network.Node;

/** A table of demands: one in each row, or a traffic matrix with sources down the side. */
final class DemandTableReader {
  /** The columns that only a demand list has. */
  static final List<String> VALUES = List.of("demand", "traffic", "volume", "demandvalue");

  /** These mean a demand's value once the table is known to hold demands. */
  private static final List<String> OTHER_VALUES =
      List.of("value", "rate", "amount", "bandwidth", "bw", "weight");

  private DemandTableReader() {}

  /** Whether a column holds demands under a name that no flow's key has. */
  static boolean hasValues(Table table) {
    int column = valueColumn(table);
    return column >= 0 && !table.headings().get(column).name().equals("weight");
  }

  private static int valueColumn(Table table) {
    return table.column(VALUES) >= 0 ? table.column(VALUES) : table.column(OTHER_VALUES);
  }

  static void read(Reading reading, Table table, List<Node> nodes, ImportedFlows flows) {
    Source source = table.source();
    if (table.layout() == Layout.MATRIX) {
      matrix(reading, table, flows);
    } else if (table.layout() == Layout.COLUMNS) {
      list(reading, table, flows);
    } else if (table.top().width() > 3
        || (table.isSquare() && table.top().width() == nodes.size())) {
      namelessMatrix(reading, table, nodes, flows);
    } else {
      reading.warn("no header in " + source.name() + ": took the columns as from, to, demand");
      table.rows(
          reading,
          row ->
              flows.add(Demand.of(source, "", row.cell(0), row.cell(1), row.cell(2), row.line())));
    }
  }

  private static void list(Reading reading, Table table, ImportedFlows flows) {
    Source source = table.source();
    int column = valueColumn(table);
    if (!table.has("from") || !table.has("to") || (column < 0 && table.has("capacity"))) {
      throw source.error(
          table.top().line(), "a demand list needs the columns from, to and demand.");
    }
    String value = column < 0 ? "demand" : table.headings().get(column).name();
    Columns.read(
        reading,
        table,
        List.of("id", "from", "to", value),
        true,
        row ->
            flows.add(
                Demand.of(
                    source,
                    row.get("id"),
                    row.get("from"),
                    row.get("to"),
                    row.get(value),
                    row.line())));
  }

  private static void matrix(Reading reading, Table table, ImportedFlows flows) {
    Source source = table.source();
    List<String> targets = new ArrayList<>(table.top().cells());
    // R and aligned text leave out the corner cell.
    String corner = table.hasCorner() ? targets.remove(0) : "";
    String unit = Rate.isUnit(corner) && corner.length() > 2 ? corner : Heading.of(corner).unit();
    if (new HashSet<>(targets).size() < targets.size()) {
      throw source.error(table.top().line(), "a node heads two columns. Keep one.");
    }
    Set<String> sources = new HashSet<>();
    table.rows(
        reading,
        row -> {
          table.requireWidth(row, targets.size() + 1);
          if (!sources.add(row.cell(0))) {
            throw source.error(row.line(), "'" + row.cell(0) + "' heads two rows. Keep one.");
          }
          for (int i = 0; i < row.width() - 1; i++) {
            cell(
                row,
                row.cell(0),
                targets.get(i),
                Heading.inUnit(row.cell(i + 1), unit),
                source,
                flows);
          }
        });
  }

  private static void namelessMatrix(
      Reading reading, Table table, List<Node> nodes, ImportedFlows flows) {
    flows.requireNodes(table.top().width());
    List<Row> rows = new ArrayList<>();
    table.rows(reading, rows::add);
    if (rows.size() != nodes.size() || rows.stream().anyMatch(row -> row.width() != nodes.size())) {
      throw table
          .source()
          .error(0, "a traffic matrix without names must be square. Name its rows and columns.");
    }
    for (int from = 0; from < rows.size(); from++) {
      for (int to = 0; to < rows.size(); to++) {
        Row row = rows.get(from);
        cell(row, nodes.get(from).id(), nodes.get(to).id(), row.cell(to), table.source(), flows);
      }
    }
  }

  private static void cell(
      Row row, String from, String to, String value, Source source, ImportedFlows flows) {
    if (!value.isEmpty() && !value.equals("-")) {
      flows.add(Demand.of(source, "", from, to, value, row.line()));
    }
  }
}
