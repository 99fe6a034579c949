package org.numsim.io.format.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedFlows;
import org.numsim.io.build.ImportedLinks;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.DemandContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.table.Cells;
import org.numsim.io.table.InputTable;
import org.numsim.io.table.InputTable.TableLayout;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Node;
import org.numsim.network.Topology;

/** A table of demands with a row for each source and a column for each target. */
final class TrafficMatrixFormat implements FileFormat {
  private static final Pattern TRAFFIC = Pattern.compile("(?i)\\b(traffic|demands?|trips)\\b");

  @Override
  public String name() {
    return "traffic-matrix";
  }

  @Override
  public String description() {
    return "a traffic matrix";
  }

  @Override
  public boolean givesOnlyDemands() {
    return true;
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (!probe.isTable()) {
      return Confidence.NONE;
    }
    InputTable table = probe.table();
    NodeMatrix matrix = new NodeMatrix(table);
    Topology topology = probe.topology();
    if (!matrix.fits() || probe.role().needsLinks()) {
      return Confidence.POSSIBLE.when(matrix.fits() && saysTraffic(table, matrix));
    }
    if (table.layout() == TableLayout.MATRIX || topology == null) {
      return Confidence.LIKELY;
    }
    // A list of three demands among three numbered nodes is square too.
    boolean list = DemandListFormat.joinsNodes(table, topology);
    boolean sameSize = matrix.size() == topology.nodes().size();
    if (matrix.hasZeroDiagonal()) {
      return sameSize ? Confidence.LIKELY : Confidence.POSSIBLE.when(!list);
    }
    return sameSize && !list
        ? Confidence.LIKELY
        : Confidence.POSSIBLE.when(!list && table.width() > 3 && !matrix.isNamed());
  }

  /** Whether the matrix's corner or title says that it holds traffic. */
  static boolean saysTraffic(InputTable table, NodeMatrix matrix) {
    return Stream.concat(
            Stream.of(matrix.heading().name()),
            table.titles().stream().flatMap(title -> title.cells().stream()))
        .anyMatch(TRAFFIC.asPredicate());
  }

  @Override
  public FileContent read(FileProbe probe) {
    if (probe.role().needsLinks()) {
      throw probe
          .input()
          .error(
              0,
              ImportedLinks.demandsAlone(probe.input(), description())
                  + ". If its entries are capacities, add --format adjacency-matrix.");
    }
    if (probe.table().layout() == TableLayout.COLUMNS) {
      throw probe.input().error(0, "it is a list with named columns, and not a traffic matrix.");
    }
    return new DemandContent(flows -> read(probe.context(), probe.table(), flows));
  }

  private static void read(ReadContext context, InputTable table, ImportedFlows flows) {
    NodeMatrix matrix = new NodeMatrix(table);
    List<String> names = matrix.names(context);
    List<String> nodes = nodes(table, matrix, names, flows);
    List<Integer> known = nodes.stream().map(flows::nodeNumber).filter(node -> node >= 0).toList();
    if (Cells.areDistinct(nodes) && known.stream().distinct().count() < known.size()) {
      throw table
          .input()
          .error(
              table.top().line(), "two columns name the same node, in different ways. Keep one.");
    }
    matrix.read(
        context,
        names,
        name -> Cells.isTotal(name) && flows.nodeNumber(name) < 0,
        (from, to, value, line) ->
            flows.add(
                ImportedDemand.of(table.input(), "", nodes.get(from), nodes.get(to), value, line)));
  }

  /** The names that the topology knows the matrix's nodes by. */
  private static List<String> nodes(
      InputTable table, NodeMatrix matrix, List<String> names, ImportedFlows flows) {
    // NumPy can write the names only in a comment.
    List<String> given = matrix.isNamed() ? names : table.wordsAbove();
    boolean known = given.stream().allMatch(name -> flows.nodeNumber(name) >= 0);
    if (matrix.isNamed()
        ? known || !Cells.areSerial(names)
        : known && given.size() == matrix.size() && Cells.areDistinct(given)) {
      return given;
    }
    return flows.nodesInOrder(Math.max(matrix.size(), names.size())).stream()
        .map(Node::id)
        .toList();
  }
}
