package org.numsim.io.format.table;

import java.util.List;
import java.util.stream.IntStream;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.ScenarioContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.scenario.LinkEntries;
import org.numsim.io.table.Cells;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.text.ColumnHeading;

/**
 * A 0/1 matrix with a row for each link, a column for each flow and a column of capacities. With no
 * header, the capacities are the last column. It is read as the scenario that it describes.
 */
final class RoutingMatrixFormat implements FileFormat {
  @Override
  public String name() {
    return "routing-matrix";
  }

  @Override
  public String description() {
    return "a routing matrix whose last column is the capacities";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (!probe.isTable()) {
      return Confidence.NONE;
    }
    InputTable table = probe.table();
    if (table.layout() != TableLayout.HEADLESS) {
      return Confidence.LIKELY.when(recognises(table));
    }
    int last = table.width() - 1;
    if (!probe.role().needsLinks()
        || (last < 2
            && table.body().stream().noneMatch(row -> row.cells().equals(List.of("1", "1"))))) {
      return Confidence.NONE;
    }
    boolean flows =
        IntStream.range(RoutingColumns.startsWithNames(table) ? 1 : 0, last)
            .mapToObj(table::cells)
            .allMatch(
                flow ->
                    flow.stream().allMatch(Cells::isBit)
                        && !(table.isAllInSample() && flow.stream().allMatch(Cells::isNothing)));
    boolean capacities = table.cells(last).stream().noneMatch(Cells::isNothing);
    return Confidence.POSSIBLE.when(
        flows
            && (last > 2 || !RoutingColumns.startsWithNames(table))
            && (capacities
                || (isAllBits(table)
                    && new AdjacencyMatrixFormat().confidence(probe) == Confidence.NONE)));
  }

  private static boolean isAllBits(InputTable table) {
    return table.cells(table.width() - 1).stream().allMatch(Cells::isBit);
  }

  @Override
  public FileContent read(FileProbe probe) {
    InputTable table = probe.table();
    boolean headless = table.layout() == TableLayout.HEADLESS;
    if (headless
        ? table.cells(table.width() - 1).stream().anyMatch(Cells::isNothing)
        : table.column(ColumnHeading.CAPACITIES) < 0) {
      throw probe
          .input()
          .error(
              0,
              "this looks like a routing matrix with no capacities. Add a header that names the flows, and a 'capacity' column.");
    }
    if (headless && isAllBits(table) && !probe.context().namesFormat(name())) {
      throw probe
          .input()
          .error(
              0,
              "this looks like a routing matrix, but its last column may be capacities of 1 or a flow. If it is the capacities, add --format "
                  + name()
                  + ". If not, add a header that names the flows, and a 'capacity' column.");
    }
    return new ScenarioContent(RoutingMatrixReader.read(probe.context(), table));
  }

  /**
   * Whether the table has capacities, no from or to, and some column that a table of links would
   * not have.
   */
  static boolean recognises(InputTable table) {
    return table.column(ColumnHeading.CAPACITIES) >= 0
        && !table.has("from", "to")
        && new RoutingColumns(table)
            .others().stream()
                .anyMatch(
                    column -> LinkEntries.KIND.indexOf(table.headings().get(column).name()) < 0);
  }
}
