package org.numsim.io.format.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.ColumnHeading;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.TruthValues;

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
    private Element about = Element.map("", List.of(), 0);

    /** Each key's {@code attr.name} by its id, and by its domain and id since ids may repeat. */
    private final Map<String, String> names = new HashMap<>();

    private final List<Element> nodeDefaults = new ArrayList<>();
    private final List<Element> edgeDefaults = new ArrayList<>();

    private GraphmlReader(ImportedGraph imported) {
      this.imported = imported;
    }

    static void read(Element root, ImportedGraph imported) {
      GraphmlReader reader = new GraphmlReader(imported);
      root.all("key").forEach(reader::key);
      List<Element> graphs = root.all("graph");
      if (!graphs.isEmpty()) {
        reader.about = reader.data(graphs.get(0), List.of());
        imported.setName(reader.about.get("label", "name", "Network"));
        imported.warn(graphs.size() - 1L, "more graph", "read the first graph and left out %s");
        reader.graph(graphs.get(0));
      }
    }

    private void key(Element key) {
      String name = key.get("attr.name", "id");
      names.put(key.get("id"), name);
      names.put(key.get("for") + " " + key.get("id"), name);
      Element fallback = key.find("default");
      if (fallback != null && !key.get("for").matches("(?i)edge|graph.*")) {
        nodeDefaults.add(fallback.named(name));
      }
      if (fallback != null && !key.get("for").matches("(?i)node|graph.*")) {
        edgeDefaults.add(fallback.named(name));
      }
    }

    private void graph(Element graph) {
      for (Element node : graph.all("node")) {
        imported.node(node.get("id"), data(node, nodeDefaults));
        node.all("graph").forEach(this::graph);
      }
      boolean directed = graph.get("edgedefault").equalsIgnoreCase("directed");
      for (Element edge : graph.all("edge")) {
        Element data = data(edge, edgeDefaults);
        imported.edge(
            edge.has("id") ? edge.get("id") : data.get("id"),
            edge.get("source"),
            edge.get("target"),
            direction(edge, directed),
            data);
      }
      imported.warn(graph.all("hyperedge").size(), "hyperedge", "left out %s");
    }

    /** yEd marks every graph as directed, so only the arrowheads show what its user meant. */
    private static EdgeDirection direction(Element edge, boolean directed) {
      if (edge.has("directed")) {
        return EdgeDirection.of(TruthValues.isTrue(edge.get("directed")));
      }
      Element arrows = inside(edge, "Arrows");
      boolean plainLine =
          arrows != null
              && arrows.get("source").equals("none") == arrows.get("target").equals("none");
      return plainLine && directed ? EdgeDirection.UNSTATED : EdgeDirection.of(directed);
    }

    /**
     * An element's attributes by name. Its own data come first, then yEd's label and position, then
     * the defaults.
     */
    private Element data(Element element, List<Element> defaults) {
      List<Element> data = new ArrayList<>();
      List<Element> drawn = new ArrayList<>();
      for (Element datum : element.all("data")) {
        String key = datum.get("key");
        String name = names.getOrDefault(element.name() + " " + key, names.getOrDefault(key, key));
        data.add(
            Element.text(
                name, ColumnHeading.inUnit(datum.text(), about.get(name + UNIT)), datum.line()));
        Element label = inside(datum, element.name() + "Label");
        Element box = inside(datum, "Geometry");
        if (label != null) {
          drawn.add(Element.text("label", label.text(), label.line()));
        }
        if (box != null) {
          drawn.add(
              Element.map(
                  "graphics",
                  List.of(centre(box, "x", "width"), centre(box, "y", "height")),
                  box.line()));
        }
      }
      data.addAll(drawn);
      // Some writers put attributes on the element itself.
      element.children().stream()
          .filter(child -> child.shape() == Element.ElementShape.TEXT)
          .forEach(data::add);
      data.addAll(defaults);
      return Element.map(element.name(), data, element.line());
    }

    private static Element centre(Element box, String corner, String extent) {
      double half = box.has(extent) ? Numbers.orNaN(box.get(extent)) / 2 : 0;
      return Element.text(
          corner, Double.toString(Numbers.orNaN(box.get(corner)) + half), box.line());
    }

    private static @Nullable Element inside(Element element, String tag) {
      for (Element child : element.children()) {
        Element found = child.is(tag) ? child : inside(child, tag);
        if (found != null) {
          return found;
        }
      }
      return null;
    }
  }
}
