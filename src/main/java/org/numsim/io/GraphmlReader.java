package org.numsim.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Sketch.Direction;

/** GraphML, as the Topology Zoo, NetworkX, Gephi and yEd write it. */
final class GraphmlReader {
  /** After an attribute's name, it names the datum of the graph that gives its unit. */
  static final String UNIT = "_unit";

  private final Sketch sketch;
  private Element about = Element.map("", List.of(), 0);

  /** Each key's {@code attr.name} by its id, and by its domain and id since ids may repeat. */
  private final Map<String, String> names = new HashMap<>();

  private final List<Element> nodeDefaults = new ArrayList<>();
  private final List<Element> edgeDefaults = new ArrayList<>();

  private GraphmlReader(Sketch sketch) {
    this.sketch = sketch;
  }

  static void read(Element root, Sketch sketch) {
    GraphmlReader reader = new GraphmlReader(sketch);
    root.all("key").forEach(reader::key);
    List<Element> graphs = root.all("graph");
    if (!graphs.isEmpty()) {
      reader.about = reader.data(graphs.get(0), List.of());
      sketch.name = reader.about.get("label", "name", "Network");
      sketch.warn(graphs.size() - 1L, "more graph", "read the first graph and left out %s");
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
      sketch.node(node.get("id"), data(node, nodeDefaults));
      node.all("graph").forEach(this::graph);
    }
    boolean directed = graph.get("edgedefault").equalsIgnoreCase("directed");
    for (Element edge : graph.all("edge")) {
      Element data = data(edge, edgeDefaults);
      sketch.edge(
          edge.has("id") ? edge.get("id") : data.get("id"),
          edge.get("source"),
          edge.get("target"),
          direction(edge, directed),
          data);
    }
    sketch.warn(graph.all("hyperedge").size(), "hyperedge", "left out %s");
  }

  /** yEd calls every graph directed; what its user meant is in the arrowheads. */
  private static Direction direction(Element edge, boolean directed) {
    if (edge.has("directed")) {
      return Direction.of(Fields.isTrue(edge.get("directed")));
    }
    Element arrows = inside(edge, "Arrows");
    boolean plainLine =
        arrows != null
            && arrows.get("source").equals("none") == arrows.get("target").equals("none");
    return plainLine && directed ? Direction.UNSTATED : Direction.of(directed);
  }

  /** An element's data under their names, then what yEd draws, then the defaults. */
  private Element data(Element element, List<Element> defaults) {
    List<Element> data = new ArrayList<>();
    List<Element> drawn = new ArrayList<>();
    for (Element datum : element.all("data")) {
      String key = datum.get("key");
      String name = names.getOrDefault(element.name() + " " + key, names.getOrDefault(key, key));
      data.add(
          Element.text(name, Heading.inUnit(datum.text(), about.get(name + UNIT)), datum.line()));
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
        .filter(child -> child.shape() == Element.Shape.TEXT)
        .forEach(data::add);
    data.addAll(defaults);
    return Element.map(element.name(), data, element.line());
  }

  private static Element centre(Element box, String corner, String extent) {
    double half = box.has(extent) ? Numbers.orNaN(box.get(extent)) / 2 : 0;
    return Element.text(corner, Double.toString(Numbers.orNaN(box.get(corner)) + half), box.line());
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
