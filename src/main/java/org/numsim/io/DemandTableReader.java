package org.numsim.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.io.Rows.Row;
import org.numsim.io.Table.Layout;
import org.numsim.network.Node;
import org.numsim.network.Topology;

/** A table of demands: one in each row, or a traffic matrix with sources down the side. */
final class DemandTableReader {
  /** The columns that only a demand list has. */
  static final List<String> VALUES = List.of("demand", "traffic", "volume", "demandvalue");

  /** Those, and then the names that mean a demand's value once it is known to be one. */
  static final List<String> ANY_VALUE =
      Stream.concat(
              VALUES.stream(), Stream.of("value", "rate", "amount", "bandwidth", "bw", "weight"))
          .toList();

  private DemandTableReader() {}

  /** Whether a column holds demands under a name that no flow's key has. */
  static boolean hasValues(Table table) {
    int column = table.column(ANY_VALUE);
    return column >= 0 && !table.headings().get(column).name().equals("weight");
  }

  static void read(Reading reading, Table table, Topology topology, ImportedFlows flows) {
    Source source = table.source();
    if (table.layout() == Layout.MATRIX) {
      matrix(reading, table, flows);
    } else if (table.layout() == Layout.COLUMNS) {
      list(reading, table, flows);
    } else if (isNamelessMatrix(table, topology)) {
      namelessMatrix(reading, table, flows);
    } else {
      reading.warn("no header in " + source.name() + ": took the columns as from, to, demand");
      table.rows(
          reading,
          row ->
              flows.add(Demand.of(source, "", row.cell(0), row.cell(1), row.cell(2), row.line())));
    }
  }

  /** Three demands among three numbered nodes are square too, but a matrix has a zero diagonal. */
  private static boolean isNamelessMatrix(Table table, Topology topology) {
    List<Row> rows = table.sample();
    int width = table.top().width();
    if (width > 3 || rows.size() != width || width != topology.nodes().size()) {
      return width > 3;
    }
    return IntStream.range(0, width).allMatch(i -> Numbers.orNaN(rows.get(i).cell(i)) == 0)
        || rows.stream()
            .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
            .anyMatch(end -> topology.nodeNumber(end) < 0 && Numbers.orNaN(end) >= 0);
  }

  private static void list(Reading reading, Table table, ImportedFlows flows) {
    Source source = table.source();
    int column = table.column(ANY_VALUE);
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
            String to = targets.get(i);
            if (flows.isTotal(row.cell(0)) || flows.isTotal(to)) {
              reading.warn("left out the totals of " + source.name());
            } else {
              cell(row, row.cell(0), to, Heading.inUnit(row.cell(i + 1), unit), source, flows);
            }
          }
        });
  }

  private static void namelessMatrix(Reading reading, Table table, ImportedFlows flows) {
    List<Node> nodes = flows.nodesInOrder(table.top().width());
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
