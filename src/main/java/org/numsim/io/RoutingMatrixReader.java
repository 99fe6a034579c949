package org.numsim.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.numsim.io.Rows.Row;

/** A 0/1 matrix with a row for each link and a column for each flow, as the scenario it means. */
final class RoutingMatrixReader {
  private static final List<String> FLOW_ROWS = List.of("weight", "alpha", "min", "max");
  private static final List<String> LINK_COLUMNS = List.of("delay", "cost", "queue", "buffer");
  private static final List<String> NAME_COLUMNS = List.of("", "id", "link", "links", "name");

  private record Column(int index, List<Element> keys, List<Element> path) {}

  private final Table table;
  private final int capacity;
  private final List<Element> links = new ArrayList<>();
  private final List<Integer> linkColumns = new ArrayList<>();
  private final List<Column> flows = new ArrayList<>();

  /** The column of the links' names, or −1. */
  private final int names;

  private RoutingMatrixReader(Table table) {
    this.table = table;
    this.capacity = table.column(Heading.CAPACITIES);
    boolean named =
        NAME_COLUMNS.contains(table.headings().get(0).name()) || !table.startsWithBits();
    this.names = named && capacity != 0 ? 0 : table.column(NAME_COLUMNS);
    int line = table.top().line();
    for (int column = 0; column < table.top().width(); column++) {
      if (LINK_COLUMNS.contains(table.headings().get(column).name())) {
        linkColumns.add(column);
      } else if (column != capacity && column != names && !table.top().cell(column).isEmpty()) {
        List<Element> keys =
            new ArrayList<>(List.of(Element.text("id", table.top().cell(column), line)));
        flows.add(new Column(column, keys, new ArrayList<>()));
      }
    }
  }

  /** It has capacities, no ends, and some column that a table of links would not have. */
  static boolean recognises(Table table) {
    return table.column(Heading.CAPACITIES) >= 0
        && !table.has("from", "to")
        && table.headings().stream()
            .map(Heading::name)
            .anyMatch(
                name ->
                    LinkEntries.KIND.indexOf(name) < 0
                        && !NAME_COLUMNS.contains(name)
                        && !Heading.CAPACITIES.contains(name));
  }

  static Element read(Reading reading, Table table) {
    RoutingMatrixReader matrix = new RoutingMatrixReader(table);
    table.rows(reading, matrix::row);
    int line = table.top().line();
    if (matrix.links.isEmpty()) {
      throw table
          .source()
          .error(
              line,
              "a routing matrix has a row for each link, and its capacities in a column. If they are in this row, transpose it.");
    }
    List<Element> flows = new ArrayList<>();
    for (Column flow : matrix.flows) {
      if (flow.path.isEmpty()) {
        throw table
            .source()
            .error(
                line,
                "flow '"
                    + table.top().cell(flow.index)
                    + "' crosses no link. Put a 1 in its column.");
      }
      flow.keys.add(Element.list("path", flow.path, line));
      flows.add(Element.map("", flow.keys, line));
    }
    return Element.map(
        "",
        List.of(Element.list("links", matrix.links, line), Element.list("flows", flows, line)),
        line);
  }

  private void row(Row row) {
    String name = row.cell(names < 0 ? capacity : names);
    Heading heading = Heading.of(name.toLowerCase(Locale.ROOT).equals("weights") ? "weight" : name);
    if (FLOW_ROWS.contains(heading.name())) {
      for (Column flow : flows) {
        flow.keys.add(
            Element.text(heading.name(), heading.withUnit(row.cell(flow.index)), row.line()));
      }
      return;
    }
    Element id =
        Element.text(
            "id", names < 0 || name.isEmpty() ? "L" + (links.size() + 1) : name, row.line());
    String size = table.headings().get(capacity).withUnit(row.cell(capacity));
    List<Element> keys = new ArrayList<>(List.of(id, Element.text("capacity", size, row.line())));
    for (int column : linkColumns) {
      Heading key = table.headings().get(column);
      keys.add(Element.text(key.name(), key.withUnit(row.cell(column)), row.line()));
    }
    links.add(Element.map("", keys, row.line()));
    for (int i = 0; i < flows.size() && flows.get(i).index < row.width(); i++) {
      Column flow = flows.get(i);
      String cell = row.cell(flow.index);
      double entry = cell.isEmpty() ? 0 : Numbers.orNaN(cell);
      if (entry == 1) {
        flow.path.add(id);
      } else if (entry != 0) {
        throw table
            .source()
            .error(
                row.line(),
                "a routing matrix holds 0 or 1, but the column '%s' has '%s'."
                        .formatted(table.top().cell(flow.index), cell)
                    + " If this is an edge list, head its ends 'from' and 'to'.");
      }
    }
  }
}
