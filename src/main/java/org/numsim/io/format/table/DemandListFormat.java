package org.numsim.io.format.table;

import java.util.List;
import java.util.function.Consumer;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedFlows;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.DemandContent;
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
import org.numsim.network.Topology;

/** A table with one demand in each row. */
final class DemandListFormat implements FileFormat {
  @Override
  public String name() {
    return "demand-list";
  }

  @Override
  public String description() {
    return "a list of demands";
  }

  @Override
  public boolean givesOnlyDemands() {
    return true;
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (!probe.isTable() || probe.table().layout() == TableLayout.MATRIX) {
      return Confidence.NONE;
    }
    InputTable table = probe.table();
    Topology topology = probe.topology();
    if (probe.role().needsLinks() || topology == null) {
      return Confidence.LIKELY.when(
          !EdgeListFormat.hasCapacities(probe)
              && (table.column(ColumnHeading.DEMANDS) >= 0 || table.has("path", "paths", "via")));
    }
    if (table.layout() == TableLayout.COLUMNS) {
      return EdgeListFormat.hasEnds(table) ? Confidence.LIKELY : Confidence.POSSIBLE;
    }
    if (!PairRows.startsWithNodes(table) || !new PairRows(table).isClear()) {
      return Confidence.NONE;
    }
    return joinsNodes(table, topology) ? Confidence.LIKELY : Confidence.POSSIBLE;
  }

  /** Whether each row of a table with no header is two different nodes and at most one value. */
  static boolean joinsNodes(InputTable table, Topology topology) {
    return table.width() <= 3
        && PairRows.ends(table).allMatch(end -> topology.nodeNumber(Cells.asId(end)) >= 0)
        && table.body().stream().noneMatch(row -> row.cell(0).equals(row.cell(1)));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ReadContext context = probe.context();
    InputTable table = probe.table();
    return new DemandContent(
        table.layout() == TableLayout.HEADLESS
            ? flows -> new PairRows(table).read(context, "demand", adder(table, "demand", flows))
            : flows -> withHeader(context, table, flows));
  }

  private static void withHeader(ReadContext context, InputTable table, ImportedFlows flows) {
    InputFile input = table.input();
    int column = table.column(ImportedDemand.VALUE_NAMES);
    if (!EdgeListFormat.hasEnds(table) || (column < 0 && table.has("capacity"))) {
      throw input.error(table.top().line(), "a demand list needs the columns from, to and demand.");
    }
    String value = column < 0 ? "demand" : table.headings().get(column).name();
    ColumnMapper.read(
        context, table, List.of("id", "from", "to", value), true, adder(table, value, flows));
  }

  private static Consumer<Element> adder(InputTable table, String value, ImportedFlows flows) {
    return row ->
        flows.add(
            ImportedDemand.of(
                table.input(),
                row.get("id"),
                row.get("from"),
                row.get("to"),
                row.get(value),
                row.line()));
  }
}
