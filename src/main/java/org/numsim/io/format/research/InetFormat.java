package org.numsim.io.format.research;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.text.Numbers;
import org.numsim.network.Figures;

/**
 * The output of the Inet generator: {@code nodes edges}, a row {@code id x y} for each node, and a
 * row {@code from to weight} for each edge.
 */
final class InetFormat implements FileFormat {
  private static final int SAMPLE = 4;

  @Override
  public String name() {
    return "inet";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    List<WordLine> lines = WordLines.sample(probe, SAMPLE);
    if (!probe.role().needsLinks()
        || lines.size() < 3
        || lines.get(0).size() != 2
        || !lines.get(0).startsWithWholes(2)) {
      return Confidence.NONE;
    }
    long nodes = Long.parseLong(lines.get(0).word(0));
    long edges = Long.parseLong(lines.get(0).word(1));
    List<WordLine> first = lines.stream().skip(1).limit(nodes).toList();
    if (nodes < 2 || first.stream().noneMatch(row -> row.size() == 3 && row.isAllNumbers())) {

      return Confidence.NONE;
    }
    double start = Numbers.orNaN(first.get(0).word(0));
    boolean numbered =
        start <= 1
            && IntStream.range(0, first.size())
                .allMatch(i -> Numbers.orNaN(first.get(i).word(0)) == start + i);
    // A second value above the count of nodes is a position, and not an end of an edge.
    boolean positions = first.stream().anyMatch(row -> Numbers.orNaN(row.word(1)) > nodes);
    long rows = WordLines.count(probe) - 1;
    if (numbered && (positions || rows == nodes + edges)) {
      return Confidence.CERTAIN;
    }
    // An edge list may also start with these counts, but then it has only a row for each edge.
    return Confidence.LIKELY.when(
        rows == nodes + edges || (rows != edges && (numbered || (start <= 1 && positions))));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph graph = probe.newGraph();
    WordLines lines = WordLines.of(probe.input(), probe.context());
    lines.leaveOutTitle(probe.context());
    WordLine top = lines.next();
    top.requireSize(2, 2, "Inet's counts, 'nodes edges'");
    long nodes = top.whole(0, "the count of nodes");
    long edges = top.whole(1, "the count of edges");
    List<WordLine> rows = new ArrayList<>();
    while (lines.hasNext()) {
      WordLine row = lines.next();
      row.requireSize(
          3, 3, rows.size() < nodes ? "an Inet node, 'id x y'" : "an Inet edge, 'from to weight'");
      rows.add(row);
    }
    if (rows.size() != nodes + edges) {
      throw top.error(
          "an Inet topology with %s and %s has %s rows under this line, but this file has %s. Check the counts, or set --format edge-list."
              .formatted(
                  Figures.count(nodes, "node"),
                  Figures.count(edges, "edge"),
                  nodes + edges,
                  rows.size()));
    }
    for (WordLine row : rows.subList(0, (int) nodes)) {
      graph.node(
          row.nodeId(0), row.nodeId(0), row.decimal(1, "x"), row.decimal(2, "y"), row.number());
    }
    for (WordLine row : rows.subList((int) nodes, rows.size())) {
      graph.edge(
          "",
          row.nodeId(0),
          row.nodeId(1),
          EdgeDirection.BOTH_WAYS,
          row.attributes("weight", Double.toString(row.decimal(2, "the weight"))));
    }
    return new GraphContent(graph);
  }
}
