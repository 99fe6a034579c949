package org.numsim.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.text.StringEscapeUtils;
import org.numsim.network.Figures;
import org.numsim.network.Link;
import org.numsim.network.Node;
import org.numsim.network.RefusedException;
import org.numsim.network.Topology;
import org.numsim.simulation.Result;

/**
 * Writes a solved network as GraphML or DOT, with each link's load and price. The topology of
 * either reads back; the flows are not written.
 */
public final class GraphWriter {
  private static final List<String> EDGE_KEYS =
      List.of("capacity", "load", "utilization", "price", "delay", "cost");

  /** The width in points of a DOT drawing whose nodes have positions. */
  private static final double DRAWING_POINTS = 1600;

  private final Result result;
  private final Topology topology;

  private GraphWriter(Result result) {
    this.result = result;
    this.topology = result.last().network().topology();
    for (Link link : topology.links()) {
      if (link.from() == null) {
        throw new RefusedException(
            "link '"
                + link.id()
                + "' has no 'from' and 'to', so there is no graph to write. Convert to a .yaml file.");
      }
    }
  }

  /** Writes GraphML. Throws a {@link RefusedException} if a link has no ends. */
  public static void graphml(Result result, Path file) {
    AtomicFile.text(file, new GraphWriter(result)::graphml);
  }

  /** Writes Graphviz DOT. Throws a {@link RefusedException} if a link has no ends. */
  public static void dot(Result result, Path file) {
    AtomicFile.text(file, new GraphWriter(result)::dot);
  }

  /** A link's numbers by their keys, in Mbps and ms, without those that it lacks. */
  private Map<String, String> figures(int number) {
    Link link = topology.links().get(number);
    double load = result.last().loads()[number];
    double[] values = {
      link.capacity(),
      load,
      load / link.capacity(),
      result.last().prices()[number],
      link.delay(),
      link.cost()
    };
    Map<String, String> figures = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        figures.put(
            EDGE_KEYS.get(i), Numbers.exact(values[i], EDGE_KEYS.get(i).equals("delay") ? 3 : 0));
      }
    }
    return figures;
  }

  private String unitOf(String key) {
    if (key.equals("delay")) {
      return "ms";
    }
    return result.scenario().mbps() && (key.equals("capacity") || key.equals("load")) ? "Mbps" : "";
  }

  /** Numbers stay numbers for other tools, so their units are data of the graph. */
  private void graphml(Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    Map<String, String> about = new LinkedHashMap<>(Map.of("name", result.scenario().name()));
    EDGE_KEYS.stream()
        .filter(key -> !unitOf(key).isEmpty())
        .forEach(key -> about.put(key + GraphmlReader.UNIT, unitOf(key)));
    keys(out, "graph", "string", List.copyOf(about.keySet()));
    keys(out, "node", "string", List.of("label"));
    keys(out, "node", "double", List.of("x", "y"));
    keys(out, "edge", "double", EDGE_KEYS);
    keys(out, "edge", "boolean", List.of("shared"));
    out.write("  <graph edgedefault=\"directed\">" + data(about) + "\n");
    for (Node node : topology.nodes()) {
      Map<String, String> data = new LinkedHashMap<>(Map.of("label", node.label()));
      if (node.placed()) {
        data.put("x", Numbers.exact(node.x(), 0));
        data.put("y", Numbers.exact(node.y(), 0));
      }
      out.write("    <node id=\"" + xml(node.id()) + "\">" + data(data) + "</node>\n");
    }
    for (int number = 0; number < topology.links().size(); number++) {
      Link link = topology.links().get(number);
      Map<String, String> data = figures(number);
      if (link.shared()) {
        data.put("shared", "true");
      }
      line(
          out,
          "    <edge id=\"%s\" source=\"%s\" target=\"%s\">%s</edge>"
              .formatted(
                  xml(link.id()),
                  xml(String.valueOf(link.from())),
                  xml(String.valueOf(link.to())),
                  data(data)));
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private static void keys(Writer out, String domain, String type, List<String> names)
      throws IOException {
    for (String name : names) {
      line(
          out,
          "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>"
              .formatted(name, domain, name, type));
    }
  }

  private static String data(Map<String, String> values) {
    StringBuilder data = new StringBuilder();
    values.forEach(
        (key, value) -> data.append("<data key=\"" + key + "\">" + xml(value) + "</data>"));
    return data.toString();
  }

  private static String xml(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  private void dot(Writer out) throws IOException {
    out.write("digraph " + quoted(result.scenario().name()) + " {\n");
    line(
        out,
        "  label=\"Full links are red. A number is a link's price, and a percentage its use.\";");
    line(out, "  fontname=Helvetica;");
    out.write("  node [shape=box, style=rounded, fontname=Helvetica];\n");
    out.write("  edge [fontname=Helvetica, fontsize=9];\n");
    boolean placed = topology.nodes().stream().allMatch(Node::placed);
    double scale = DRAWING_POINTS / Math.max(extent(Node::x), extent(Node::y));
    for (Node node : topology.nodes()) {
      // In a label, Graphviz reads entities as HTML does.
      String attributes = "label=" + quoted(node.label().replace("&", "&amp;"));
      if (placed && Double.isFinite(scale)) {
        attributes +=
            String.format(Locale.ROOT, ", pos=\"%.1f,%.1f\"", node.x() * scale, node.y() * scale);
      }
      out.write("  " + quoted(node.id()) + " [" + attributes + "];\n");
    }
    for (int number = 0; number < topology.links().size(); number++) {
      Link link = topology.links().get(number);
      line(
          out,
          "  %s -> %s [%s];"
              .formatted(
                  quoted(String.valueOf(link.from())),
                  quoted(String.valueOf(link.to())),
                  String.join(", ", attributes(number))));
    }
    out.write("}\n");
  }

  private double extent(ToDoubleFunction<Node> coordinate) {
    var range = topology.nodes().stream().mapToDouble(coordinate).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private List<String> attributes(int number) {
    Link link = topology.links().get(number);
    double load = result.last().loads()[number];
    double price = result.last().prices()[number];
    List<String> attributes = new ArrayList<>(List.of("id=" + quoted(link.id())));
    figures(number)
        .forEach((key, value) -> attributes.add(key + "=" + quoted(value + unitOf(key))));
    String label = link.capacity() == 0 ? "down" : Math.round(100 * load / link.capacity()) + "%";
    attributes.add("label=" + quoted(price > 0 ? Figures.rounded(price, 3) : label));
    if (load > 0.999 * link.capacity()) {
      attributes.add("color=firebrick, penwidth=2");
    }
    if (link.shared()) {
      attributes.add("shared=true, dir=both");
    }
    return attributes;
  }

  private static void line(Writer out, String text) throws IOException {
    out.write(text + "\n");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
  }
}
