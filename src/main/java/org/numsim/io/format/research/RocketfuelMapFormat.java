package org.numsim.io.format.research;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;

/**
 * Rocketfuel's {@code .cch} maps, with a line for each router: <code>
 * id &#64;place [+] [bb] (degree) [&amp;n] -&gt; &lt;id&gt; {-id} =name rN</code>. Negative ids are
 * outside the ISP.
 */
final class RocketfuelMapFormat implements FileFormat {
  private static final Pattern ROUTER =
      Pattern.compile("(?m)^\\h*+\\d++\\h++@[^\\n(]*+\\(\\d++\\)[\\h&\\d]*+->");
  private static final Pattern NEIGHBOUR = Pattern.compile("<(\\d{1,18})>");
  private static final Pattern OUTSIDE = Pattern.compile("\\{-\\d+}");

  @Override
  public String name() {
    return "rocketfuel-cch";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(!probe.hasScenarioKey() && WordLines.headHas(probe, ROUTER));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph graph = probe.newGraph();
    WordLines lines = WordLines.of(probe.input(), probe.context());
    lines.leaveOutTitle(probe.context());
    Set<List<String>> joined = new HashSet<>();
    Set<String> neighbours = new LinkedHashSet<>();
    int outsideRouters = 0;
    int outsideEdges = 0;
    while (lines.hasNext()) {
      WordLine row = lines.next();
      if (row.word(0).startsWith("-")) {
        outsideRouters++;
        continue;
      }
      String id = router(graph, row);
      for (int at = row.words().indexOf("->") + 1; !row.word(at).startsWith("="); at++) {
        Matcher neighbour = NEIGHBOUR.matcher(row.word(at));
        if (neighbour.matches()) {
          String to = neighbour.group(1);
          neighbours.add(to);
          if (!joined.contains(List.of(to, id)) && joined.add(List.of(id, to))) {
            graph.edge("", id, to, EdgeDirection.BOTH_WAYS, row.attributes());
          }
        } else if (OUTSIDE.matcher(row.word(at)).matches()) {
          outsideEdges++;
        } else {
          throw row.error(
              at < row.size()
                  ? "expected a neighbour such as <12> or {-3}, but found '" + row.word(at) + "'."
                  : "this router has no '=name' after its neighbours. The file may have been cut short.");
        }
      }
    }
    neighbours.removeAll(graph.nodes().keySet());
    neighbours.forEach(id -> graph.node(id, id, Double.NaN, Double.NaN, 0));
    graph.warn(
        neighbours.size(),
        "neighbour",
        "no line for %s: added each as a node. The file may have been cut short");
    graph.warn(outsideRouters, "router", "left out %s outside the ISP");
    graph.warn(outsideEdges, "edge", "left out %s to routers outside the ISP");
    return new GraphContent(graph);
  }

  /** Adds the line's router, and returns its id. */
  private static String router(ImportedGraph graph, WordLine row) {
    if (!row.isWhole(0) || !row.word(1).startsWith("@") || !row.words().contains("->")) {
      throw row.error("expected a Rocketfuel router, 'id @place (degree) -> <id> <id> =name r0'.");
    }
    String place = row.word(1).substring(1).replace('+', ' ');
    // A place of one character, such as ?, is unknown.
    graph.node(
        row.word(0),
        (place.length() > 1 ? place + " " : "") + row.word(0),
        Double.NaN,
        Double.NaN,
        row.number());
    return row.word(0);
  }
}
