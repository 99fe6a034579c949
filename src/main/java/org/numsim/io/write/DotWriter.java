package org.numsim.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.numsim.network.Figures;
import org.numsim.network.Link;
import org.numsim.network.Node;
import org.numsim.network.Topology;
import org.numsim.simulation.Result;

/** Writes a solved network as Graphviz DOT. */
@API(status = API.Status.INTERNAL)
public final class DotWriter {
  /** The width in points of a DOT drawing whose nodes have positions. */
  private static final double DRAWING_POINTS = 1600;

  private final Result result;
  private final Topology topology;
  private final LinkAttributes figures;
  private final WrittenIds ids;

  public DotWriter(Result result) {
    this.result = result;
    this.topology = result.last().network().topology();
    this.figures = new LinkAttributes(result);
    this.ids = new WrittenIds(topology);
  }

  public void write(Writer out) throws IOException {
    out.write("digraph " + quoted(result.scenario().name()) + " {\n");
    out.write(
        "  label=\"Full links are red. A number is a link's price, and a percentage its use.\";\n");
    out.write("  fontname=Helvetica;\n");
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
      out.write("  " + quoted(ids.of(node.id())) + " [" + attributes + "];\n");
    }
    for (int number = 0; number < topology.links().size(); number++) {
      Link link = topology.links().get(number);
      out.write(
          "  %s -> %s [%s];\n"
              .formatted(
                  quoted(ids.of(link.from())),
                  quoted(ids.of(link.to())),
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
    figures
        .of(number)
        .forEach((key, value) -> attributes.add(key + "=" + quoted(value + figures.unitOf(key))));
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

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ")
        + '"';
  }
}
