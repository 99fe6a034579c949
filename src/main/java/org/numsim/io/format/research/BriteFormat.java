package org.numsim.io.format.research;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;

/** The output of the BRITE generator, from its Java or its C++ version. Units are Mbps and ms. */
final class BriteFormat implements FileFormat {
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(?im)^\\h*+(Topology:\\h*+\\(\\h*+\\d++\\h*+Nodes|Nodes:\\h*+\\(\\h*+\\d++\\h*+\\):?\\h*+$)");
  private static final Pattern SECTION =
      Pattern.compile("(?i)(Nodes|Edges): ?\\( ?(\\d{1,18}) ?\\):?");
  private static final int BANDWIDTH = 5;
  private static final int DIRECTION = 9;

  @Override
  public String name() {
    return "brite";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(WordLines.headHas(probe, SIGNATURE));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph graph = probe.newGraph();
    WordLines lines = WordLines.of(probe.input(), probe.context());
    lines.skipUntil(BriteFormat::isHeading);
    for (WordLine row : section(graph, lines, "Nodes", "node")) {
      row.requireSize(3, 7, "a BRITE node, 'id x y in out AS type'");
      graph.node(
          row.nodeId(0), row.nodeId(0), row.decimal(1, "x"), row.decimal(2, "y"), row.number());
    }
    List<WordLine> edges = section(graph, lines, "Edges", "edge");
    for (WordLine row : edges) {
      // Some files leave out the last columns. A row that is shorter than the first is damaged.
      row.requireSize(
          Math.max(BANDWIDTH + 1, Math.min(edges.get(0).size(), DIRECTION + 1)),
          DIRECTION + 1,
          "a BRITE edge, 'id from to length delay bandwidth ASfrom ASto type U'");
      if (!row.word(DIRECTION).matches("(?i)[UD]?")) {
        throw row.error("the direction '" + row.word(DIRECTION) + "' must be U or D.");
      }
      graph.edge(
          "",
          row.nodeId(1),
          row.nodeId(2),
          EdgeDirection.of(row.word(DIRECTION).equalsIgnoreCase("D")),
          row.attributes(
              "bandwidth",
              row.decimal(BANDWIDTH, "the bandwidth") + " Mbps",
              "delay",
              row.decimal(4, "the delay") + " ms"));
    }
    if (lines.hasNext()) {
      throw lines
          .next()
          .error("a BRITE topology ends after its edges. Put each topology in its own file.");
    }
    graph.warn(edges.size(), "edge", "left out the length, AS numbers and type of %s");
    return new GraphContent(graph);
  }

  private static boolean isHeading(WordLine line) {
    return line.word(0).matches("(?i)(Nodes|Edges):.*");
  }

  /** The rows under the next heading, which must have this name. */
  private static List<WordLine> section(
      ImportedGraph graph, WordLines lines, String name, String noun) {
    String expected =
        "a BRITE topology needs a line '%s: ( count )' above its %ss.".formatted(name, noun);
    if (!lines.hasNext()) {
      throw graph.input().error(0, expected + " It may have been cut short.");
    }
    WordLine heading = lines.next();
    Matcher parts = SECTION.matcher(String.join(" ", heading.words()));
    if (!parts.matches() || !parts.group(1).equalsIgnoreCase(name)) {
      throw heading.error(expected);
    }
    List<WordLine> rows = new ArrayList<>();
    while (lines.nextIs(line -> !isHeading(line))) {
      rows.add(lines.next());
    }
    long declared = Long.parseLong(parts.group(2));
    if (rows.size() < declared) {
      throw heading.tooFew(declared, noun, rows.size());
    }
    graph.warn(
        rows.size() - declared,
        noun,
        "%s more than line " + heading.number() + " declares: read them all");
    return rows;
  }
}
