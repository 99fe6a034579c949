package org.numsim.io.format.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.InputFile;

/** GraphML, as the Topology Zoo, NetworkX, Gephi and yEd write it. */
@API(status = API.Status.INTERNAL)
public final class GraphmlFormat implements FileFormat {
  /** The graph's attribute NAME_unit gives the unit of the attribute NAME. */
  public static final String UNIT = "_unit";

  @Override
  public String name() {
    return "graphml";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(probe.isXml(root -> root.is("graphml")));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph imported = probe.newGraph();
    GraphmlReader.read(probe.xml(), imported);
    return new GraphContent(imported);
  }

  /** Reads one file, and remembers its keys and their defaults. */
  private static final class GraphmlReader {
    private final ImportedGraph imported;
    private final InputFile input;
    private final Arrowheads arrowheads;
    private final CopiedValues copied;

    /** Each key's {@code attr.name} by its id, and by its domain and id since ids may repeat. */
    private final Map<String, String> names = new HashMap<>();

    /** The graph's own data by name, in lower case. */
    private final Map<String, String> about = new HashMap<>();

    private final List<Element> nodeDefaults = new ArrayList<>();
    private final List<Element> edgeDefaults = new ArrayList<>();
    private int hyperedges;
    private int locators;

    private GraphmlReader(ImportedGraph imported) {
      this.imported = imported;
      this.input = imported.input();
      this.arrowheads = new Arrowheads(imported);
      this.copied = new CopiedValues(input);
    }

    static void read(Element root, ImportedGraph imported) {
      List<Element> graphs = root.all("graph");
      if (!graphs.isEmpty()) {
        imported.warn(graphs.size() - 1L, "more graph", "read the first graph and left out %s");
        new GraphmlReader(imported).read(root.all("key"), graphs.get(0));
      }
    }

    private void read(List<Element> keys, Element graph) {
      List<Element> graphDefaults = new ArrayList<>();
      keys.forEach(key -> key(key, graphDefaults));
      Element data = data(graph, graphDefaults);
      data.children().forEach(each -> about.putIfAbsent(lowerCase(each.name()), each.text()));
      nodeDefaults.replaceAll(this::withUnit);
      edgeDefaults.replaceAll(this::withUnit);
      imported.setName(data.get("label", "name", "Network"));
      graph(graph, false);
      arrowheads.report();
      imported.warn(hyperedges, "hyperedge", "left out %s");
      imported.warn(locators, "graph", "left out %s that a <locator> keeps in another file");
    }

    private static String lowerCase(String text) {
      return text.toLowerCase(Locale.ROOT);
    }

    private void key(Element key, List<Element> graphDefaults) {
      String name = key.get("attr.name", "id");
      String domain = lowerCase(key.get("for"));
      names.put(key.get("id"), name);
      names.put(domain + " " + key.get("id"), name);
      Element fallback = key.find("default");
      if (fallback == null) {
        return;
      }
      Element value = Element.text(name, fallback.text(), fallback.line());
      switch (domain) {
        case "node" -> nodeDefaults.add(value);
        case "edge" -> edgeDefaults.add(value);
        case "graph" -> graphDefaults.add(value);
        case "", "all" -> {
          nodeDefaults.add(value);
          edgeDefaults.add(value);
        }
        default -> {}
      }
    }

    private void graph(Element graph, boolean outerDirected) {
      String stated = lowerCase(graph.get("edgedefault"));
      if (!List.of("", "directed", "undirected").contains(stated)) {
        throw input.error(
            graph.line(), "edgedefault '" + stated + "' must be directed or undirected.");
      }
      boolean directed = stated.isEmpty() ? outerDirected : stated.equals("directed");
      locators += graph.all("locator").size();
      for (Element node : graph.all("node")) {
        imported.node(node.get("id"), data(node, nodeDefaults));
        nested(node, directed);
      }
      for (Element edge : graph.all("edge")) {
        edge(edge, directed);
        nested(edge, directed);
      }
      for (Element hyperedge : graph.all("hyperedge")) {
        hyperedges++;
        nested(hyperedge, directed);
      }
    }

    private void nested(Element owner, boolean directed) {
      locators += owner.all("locator").size();
      owner.all("graph").forEach(graph -> graph(graph, directed));
    }

    private void edge(Element edge, boolean graphDirected) {
      Element data = data(edge, edgeDefaults);
      String key = edge.has("id") ? edge.get("id") : data.get("id");
      boolean directed = GraphKeys.flag(input, edge, "directed", graphDirected);
      Element arrows = directed ? YedGraphics.arrows(edge) : null;
      boolean atSource = arrows != null && YedGraphics.hasArrowhead(arrows, "source");
      boolean atTarget = arrows == null || YedGraphics.hasArrowhead(arrows, "target");
      if (directed && (atSource != atTarget || !edge.has("directed"))) {
        arrowheads.edge(key, edge.get("source"), edge.get("target"), atSource, atTarget, data);
      } else {
        imported.edge(
            key, edge.get("source"), edge.get("target"), EdgeDirection.of(directed), data);
      }
    }

    /**
     * An element's attributes by name. Its own data come first, then yEd's labels and position,
     * then the defaults for the names that are still missing.
     */
    private Element data(Element element, List<Element> defaults) {
      List<Element> data = new ArrayList<>();
      String domain = lowerCase(element.name());
      for (Element datum : element.all("data")) {
        String key = datum.get("key");
        String name = names.getOrDefault(domain + " " + key, names.getOrDefault(key, key));
        data.add(withUnit(Element.text(name, datum.text(), datum.line())));
      }
      GraphKeys.requireSingle(input, data);
      data.addAll(YedGraphics.attributes(element));
      // Some writers put attributes on the element itself.
      element.children().stream()
          .filter(child -> child.shape() == Element.ElementShape.TEXT)
          .forEach(data::add);
      if (!defaults.isEmpty()) {
        copied.add(defaults, element.line());
        Set<String> given = new HashSet<>();
        data.stream()
            .filter(each -> !each.isEmpty())
            .forEach(each -> given.add(lowerCase(each.name())));
        defaults.stream()
            .filter(each -> !given.contains(lowerCase(each.name())))
            .forEach(data::add);
      }
      return Element.map(element.name(), data, element.line());
    }

    private Element withUnit(Element value) {
      String unit = about.getOrDefault(lowerCase(value.name()) + UNIT, "");
      return Element.text(value.name(), ColumnHeading.inUnit(value.text(), unit), value.line());
    }
  }
}
