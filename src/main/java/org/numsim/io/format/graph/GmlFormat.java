package org.numsim.io.format.graph;

import java.util.ArrayList;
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
import org.numsim.io.text.InputFile;

/**
 * GML. JGraphT's importer is not used, because it rejects half of the Topology Zoo and misreads
 * exponents.
 */
final class GmlFormat implements FileFormat {
  /** As the GML report, yEd and Cytoscape name them. */
  private static final String[] ARROW_KEYS = {
    "arrow", "sourceArrow", "targetArrow", "source_arrow", "target_arrow"
  };

  @Override
  public String name() {
    return "gml";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(
        probe.startsWith(
            "(\\w++\\h++(\"[^\"]*+\"|[^\\s\\[]++)\\s++|#.*+\\s++){0,40}graph\\s*+(#.*+\\s*+)?\\["));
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
    Arrowheads arrowheads = new Arrowheads(imported);
    // In a file from another tool, graphics without arrowheads are only colours.
    boolean drawn = root.get("Creator").matches("(?is)|y|.*(yfiles|yed).*");
    graph(graph, false, drawn, imported, arrowheads);
    arrowheads.report();
  }

  private static void graph(
      Element graph,
      boolean outerDirected,
      boolean drawn,
      ImportedGraph imported,
      Arrowheads arrowheads) {
    InputFile input = imported.input();
    boolean graphDirected = GraphKeys.flag(input, graph, "directed", outerDirected);
    List<Element> nested = new ArrayList<>(graph.all("graph"));
    for (Element node : graph.all("node")) {
      GraphKeys.requireSingle(input, node.children());
      imported.node(node.get("id", "label"), withDrawnLabels(node));
      nested.addAll(node.all("graph"));
    }
    for (Element written : graph.all("edge")) {
      GraphKeys.requireSingle(input, written.children());
      nested.addAll(written.all("graph"));
      Element edge = withDrawnLabels(written);
      String source = edge.get("source");
      String target = edge.get("target");
      boolean directed = GraphKeys.flag(input, edge, "directed", graphDirected);
      Element graphics = directed ? edge.find("graphics") : null;
      if (graphics != null && (graphics.has(ARROW_KEYS) || (drawn && graphics.has("fill")))) {
        boolean atSource = hasArrowhead(graphics, "source", "first");
        boolean atTarget = hasArrowhead(graphics, "target", "last");
        arrowheads.edge(edge.get("id"), source, target, atSource, atTarget, edge);
      } else {
        imported.edge(edge.get("id"), source, target, EdgeDirection.of(directed), edge);
      }
    }
    nested.forEach(inner -> graph(inner, graphDirected, drawn, imported, arrowheads));
  }

  private static boolean hasArrowhead(Element graphics, String end, String place) {
    String shape = graphics.get(end + "Arrow", end + "_arrow");
    return shape.isEmpty()
        ? graphics.get("arrow").equalsIgnoreCase(place)
            || graphics.get("arrow").equalsIgnoreCase("both")
        : !shape.equalsIgnoreCase("none") && !shape.equals("0");
  }

  /** yEd gives only the first label under "label", and all of them under "LabelGraphics". */
  private static Element withDrawnLabels(Element owner) {
    List<Element> attributes = new ArrayList<>(owner.children());
    owner.at("LabelGraphics", "text").forEach(text -> attributes.add(text.named("label")));
    return Element.map(owner.name(), attributes, owner.line());
  }
}
