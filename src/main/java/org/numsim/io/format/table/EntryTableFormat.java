package org.numsim.io.format.table;

import org.numsim.io.build.ImportedDemand;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.EntryTableContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;

/**
 * A table whose columns are the keys of a scenario's links or flows. A faulty row is an error here,
 * whereas a demand list drops and counts the demands that it cannot use.
 */
final class EntryTableFormat implements FileFormat {
  @Override
  public String name() {
    return "scenario-table";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (!probe.isTable()
        || probe.table().layout() != TableLayout.COLUMNS
        || RoutingMatrixFormat.recognises(probe.table())) {
      return Confidence.NONE;
    }
    InputTable table = probe.table();
    return Confidence.CERTAIN.when(
        switch (probe.role()) {
          case MAIN -> false;
          case LINKS -> usesScenarioWords(table);
          case LINKS_WITH_DUPLEX -> true;
          case FLOWS -> !hasDemandValues(table);
          case DEMANDS ->
              !hasDemandValues(table)
                  && table.has(
                      "path", "paths", "via", "alpha", "utility", "min", "max", "start", "stop",
                      "tcp", "rtt");
        });
  }

  @Override
  public FileContent read(FileProbe probe) {
    return new EntryTableContent(probe.table());
  }

  /** A table with other words for the ends, such as source and target, is an edge list. */
  private static boolean usesScenarioWords(InputTable table) {
    return !table.has("from")
        || table.headings().stream().anyMatch(h -> h.typed().equalsIgnoreCase("from"));
  }

  /** Whether a column holds demands under a name that no flow's key has. */
  private static boolean hasDemandValues(InputTable table) {
    int column = table.column(ImportedDemand.VALUE_NAMES);
    return column >= 0 && !table.headings().get(column).name().equals("weight");
  }
}
