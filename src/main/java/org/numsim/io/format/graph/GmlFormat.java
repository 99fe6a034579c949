package org.numsim.io.format.graph;

import java.util.List;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.GmlParser;
import org.numsim.io.text.TruthValues;

/**
 * GML. JGraphT's importer is not used, because it rejects half of the Topology Zoo and misreads
 * exponents.
 */
final class GmlFormat implements FileFormat {
  @Override
  public String name() {
    return "gml";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(
        probe.startsWith("(\\w++\\h++(\"[^\"]*+\"|[^\\s\\[]++)\\s++){0,9}graph\\s*\\["));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph imported = probe.newGraph();
    read(GmlParser.parse(probe.input(), probe.context().progress()), imported);
    return new GraphContent(imported);
  }

  private static void read(Element root, ImportedGraph imported) {
    List<Element> graphs = root.all("graph");
    if (graphs.isEmpty()) {
      return;
    }
    imported.warn(graphs.size() - 1L, "more graph", "read the first graph and left out %s");
    Element graph = graphs.get(0);
    imported.setName(graph.get("label", "name", "Network"));
    for (Element node : graph.all("node")) {
      imported.node(node.get("id", "label"), node);
    }
    boolean directed = TruthValues.isTrue(graph.get("directed"));
    for (Element edge : graph.all("edge")) {
      // yEd marks every graph as directed, so only the arrowheads show what its user meant.
      Element drawn = edge.find("graphics");
      boolean plainLine =
          drawn != null
              && drawn.has("fill")
              && !drawn.has("arrow")
              && drawn.has("sourceArrow") == drawn.has("targetArrow");
      imported.edge(
          edge.get("id"),
          edge.get("source"),
          edge.get("target"),
          plainLine && directed ? EdgeDirection.UNSTATED : EdgeDirection.of(directed),
          edge);
    }
  }
}
