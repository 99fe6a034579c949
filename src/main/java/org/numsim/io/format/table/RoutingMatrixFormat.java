package org.numsim.io.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.ScenarioContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.scenario.LinkEntries;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;

/**
 * A 0/1 matrix with a row for each link and a column for each flow. It is read as the scenario that
 * it describes.
 */
final class RoutingMatrixFormat implements FileFormat {
  private static final List<String> FLOW_ROWS = List.of("weight", "alpha", "min", "max");
  private static final List<String> LINK_COLUMNS = List.of("delay", "cost", "queue", "buffer");
  private static final List<String> NAME_COLUMNS = List.of("", "id", "link", "links", "name");

  @Override
  public String name() {
    return "routing-matrix";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (!probe.isTable()) {
      return Confidence.NONE;
    }
    InputTable table = probe.table();
    if (table.layout() == TableLayout.HEADLESS) {
      return Confidence.POSSIBLE.when(
          probe.role().needsLinks() && table.top().width() > 2 && table.isAllBits());
    }
    return Confidence.LIKELY.when(recognises(table));
  }

  @Override
  public FileContent read(FileProbe probe) {
    if (probe.table().column(ColumnHeading.CAPACITIES) < 0) {
      throw probe
          .input()
          .error(
              0,
              "this looks like a routing matrix. Add a header that names the flows, and a 'capacity' column.");
    }
    return new ScenarioContent(RoutingMatrixReader.read(probe.context(), probe.table()));
  }

  /**
   * Whether the table has capacities, no from or to, and some column that a table of links would
   * not have.
   */
  static boolean recognises(InputTable table) {
    return table.column(ColumnHeading.CAPACITIES) >= 0
        && !table.has("from", "to")
        && table.headings().stream()
            .map(ColumnHeading::name)
            .anyMatch(
                name ->
                    LinkEntries.KIND.indexOf(name) < 0
                        && !NAME_COLUMNS.contains(name)
                        && !ColumnHeading.CAPACITIES.contains(name));
  }

  /** Converts the rows of one matrix to a scenario's links and flows. */
  private static final class RoutingMatrixReader {

    private record FlowColumn(int index, List<Element> keys, List<Element> path) {}

    private final InputTable table;
    private final int capacity;
    private final List<Element> links = new ArrayList<>();
    private final List<Integer> linkColumns = new ArrayList<>();
    private final List<FlowColumn> flows = new ArrayList<>();

    /** The column of the links' names, or −1. */
    private final int names;

    private RoutingMatrixReader(InputTable table) {
      this.table = table;
      this.capacity = table.column(ColumnHeading.CAPACITIES);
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
          flows.add(new FlowColumn(column, keys, new ArrayList<>()));
        }
      }
    }

    static Element read(ReadContext context, InputTable table) {
      RoutingMatrixReader matrix = new RoutingMatrixReader(table);
      table.rows(context, matrix::row);
      int line = table.top().line();
      if (matrix.links.isEmpty()) {
        throw table
            .input()
            .error(
                line,
                "a routing matrix has a row for each link, and its capacities in a column. If they are in this row, transpose it.");
      }
      List<Element> flows = new ArrayList<>();
      for (FlowColumn flow : matrix.flows) {
        if (flow.path.isEmpty()) {
          throw table
              .input()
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

    private void row(InputRow row) {
      String name = row.cell(names < 0 ? capacity : names);
      ColumnHeading heading =
          ColumnHeading.of(name.toLowerCase(Locale.ROOT).equals("weights") ? "weight" : name);
      if (FLOW_ROWS.contains(heading.name())) {
        for (FlowColumn flow : flows) {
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
        ColumnHeading key = table.headings().get(column);
        keys.add(Element.text(key.name(), key.withUnit(row.cell(column)), row.line()));
      }
      links.add(Element.map("", keys, row.line()));
      for (int i = 0; i < flows.size() && flows.get(i).index < row.width(); i++) {
        FlowColumn flow = flows.get(i);
        String cell = row.cell(flow.index);
        double entry = cell.isEmpty() ? 0 : Numbers.orNaN(cell);
        if (entry == 1) {
          flow.path.add(id);
        } else if (entry != 0) {
          throw table
              .input()
              .error(
                  row.line(),
                  "a routing matrix holds 0 or 1, but the column '%s' has '%s'."
                          .formatted(table.top().cell(flow.index), cell)
                      + " If this is an edge list, name the columns of its ends 'from' and 'to'.");
        }
      }
    }
  }
}
