package org.numsim.io.format.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedFlows;
import org.numsim.io.build.ImportedLinks;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.DemandContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.table.RowReader.InputRow;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.RateText;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Node;
import org.numsim.network.Topology;

/** A table of demands with a row for each source and a column for each target. */
final class TrafficMatrixFormat implements FileFormat {
  @Override
  public String name() {
    return "traffic-matrix";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.POSSIBLE.when(probe.isTable() && isMatrix(probe));
  }

  @Override
  public FileContent read(FileProbe probe) {
    if (probe.role().needsLinks()) {
      throw probe
          .input()
          .error(
              0,
              ImportedLinks.demandsAlone(probe.input(), "a traffic matrix")
                  + ". For links, write the columns from,to,capacity, or a routing matrix with a 'capacity' column.");
    }
    ReadContext context = probe.context();
    InputTable table = probe.table();
    return new DemandContent(
        table.layout() == TableLayout.HEADLESS
            ? flows -> namelessMatrix(context, table, flows)
            : flows -> matrix(context, table, flows));
  }

  /** Whether the table is a matrix, and not a list of edges or demands. */
  static boolean isMatrix(FileProbe probe) {
    InputTable table = probe.table();
    if (table.layout() != TableLayout.HEADLESS) {
      return table.layout() == TableLayout.MATRIX;
    }
    Topology topology = probe.topology();
    return table.top().width() > 3 || (topology != null && isSmallMatrix(table, topology));
  }

  /**
   * A list of three demands among three numbered nodes is also square. A matrix differs in having a
   * zero diagonal, or numbers that are not node ids.
   */
  private static boolean isSmallMatrix(InputTable table, Topology topology) {
    List<InputRow> rows = table.sample();
    int width = table.top().width();
    if (rows.size() != width || width != topology.nodes().size()) {
      return false;
    }
    return IntStream.range(0, width).allMatch(i -> Numbers.orNaN(rows.get(i).cell(i)) == 0)
        || rows.stream()
            .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
            .anyMatch(end -> topology.nodeNumber(end) < 0 && Numbers.orNaN(end) >= 0);
  }

  private static void matrix(ReadContext context, InputTable table, ImportedFlows flows) {
    InputFile input = table.input();
    List<String> targets = new ArrayList<>(table.top().cells());
    // Tables from the R language, and tables aligned with spaces, leave out the corner cell.
    String corner = table.hasCorner() ? targets.remove(0) : "";
    String unit =
        RateText.isUnit(corner) && corner.length() > 2 ? corner : ColumnHeading.of(corner).unit();
    if (new HashSet<>(targets).size() < targets.size()) {
      throw input.error(table.top().line(), "two columns name the same node. Keep one.");
    }
    Set<String> sources = new HashSet<>();
    table.rows(
        context,
        row -> {
          table.requireWidth(row, targets.size() + 1);
          if (!sources.add(row.cell(0))) {
            throw input.error(
                row.line(), "two rows name the node '" + row.cell(0) + "'. Keep one.");
          }
          for (int i = 0; i < row.width() - 1; i++) {
            String to = targets.get(i);
            if (flows.isTotal(row.cell(0)) || flows.isTotal(to)) {
              context.warn("left out the totals of " + input.name());
            } else {
              cell(row, row.cell(0), to, ColumnHeading.inUnit(row.cell(i + 1), unit), input, flows);
            }
          }
        });
  }

  private static void namelessMatrix(ReadContext context, InputTable table, ImportedFlows flows) {
    List<Node> nodes = flows.nodesInOrder(table.top().width());
    List<InputRow> rows = new ArrayList<>();
    table.rows(context, rows::add);
    if (rows.size() != nodes.size() || rows.stream().anyMatch(row -> row.width() != nodes.size())) {
      throw table
          .input()
          .error(0, "a traffic matrix without names must be square. Name its rows and columns.");
    }
    for (int from = 0; from < rows.size(); from++) {
      for (int to = 0; to < rows.size(); to++) {
        InputRow row = rows.get(from);
        cell(row, nodes.get(from).id(), nodes.get(to).id(), row.cell(to), table.input(), flows);
      }
    }
  }

  private static void cell(
      InputRow row, String from, String to, String value, InputFile input, ImportedFlows flows) {
    if (!value.isEmpty() && !value.equals("-")) {
      flows.add(ImportedDemand.of(input, "", from, to, value, row.line()));
    }
  }
}
