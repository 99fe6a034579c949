package org.numsim.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Figures;
import org.numsim.network.Node;
import org.numsim.network.Spelling;

/**
 * Nodes, edges and demands as another tool's file gives them. Each reader fills one in, and {@link
 * ImportedLinks} and {@link ImportedFlows} then apply the same rules to all.
 */
final class Sketch {
  /** Which ways an edge runs. */
  enum Direction {
    ONE_WAY,
    BOTH_WAYS,
    /** Both ways, unless the reverse of every such edge is listed too. */
    UNSTATED,
    /** Both ways within one capacity. */
    SHARED;

    static Direction of(boolean directed) {
      return directed ? ONE_WAY : BOTH_WAYS;
    }
  }

  /**
   * One edge.
   *
   * @param key what the file's routes call it; may be empty
   * @param capacity as {@link EdgeAttributes#capacity} gives it
   */
  record Edge(
      String key,
      String from,
      String to,
      Direction direction,
      @Nullable Rate capacity,
      double delay,
      double cost,
      int line) {}

  final Source source;
  final Map<String, Node> nodes = new LinkedHashMap<>();
  final List<Edge> edges = new ArrayList<>();
  final List<Demand> demands = new ArrayList<>();
  String name = "";
  String description = "";

  /** Whether keys such as {@code e7} and {@code 12} were chosen by a person, and so are names. */
  boolean keysAreNames;

  /** Whether only the order of its nodes, and not their ids, carries over to another file. */
  boolean positional;

  /** Whether it is a bare list of edges, whose format has no convention on direction. */
  boolean listsRows;

  private final Reading reading;
  private final EdgeAttributes attributes;

  Sketch(Reading reading, Source source) {
    this.reading = reading;
    this.source = source;
    this.attributes = new EdgeAttributes(reading, source);
  }

  void node(String id, String label, double x, double y, int line) {
    if (id.isEmpty()) {
      throw source.error(line, "a node has no id. Give it one.");
    }
    boolean placed = Double.isFinite(x) && Double.isFinite(y);
    String shown = String.join(" ", Rows.words(label));
    Node node = new Node(id, shown, placed ? x : Double.NaN, placed ? y + 0.0 : Double.NaN);
    if (nodes.put(id, node) != null) {
      throw source.error(line, "two nodes have the id '" + id + "'. Rename one.");
    }
  }

  /** A node with its label and position under any of their usual names. */
  void node(String id, Element node) {
    double x = Numbers.orNaN(node.get("longitude", "lon", "lng", "long", "x"));
    double y = Numbers.orNaN(node.get("latitude", "lat", "y"));
    Element position = node.find("pos", "position");
    Element drawn = node.find("graphics");
    if (Double.isNaN(x) && position != null) {
      List<String> pair =
          position.children().isEmpty()
              ? List.of(position.text().replaceAll("[()\\[\\]!]", "").strip().split("[,\\s]+", -1))
              : position.children().stream().map(Element::text).toList();
      x = pair.size() < 2 ? x : Numbers.orNaN(pair.get(0));
      y = pair.size() < 2 ? y : Numbers.orNaN(pair.get(1));
    } else if (Double.isNaN(x) && drawn != null) {
      // Screens count downwards.
      x = Numbers.orNaN(drawn.get("x"));
      y = -Numbers.orNaN(drawn.get("y"));
    }
    String label = node.get("label", "name");
    // The Topology Zoo's words for a junction that has no name.
    node(id, label.equals("None") || label.equals("?") ? "" : label, x, y, node.line());
  }

  void edge(String key, String from, String to, Direction direction, Element edge) {
    if (from.isEmpty() || to.isEmpty()) {
      throw source.error(edge.line(), "an edge needs both a source and a target.");
    }
    if (edges.size() == Limits.LINKS) {
      throw source.error(edge.line(), Limits.over(Limits.LINKS, "edge"));
    }
    edges.add(
        new Edge(
            key,
            from,
            to,
            Fields.isTrue(edge.get("shared")) ? Direction.SHARED : direction,
            attributes.capacity(edge),
            attributes.delay(edge),
            attributes.cost(edge),
            edge.line()));
  }

  void warn(String warning) {
    reading.warn(warning);
  }

  void warn(long count, String noun, String warning) {
    reading.warn(count, noun, warning);
  }

  /** Ends the edges. A file that lists nodes must list every one that its edges use. */
  void finishEdges() {
    attributes.report();
    boolean declared = !nodes.isEmpty();
    for (Edge edge : edges) {
      for (String end : List.of(edge.from, edge.to)) {
        if (declared && !nodes.containsKey(end)) {
          throw source.error(
              edge.line,
              "an edge uses node '%s', which is not among the file's %s.%s"
                  .formatted(
                      end,
                      Figures.count(nodes.size(), "node"),
                      Spelling.didYouMean(end, nodes.keySet())));
        }
        nodes.computeIfAbsent(end, Node::new);
      }
    }
    if (!declared) {
      reading.warnOfTwins(nodes.values());
    }
  }
}
