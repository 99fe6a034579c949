package org.numsim.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numsim.io.Lexer.Language;
import org.numsim.io.Lexer.Token;
import org.numsim.io.Sketch.Direction;

/** Graphviz DOT. JGraphT's importer gives neither line numbers nor the graph's direction. */
final class DotReader {
  /** A node or an edge. */
  private record Item(String from, String to, List<Element> attributes, int line) {
    Element element() {
      return Element.map("", attributes, line);
    }
  }

  /** What {@code node [...]} and {@code edge [...]} have set within one pair of braces. */
  private record Defaults(List<Element> node, List<Element> edge) {
    Defaults copy() {
      return new Defaults(new ArrayList<>(node), new ArrayList<>(edge));
    }
  }

  private final Source source;
  private final Lexer lexer;
  private final Map<String, Item> nodes = new LinkedHashMap<>();
  private final List<Item> edges = new ArrayList<>();
  private final Map<List<String>, Item> strictEdges = new HashMap<>();
  private final boolean strict;
  private final boolean directed;

  private DotReader(Source source) {
    this.source = source;
    this.lexer = new Lexer(source, source.text(), Language.DOT);
    this.strict = lexer.skip("strict");
    this.directed = lexer.skip("digraph");
    if (!directed) {
      lexer.expect("graph");
    }
  }

  static void read(Sketch sketch) {
    DotReader dot = new DotReader(sketch.source);
    if (!dot.lexer.sees("{")) {
      dot.lexer.value("'{'");
    }
    dot.block(new Defaults(new ArrayList<>(), new ArrayList<>()), 0);
    dot.lexer.skip(";");
    if (dot.lexer.type() != Token.END) {
      throw dot.lexer.unexpected("the end of the file");
    }
    dot.nodes.forEach((id, node) -> sketch.node(id, node.element()));
    for (Item edge : dot.edges) {
      Element attributes = edge.element();
      String arrows = attributes.get("dir");
      boolean back = arrows.equalsIgnoreCase("back");
      Direction direction =
          dot.directed && arrows.matches("(?i)both|none")
              ? Direction.UNSTATED
              : Direction.of(dot.directed);
      sketch.edge(
          attributes.get("id"),
          back ? edge.to : edge.from,
          back ? edge.from : edge.to,
          direction,
          attributes);
    }
  }

  /** Reads the statements between braces, and returns the nodes that they name. */
  private Set<String> block(Defaults defaults, int depth) {
    if (depth > Limits.DEPTH) {
      throw source.error(lexer.line(), Limits.TOO_DEEP);
    }
    Set<String> named = new LinkedHashSet<>();
    lexer.expect("{");
    while (!lexer.skip("}")) {
      if (lexer.skip("node")) {
        set(defaults.node, attributes());
      } else if (lexer.skip("edge")) {
        set(defaults.edge, attributes());
      } else if (lexer.skip("graph")) {
        attributes();
      } else if (!lexer.skip(";")) {
        statement(defaults, depth, named);
      }
    }
    return named;
  }

  private void statement(Defaults defaults, int depth, Set<String> named) {
    int line = lexer.line();
    List<Set<String>> chain = new ArrayList<>();
    do {
      chain.add(endpoint(defaults, depth));
    } while (lexer.skip("->") || lexer.skip("--"));
    chain.forEach(named::addAll);
    List<Element> attributes = attributes();
    if (chain.size() == 1) {
      chain.get(0).forEach(id -> set(node(id, defaults, line).attributes, attributes));
    }
    for (int i = 1; i < chain.size(); i++) {
      long made = edges.size() + (long) chain.get(i - 1).size() * chain.get(i).size();
      if (made > Math.min(Limits.LINKS, Limits.valuesInHeap() / 8)) {
        throw source.error(
            line, made > Limits.LINKS ? Limits.over(Limits.LINKS, "edge") : Limits.outOfMemory());
      }
      for (String from : chain.get(i - 1)) {
        for (String to : chain.get(i)) {
          set(edge(from, to, defaults, line).attributes, attributes);
        }
      }
    }
  }

  /** A subgraph or a list of nodes; none for a graph's own {@code name = value}. */
  private Set<String> endpoint(Defaults defaults, int depth) {
    if (lexer.skip("subgraph") && !lexer.sees("{")) {
      lexer.value("a subgraph");
    }
    if (lexer.sees("{")) {
      return block(defaults.copy(), depth + 1);
    }
    Set<String> ids = new LinkedHashSet<>();
    do {
      int line = lexer.line();
      String id = lexer.value("a node or '}'");
      if (lexer.skip("=")) {
        lexer.value("a value");
        break;
      }
      while (lexer.skip(":")) {
        lexer.value("a port");
      }
      node(id, defaults, line);
      ids.add(id);
    } while (lexer.skip(","));
    return ids;
  }

  private Item node(String id, Defaults defaults, int line) {
    return nodes.computeIfAbsent(
        id, unseen -> new Item(id, id, new ArrayList<>(defaults.node), line));
  }

  /** In a strict graph an edge that is written again is the same edge. */
  private Item edge(String from, String to, Defaults defaults, int line) {
    Item edge = new Item(from, to, new ArrayList<>(defaults.edge), line);
    List<String> ends = directed || from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
    Item earlier = strict ? strictEdges.putIfAbsent(ends, edge) : null;
    if (earlier != null) {
      return earlier;
    }
    edges.add(edge);
    return edge;
  }

  private List<Element> attributes() {
    List<Element> attributes = new ArrayList<>();
    while (lexer.skip("[")) {
      while (!lexer.skip("]")) {
        int line = lexer.line();
        String name = lexer.value("an attribute or ']'");
        if (!lexer.skip("=")) {
          throw source.error(
              line,
              "'" + name + "' has no '='. Put quotes around a value that holds spaces or commas.");
        }
        String value = lexer.value("a value").strip();
        attributes.add(
            Element.text(name, name.equalsIgnoreCase("label") ? label(value) : value, line));
        if (attributes.size() > Limits.ATTRIBUTES) {
          throw source.error(line, Limits.over(Limits.ATTRIBUTES, "attribute"));
        }
        if (!lexer.skip(",")) {
          lexer.skip(";");
        }
      }
    }
    return attributes;
  }

  private static String label(String text) {
    return text.equals("\\N") ? "" : Lexer.withoutEntities(text);
  }

  private static void set(List<Element> attributes, List<Element> changes) {
    for (Element change : changes) {
      attributes.removeIf(old -> old.is(change.name()));
      attributes.add(change);
    }
  }
}
