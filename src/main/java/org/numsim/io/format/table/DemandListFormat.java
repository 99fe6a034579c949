package org.numsim.io.format.table;

import java.util.List;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedFlows;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.DemandContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.table.ColumnMapper;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;

/** A table with one demand in each row. */
final class DemandListFormat implements FileFormat {
  @Override
  public String name() {
    return "demand-list";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (!probe.isTable() || TrafficMatrixFormat.isMatrix(probe)) {
      return Confidence.NONE;
    }
    InputTable table = probe.table();
    if (probe.role().needsLinks()) {
      return Confidence.LIKELY.when(
          !EdgeListFormat.hasCapacities(probe)
              && (table.column(ImportedDemand.DEMAND_ONLY_NAMES) >= 0 || table.has("path", "via")));
    }
    return EdgeListFormat.hasEnds(table) ? Confidence.LIKELY : Confidence.POSSIBLE;
  }

  @Override
  public FileContent read(FileProbe probe) {
    ReadContext context = probe.context();
    InputTable table = probe.table();
    return new DemandContent(
        table.layout() == TableLayout.COLUMNS
            ? flows -> withHeader(context, table, flows)
            : flows -> withoutHeader(context, table, flows));
  }

  private static void withHeader(ReadContext context, InputTable table, ImportedFlows flows) {
    InputFile input = table.input();
    int column = table.column(ImportedDemand.VALUE_NAMES);
    if (!EdgeListFormat.hasEnds(table) || (column < 0 && table.has("capacity"))) {
      throw input.error(table.top().line(), "a demand list needs the columns from, to and demand.");
    }
    String value = column < 0 ? "demand" : table.headings().get(column).name();
    ColumnMapper.read(
        context,
        table,
        List.of("id", "from", "to", value),
        true,
        row ->
            flows.add(
                ImportedDemand.of(
                    input,
                    row.get("id"),
                    row.get("from"),
                    row.get("to"),
                    row.get(value),
                    row.line())));
  }

  private static void withoutHeader(ReadContext context, InputTable table, ImportedFlows flows) {
    InputFile input = table.input();
    context.warn("no header in " + input.name() + ": took the columns as from, to, demand");
    table.rows(
        context,
        row ->
            flows.add(
                ImportedDemand.of(input, "", row.cell(0), row.cell(1), row.cell(2), row.line())));
  }
}
