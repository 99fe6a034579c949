package org.numsim.io.format.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.format.own.ResultFormat;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.Element.ElementShape;
import org.numsim.io.text.InputFile;

/** Node-link JSON, as NetworkX, D3 and TopoHub write it. */
final class NodeLinkFormat implements FileFormat {
  private static final List<String> KEYS =
      List.of(
          "directed",
          "multigraph",
          "graph",
          "name",
          "nodes",
          "links",
          "edges",
          "demands",
          "options");

  @Override
  public String name() {
    return "node-link";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(
        probe.isJson(root -> recognises(root) && !ResultFormat.recognises(root)));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph imported = probe.newGraph();
    read(probe.json(), imported);
    return new GraphContent(imported);
  }

  /** Distinguishes it from a scenario file in JSON, which also has {@code links}. */
  private static boolean recognises(Element root) {
    List<Element> links = root.under("links");
    return root.has("edges", "directed", "multigraph", "graph")
        || (!links.isEmpty() && links.get(0).has("source"));
  }

  private static void read(Element root, ImportedGraph imported) {
    InputFile input = imported.input();
    if (root.has("_subgraph_cnt")) {
      throw input.error(0, "this is Graphviz's JSON. Give the DOT file that it was made from.");
    }
    GraphKeys.requireSingle(input, root.children());
    Element graph = Objects.requireNonNullElse(root.find("graph"), root);
    // The JSON Graph Format keeps everything under "graph".
    Element lists = root.has("links", "edges") ? root : graph;
    lists.under("nodes").forEach(node -> node(node, imported));
    if (!lists.under("links").isEmpty() && !lists.under("edges").isEmpty()) {
      throw input.error(0, "it has both 'links' and 'edges'. Keep one.");
    }
    List<Element> edges = lists.under(lists.under("links").isEmpty() ? "edges" : "links");
    List<String> ids = List.copyOf(imported.nodes().keySet());
    boolean byPosition = byPosition(edges, imported);
    // Graphology states the direction under "options", where only marked edges of "mixed" lack one.
    String type = lists.at("options", "type").stream().map(Element::text).findFirst().orElse("");
    EdgeDirection usual =
        direction(
            input,
            lists,
            type.isEmpty() ? EdgeDirection.UNSTATED : EdgeDirection.of(!type.equals("undirected")));
    imported.markPlainEdgeList();
    for (Element edge : edges) {
      if (edge.shape() != ElementShape.MAP) {
        throw input.error(
            edge.line(), "an edge is written like {\"source\": \"a\", \"target\": \"b\"}.");
      }
      String from = from(edge);
      String to = to(edge);
      imported.edge(
          edge.get("id"),
          byPosition ? ids.get(Integer.parseInt(from)) : from,
          byPosition ? ids.get(Integer.parseInt(to)) : to,
          direction(input, edge, usual),
          attributes(input, edge));
    }
    imported.setName(graph.get("name", "label"));
    (graph.has("demands") ? graph : root).under("demands").forEach(row -> demands(row, imported));
    List<String> unused =
        root.children().stream()
            .map(Element::name)
            .filter(key -> KEYS.stream().noneMatch(key::equalsIgnoreCase))
            .toList();
    if (!unused.isEmpty()) {
      imported.warn(
          "read it as node-link JSON, not as a scenario: left out '"
              + String.join("', '", unused)
              + "'");
    }
  }

  /** The nodes are a list, or a mapping from each id to the node's attributes. */
  private static void node(Element node, ImportedGraph imported) {
    Element attributes = attributes(imported.input(), node);
    String own =
        node.shape() == ElementShape.MAP ? id(node.find("id", "key", "name", "label")) : id(node);
    String id = node.name().isEmpty() ? own : node.name();
    imported.node(id.isEmpty() ? Integer.toString(imported.nodes().size()) : id, attributes);
  }

  /** Some libraries keep the attributes of a node or an edge one level down. */
  private static Element attributes(InputFile input, Element owner) {
    GraphKeys.requireSingle(input, owner.children());
    List<Element> all = new ArrayList<>(owner.children());
    all.addAll(owner.under("attributes", "metadata", "properties", "data"));
    return Element.map("", all, owner.line());
  }

  private static EdgeDirection direction(InputFile input, Element owner, EdgeDirection absent) {
    if (owner.has("directed")) {
      return EdgeDirection.of(GraphKeys.flag(input, owner, "directed", false));
    }
    return GraphKeys.flag(input, owner, "undirected", false) ? EdgeDirection.BOTH_WAYS : absent;
  }

  /** One demand of a list, or all those of one source in TopoHub's mapping. */
  private static void demands(Element row, ImportedGraph imported) {
    if (row.shape() != ElementShape.MAP) {
      throw imported
          .input()
          .error(row.line(), "'demands' is written like {\"source\": {\"target\": 10}}.");
    }
    if (row.name().isEmpty()) {
      String value = row.get(ImportedDemand.VALUE_NAMES.toArray(String[]::new));
      imported.demand(
          ImportedDemand.of(
              imported.input(), row.get("id"), from(row), to(row), value, row.line()));
      return;
    }
    for (Element cell : row.children()) {
      imported.demand(
          ImportedDemand.of(
              imported.input(), "", row.name(), cell.name(), cell.text(), cell.line()));
    }
  }

  /** D3 and NetworkX 1 give an edge's ends as positions in the list of nodes. */
  private static boolean byPosition(List<Element> edges, ImportedGraph imported) {
    boolean unknownId = false;
    for (Element edge : edges) {
      for (String end : List.of(from(edge), to(edge))) {
        unknownId |= !imported.nodes().containsKey(end);
        if (end.isEmpty()
            || end.length() > 9
            || !end.chars().allMatch(c -> c >= '0' && c <= '9')
            || Integer.parseInt(end) >= imported.nodes().size()) {
          return false;
        }
      }
    }
    imported.warn(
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
          id.children().stream().map(NodeLinkFormat::id).collect(Collectors.joining(",", "(", ")"));
    };
  }
}
