package org.numsim.io.format.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.DotScanner;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.Lexer;
import org.numsim.io.syntax.Lexer.TokenType;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.TextEncoding;

/**
 * Graphviz DOT. JGraphT's importer is not used, because it gives neither line numbers nor the
 * graph's direction.
 */
final class DotFormat implements FileFormat {
  @Override
  public String name() {
    return "dot";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(
        probe.startsWith("(strict\\s+)?(di)?graph\\b(\"[^\"]*+\"|[^\\[{\"]){0,200}+\\{"));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph imported = probe.newGraph();
    DotReader.read(imported);
    return new GraphContent(imported);
  }

  /** Reads the statements of one file by recursive descent. */
  private static final class DotReader {
    /** A node or an edge. */
    private record DotItem(String from, String to, List<Element> attributes, int line) {
      Element element() {
        return Element.map("", attributes, line);
      }
    }

    /** What {@code node [...]} and {@code edge [...]} have set within one pair of braces. */
    private record DotDefaults(List<Element> node, List<Element> edge) {
      DotDefaults copy() {
        return new DotDefaults(new ArrayList<>(node), new ArrayList<>(edge));
      }
    }

    private final InputFile input;
    private final Lexer lexer;
    private final Map<String, DotItem> nodes = new LinkedHashMap<>();
    private final List<DotItem> edges = new ArrayList<>();
    private final Map<List<String>, DotItem> strictEdges = new HashMap<>();
    private final boolean strict;
    private final boolean directed;

    private DotReader(InputFile input) {
      this.input = input;
      this.lexer = new Lexer(new DotScanner(input));
      this.strict = lexer.skip("strict");
      this.directed = lexer.skip("digraph");
      if (!directed) {
        lexer.expect("graph");
      }
    }

    static void read(ImportedGraph imported) {
      DotReader dot = new DotReader(imported.input());
      if (!dot.lexer.sees("{")) {
        dot.lexer.value("'{'");
      }
      dot.block(new DotDefaults(new ArrayList<>(), new ArrayList<>()), 0);
      dot.lexer.skip(";");
      if (dot.lexer.type() != TokenType.END) {
        throw dot.lexer.unexpected("the end of the file");
      }
      dot.nodes.forEach((id, node) -> imported.node(id, node.element()));
      for (DotItem edge : dot.edges) {
        Element attributes = edge.element();
        String arrows = attributes.get("dir");
        boolean back = arrows.equalsIgnoreCase("back");
        EdgeDirection direction =
            dot.directed && arrows.matches("(?i)both|none")
                ? EdgeDirection.UNSTATED
                : EdgeDirection.of(dot.directed);
        imported.edge(
            attributes.get("id"),
            back ? edge.to : edge.from,
            back ? edge.from : edge.to,
            direction,
            attributes);
      }
    }

    /** Reads the statements between braces, and returns the nodes that they name. */
    private Set<String> block(DotDefaults defaults, int depth) {
      if (depth > InputLimits.DEPTH) {
        throw input.error(lexer.line(), InputLimits.TOO_DEEP);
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

    private void statement(DotDefaults defaults, int depth, Set<String> named) {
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
        if (made > Math.min(InputLimits.LINKS, InputLimits.valuesInHeap() / 8)) {
          throw input.error(
              line,
              made > InputLimits.LINKS
                  ? InputLimits.over(InputLimits.LINKS, "edge")
                  : InputLimits.outOfMemory());
        }
        for (String from : chain.get(i - 1)) {
          for (String to : chain.get(i)) {
            set(edge(from, to, defaults, line).attributes, attributes);
          }
        }
      }
    }

    /**
     * Reads a subgraph or a list of nodes, and returns the nodes. There are none for a graph's own
     * {@code name = value}.
     */
    private Set<String> endpoint(DotDefaults defaults, int depth) {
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

    private DotItem node(String id, DotDefaults defaults, int line) {
      return nodes.computeIfAbsent(
          id, unseen -> new DotItem(id, id, new ArrayList<>(defaults.node), line));
    }

    /** In a strict graph an edge that is written again is the same edge. */
    private DotItem edge(String from, String to, DotDefaults defaults, int line) {
      DotItem edge = new DotItem(from, to, new ArrayList<>(defaults.edge), line);
      List<String> ends =
          directed || from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
      DotItem earlier = strict ? strictEdges.putIfAbsent(ends, edge) : null;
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
            throw input.error(
                line,
                "'"
                    + name
                    + "' has no '='. Put quotes around a value that holds spaces or commas.");
          }
          String value = lexer.value("a value").strip();
          attributes.add(
              Element.text(name, name.equalsIgnoreCase("label") ? label(value) : value, line));
          if (attributes.size() > InputLimits.ATTRIBUTES) {
            throw input.error(line, InputLimits.over(InputLimits.ATTRIBUTES, "attribute"));
          }
          if (!lexer.skip(",")) {
            lexer.skip(";");
          }
        }
      }
      return attributes;
    }

    private static String label(String text) {
      return text.equals("\\N") ? "" : TextEncoding.withoutEntities(text);
    }

    private static void set(List<Element> attributes, List<Element> changes) {
      for (Element change : changes) {
        attributes.removeIf(old -> old.is(change.name()));
        attributes.add(change);
      }
    }
  }
}
