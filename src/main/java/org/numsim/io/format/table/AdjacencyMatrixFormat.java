package org.numsim.io.format.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.numsim.io.ImportOptions.Links;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.Element;
import org.numsim.io.table.Cells;
import org.numsim.io.table.InputTable;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.ReadContext;

/** A square matrix whose entries are the capacities of links, or just 1 where there is a link. */
final class AdjacencyMatrixFormat implements FileFormat {
  /** A diagonal of this many zeros is no accident. */
  private static final int LONG_DIAGONAL = 30;

  private record MatrixPosition(int from, int to) {}

  @Override
  public String name() {
    return "adjacency-matrix";
  }

  @Override
  public String description() {
    return "an adjacency or capacity matrix";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    if (!probe.role().needsLinks() || !probe.isTable()) {
      return Confidence.NONE;
    }
    NodeMatrix matrix = new NodeMatrix(probe.table());
    if (!matrix.fits() || TrafficMatrixFormat.saysTraffic(probe.table(), matrix)) {
      return Confidence.NONE;
    }
    if (probe.table().body().size() >= LONG_DIAGONAL
        && matrix.hasZeroDiagonal()
        && matrix.looksUndirected()
        && matrix.hasSameNodesOnBothSides()) {
      return Confidence.CERTAIN;
    }
    if (probe.table().layout() == InputTable.TableLayout.MATRIX) {
      return Confidence.POSSIBLE.when(matrix.hasSameNodesOnBothSides());
    }
    if (!matrix.hasZeroDiagonal()) {
      return Confidence.POSSIBLE.when(matrix.size() > 3 && matrix.looksUndirected());
    }
    return matrix.size() > 2 && matrix.looksUndirected() ? Confidence.LIKELY : Confidence.POSSIBLE;
  }

  @Override
  public FileContent read(FileProbe probe) {
    ReadContext context = probe.context();
    NodeMatrix matrix = new NodeMatrix(probe.table());
    if (!matrix.fits()) {
      throw probe
          .input()
          .error(0, "it is not a square matrix with a row and a column for each node.");
    }
    List<String> names = names(probe, matrix);
    Map<MatrixPosition, Element> entries = entries(probe, matrix, names);
    context.warn(
        names.stream().skip(matrix.size()).filter(name -> !Cells.isTotal(name)).count(),
        "node",
        "the matrix has a row but no column for %s; check that no column is missing");
    ImportedGraph graph = probe.newGraph();
    graph.markPlainEdgeList();
    names.stream()
        .filter(name -> !Cells.isTotal(name))
        .forEach(
            name -> graph.node(name, name, Double.NaN, Double.NaN, probe.table().top().line()));
    boolean ones = entries.values().stream().allMatch(entry -> Cells.value(entry.text()) == 1);
    context.warn(
        "took %s as %s; if it is a traffic matrix, give it with --demands"
            .formatted(
                probe.input().name(),
                ones
                    ? "an adjacency matrix, with a link for each 1"
                    : "a matrix with the " + attribute(matrix) + " of each link"));
    boolean symmetric = context.options().links() != Links.DIRECTED && isSymmetric(entries);
    boolean triangle =
        entries.keySet().stream().allMatch(at -> at.from <= at.to)
            || entries.keySet().stream().allMatch(at -> at.from >= at.to);
    EdgeDirection direction =
        symmetric
            ? EdgeDirection.BOTH_WAYS
            : triangle ? EdgeDirection.UNSTATED : EdgeDirection.ONE_WAY;
    entries.forEach(
        (at, entry) -> {
          if (!symmetric || at.from <= at.to) {
            Element edge = Element.map("", ones ? List.of() : List.of(entry), entry.line());
            graph.edge("", names.get(at.from), names.get(at.to), direction, edge);
          }
        });
    return new GraphContent(graph);
  }

  /** The corner cell may say that the entries are delays or costs. */
  private static String attribute(NodeMatrix matrix) {
    String name = matrix.heading().name();
    return name.matches("distances?|km")
        ? "cost"
        : ColumnHeading.isAttribute(name) ? name : "capacity";
  }

  private static List<String> names(FileProbe probe, NodeMatrix matrix) {
    if (matrix.isNamed()) {
      return matrix.names(probe.context()).stream()
          .map(name -> name.replaceAll("^\\[,?(\\d+),?]$", "$1"))
          .toList();
    }
    int first = probe.input().name().endsWith(".m") ? 1 : 0;
    probe.context().warn("the matrix does not name its nodes: numbered them from " + first);
    return IntStream.range(first, first + matrix.size()).mapToObj(Integer::toString).toList();
  }

  /** The entries other than 0. */
  private Map<MatrixPosition, Element> entries(
      FileProbe probe, NodeMatrix matrix, List<String> names) {
    Map<MatrixPosition, Element> entries = new LinkedHashMap<>();
    String attribute = attribute(matrix);
    matrix.read(
        probe.context(),
        names,
        Cells::isTotal,
        (from, to, value, line) -> {
          if (Numbers.isUnlimited(value)) {
            if (from != to && attribute.equals("capacity")) {
              throw probe
                  .input()
                  .error(
                      line,
                      "'"
                          + value
                          + "' is ambiguous: it may mean no link, or a link with no limit. Write 0 for no link.");
            }
          } else if (Cells.value(value.split(" ", 2)[0]) != 0) {
            entries.put(new MatrixPosition(from, to), Element.text(attribute, value, line));
          }
        });
    // A numbered list of three edges, or a routing matrix, can be square too.
    if (!probe.context().namesFormat(name()) && !isSymmetric(entries)) {
      entries.forEach(
          (at, entry) -> {
            if (at.from == at.to) {
              throw probe
                  .input()
                  .error(
                      entry.line(),
                      "this matrix is not symmetric and its diagonal is not 0, so it may not be a matrix of links. If it is, add --format "
                          + name()
                          + ". A traffic matrix is given with --demands, an edge list needs the columns from and to, and a routing matrix needs a column 'capacity'.");
            }
          });
    }
    return entries;
  }

  private static boolean isSymmetric(Map<MatrixPosition, Element> entries) {
    return entries.entrySet().stream()
        .allMatch(
            entry -> {
              Element mirror =
                  entries.get(new MatrixPosition(entry.getKey().to, entry.getKey().from));
              return mirror != null && mirror.text().equals(entry.getValue().text());
            });
  }
}
