package org.numsim.io.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.Cells;
import org.numsim.io.table.ColumnMapper;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.io.text.TruthValues;

/** A table with one edge in each row. */
final class EdgeListFormat implements FileFormat {
  @Override
  public String name() {
    return "edge-list";
  }

  @Override
  public String description() {
    return "an edge list";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (!probe.role().needsLinks() || !probe.isTable()) {
      return Confidence.NONE;
    }
    InputTable table = probe.table();
    if (table.layout() == TableLayout.COLUMNS) {
      return hasEnds(table) && hasCapacities(probe) ? Confidence.LIKELY : Confidence.POSSIBLE;
    }
    boolean bits =
        table.body().stream()
                .allMatch(
                    row ->
                        row.cells().stream()
                            .allMatch(cell -> Cells.isNumber(cell) && Cells.isBit(cell)))
            && table.body().stream().anyMatch(row -> row.cell(0).equals(row.cell(1)));
    return Confidence.POSSIBLE.when(
        !bits && PairRows.startsWithNodes(table) && new PairRows(table).isClear());
  }

  @Override
  public FileContent read(FileProbe probe) {
    InputTable table = probe.table();
    if (table.layout() != TableLayout.HEADLESS && !hasEnds(table)) {
      throw probe
          .input()
          .error(
              table.top().line(),
              "an edge list needs the columns 'from' and 'to'. Links without ends need a scenario"
                  + " file that names this table under 'links' and gives their flows.");
    }
    ImportedGraph imported = probe.newGraph();
    read(probe.context(), table, imported);
    return new GraphContent(imported);
  }

  /** Whether the table has both the columns {@code from} and {@code to}. */
  static boolean hasEnds(InputTable table) {
    return table.has("from") && table.has("to");
  }

  /** Whether the table has a column of capacities, or an option names one. */
  static boolean hasCapacities(FileProbe probe) {
    return probe.table().column(ColumnHeading.CAPACITIES) >= 0
        || probe.context().options().capacityAttribute() != null;
  }

  private static void read(ReadContext context, InputTable table, ImportedGraph imported) {
    imported.markKeysAsNames();
    imported.markPlainEdgeList();
    // NumPy and pandas write whole numbers as floats, but "1.0" beside "1.1" is a name.
    boolean headless = table.layout() == TableLayout.HEADLESS;
    boolean floats =
        Stream.of(
                headless ? 0 : table.column(List.of("from")),
                headless ? 1 : table.column(List.of("to")))
            .flatMap(column -> table.cells(column).stream())
            .allMatch(Cells::isWhole);
    UnaryOperator<String> node = floats ? Cells::asId : UnaryOperator.identity();
    Consumer<Element> edge =
        row ->
            imported.edge(
                row.get("id"),
                node.apply(row.get("from")),
                node.apply(row.get("to")),
                direction(row, imported.input()),
                row);
    if (headless) {
      new PairRows(table).read(context, "capacity", edge);
      return;
    }
    List<String> keys = new ArrayList<>(List.of("id", "from", "to", "label", "speed"));
    keys.addAll(List.of("directed", "duplex", "bidirectional", "shared", "type"));
    keys.addAll(ColumnHeading.CAPACITIES);
    keys.addAll(List.of("linkspeedraw", "linkspeed", "linkspeedunits", "linklabel"));
    keys.addAll(ColumnHeading.DELAYS);
    keys.addAll(ColumnHeading.COSTS);
    if (context.options().capacityAttribute() != null
        || context.options().costAttribute() != null) {
      table.headings().forEach(heading -> keys.add(heading.name()));
    }
    ColumnMapper.read(context, table, keys, false, edge);
  }

  /** Gephi has a column {@code Type} that says Directed or Undirected. */
  private static EdgeDirection direction(Element row, InputFile input) {
    Element flag = row.find("directed", "duplex", "bidirectional");
    if (flag == null) {
      String type = row.get("type");
      return type.equalsIgnoreCase("directed")
          ? EdgeDirection.ONE_WAY
          : type.equalsIgnoreCase("undirected") ? EdgeDirection.BOTH_WAYS : EdgeDirection.UNSTATED;
    }
    try {
      return EdgeDirection.of(TruthValues.parse(flag.text()) == flag.is("directed"));
    } catch (IllegalArgumentException e) {
      throw input.error(row.line(), flag.name() + " " + e.getMessage());
    }
  }
}
