package org.numsim.io;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numsim.io.Element.Shape;
import org.numsim.io.Sketch.Direction;

/** Node-link JSON, as NetworkX, D3 and TopoHub write it. */
final class NodeLinkReader {
  private static final List<String> KEYS =
      List.of("directed", "multigraph", "graph", "name", "nodes", "links", "edges", "demands");

  private NodeLinkReader() {}

  /** Tells it from a scenario file in JSON, which also has {@code links}. */
  static boolean recognises(Element root) {
    List<Element> links = root.under("links");
    return root.has("edges", "directed", "multigraph", "graph")
        || (!links.isEmpty() && links.get(0).has("source"));
  }

  static void read(Element root, Sketch sketch) {
    for (Element node : root.under("nodes")) {
      String id = node.shape() == Shape.MAP ? id(node.find("id", "name", "label")) : id(node);
      sketch.node(id.isEmpty() ? Integer.toString(sketch.nodes.size()) : id, node);
    }
    List<Element> edges = root.under("links", "edges");
    List<String> ids = List.copyOf(sketch.nodes.keySet());
    boolean byPosition = byPosition(edges, sketch);
    Direction direction =
        root.has("directed")
            ? Direction.of(Fields.isTrue(root.get("directed")))
            : Direction.UNSTATED;
    sketch.listsRows = true;
    for (Element edge : edges) {
      String from = from(edge);
      String to = to(edge);
      sketch.edge(
          edge.get("id"),
          byPosition ? ids.get(Integer.parseInt(from)) : from,
          byPosition ? ids.get(Integer.parseInt(to)) : to,
          direction,
          edge);
    }
    Element graph = Objects.requireNonNullElse(root.find("graph"), root);
    sketch.name = graph.get("name", "label");
    (graph.has("demands") ? graph : root).under("demands").forEach(row -> demands(row, sketch));
    List<String> unused =
        root.children().stream()
            .map(Element::name)
            .filter(key -> KEYS.stream().noneMatch(key::equalsIgnoreCase))
            .toList();
    if (!unused.isEmpty()) {
      sketch.warn(
          "read it as node-link JSON, not as a scenario: left out '"
              + String.join("', '", unused)
              + "'");
    }
  }

  /** One demand of a list, or all those of one source in TopoHub's mapping. */
  private static void demands(Element row, Sketch sketch) {
    if (row.shape() != Shape.MAP) {
      throw sketch.source.error(
          row.line(), "'demands' is written like {\"source\": {\"target\": 10}}.");
    }
    if (row.name().isEmpty()) {
      String value = row.get(DemandTableReader.ANY_VALUE.toArray(String[]::new));
      sketch.demands.add(
          Demand.of(sketch.source, row.get("id"), from(row), to(row), value, row.line()));
      return;
    }
    for (Element cell : row.children()) {
      sketch.demands.add(
          Demand.of(sketch.source, "", row.name(), cell.name(), cell.text(), cell.line()));
    }
  }

  /** D3 and NetworkX 1 give an edge's ends as places in the list of nodes. */
  private static boolean byPosition(List<Element> edges, Sketch sketch) {
    boolean unknownId = false;
    for (Element edge : edges) {
      for (String end : List.of(from(edge), to(edge))) {
        unknownId |= !sketch.nodes.containsKey(end);
        if (end.isEmpty()
            || end.length() > 9
            || !end.chars().allMatch(c -> c >= '0' && c <= '9')
            || Integer.parseInt(end) >= sketch.nodes.size()) {
          return false;
        }
      }
    }
    sketch.warn(
        unknownId ? edges.size() : 0,
        "edge",
        "the ends of %s are not node ids: took them as places in the list of nodes");
    return unknownId;
  }

  private static String from(Element edge) {
    return id(edge.find("source", "from", "src"));
  }

  private static String to(Element edge) {
    return id(edge.find("target", "to", "dst"));
  }

  /** NetworkX writes a tuple as a list, and D3 may put a whole node in place of its id. */
  private static String id(@Nullable Element id) {
    if (id == null) {
      return "";
    }
    return switch (id.shape()) {
      case TEXT -> id.text();
      case MAP -> id.get("id", "name");
      case LIST ->
          id.children().stream().map(NodeLinkReader::id).collect(Collectors.joining(",", "(", ")"));
    };
  }
}
