package org.numsim.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;
import org.apiguardian.api.API;
import org.numsim.io.format.graph.GraphmlFormat;
import org.numsim.io.text.Numbers;
import org.numsim.network.Link;
import org.numsim.network.Node;
import org.numsim.network.Topology;
import org.numsim.simulation.Result;

/** Writes a solved network as GraphML. */
@API(status = API.Status.INTERNAL)
public final class GraphmlWriter {
  private final Result result;
  private final Topology topology;
  private final LinkAttributes figures;
  private final WrittenIds ids;

  public GraphmlWriter(Result result) {
    this.result = result;
    this.topology = result.last().network().topology();
    this.figures = new LinkAttributes(result);
    this.ids = new WrittenIds(topology);
  }

  /** Other tools need plain numbers, so the units are written as attributes of the graph. */
  public void write(Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    Map<String, String> about = new LinkedHashMap<>(Map.of("name", result.scenario().name()));
    LinkAttributes.KEYS.stream()
        .filter(key -> !figures.unitOf(key).isEmpty())
        .forEach(key -> about.put(key + GraphmlFormat.UNIT, figures.unitOf(key)));
    keys(out, "graph", "string", List.copyOf(about.keySet()));
    keys(out, "node", "string", List.of("label"));
    keys(out, "node", "double", List.of("x", "y"));
    keys(out, "edge", "double", LinkAttributes.KEYS);
    keys(out, "edge", "boolean", List.of("shared"));
    out.write("  <graph edgedefault=\"directed\">" + data(about) + "\n");
    for (Node node : topology.nodes()) {
      Map<String, String> data = new LinkedHashMap<>(Map.of("label", node.label()));
      if (node.placed()) {
        data.put("x", Numbers.exact(node.x(), 0));
        data.put("y", Numbers.exact(node.y(), 0));
      }
      out.write("    <node id=\"" + xml(ids.of(node.id())) + "\">" + data(data) + "</node>\n");
    }
    for (int number = 0; number < topology.links().size(); number++) {
      Link link = topology.links().get(number);
      Map<String, String> data = figures.of(number);
      if (link.shared()) {
        data.put("shared", "true");
      }
      out.write(
          "    <edge id=\"%s\" source=\"%s\" target=\"%s\">%s</edge>\n"
              .formatted(
                  xml(link.id()), xml(ids.of(link.from())), xml(ids.of(link.to())), data(data)));
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private static void keys(Writer out, String domain, String type, List<String> names)
      throws IOException {
    for (String name : names) {
      out.write(
          "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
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
    // In an attribute, XML reads a line feed or a tab that is not escaped as a space.
    return StringEscapeUtils.escapeXml10(text).replace("\n", "&#10;").replace("\t", "&#9;");
  }
}
