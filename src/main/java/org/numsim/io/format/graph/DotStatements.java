package org.numsim.io.format.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.numsim.io.syntax.DotScanner;
import org.numsim.io.syntax.Element;
import org.numsim.io.syntax.Lexer;
import org.numsim.io.syntax.Lexer.TokenType;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;

/** Reads the statements of a DOT file by recursive descent, and keeps its nodes and edges. */
final class DotStatements {
  /** A mistyped arrow, such as a single dash, would otherwise become a node. */
  private static final Pattern ONLY_SIGNS =
      Pattern.compile("[\\p{Pd}\\p{Sm}\\p{Punct}&&[^_]]++|>.*+");

  /** A node or an edge. Items may share one list of attributes, so the list is never changed. */
  static final class DotItem {
    final String from;
    final String to;
    final int line;
    List<Element> attributes;

    DotItem(String from, String to, List<Element> attributes, int line) {
      this.from = from;
      this.to = to;
      this.attributes = attributes;
      this.line = line;
    }
  }

  final Map<String, DotItem> nodes = new LinkedHashMap<>();
  final List<DotItem> edges = new ArrayList<>();
  final boolean directed;
  final String name;

  private final InputFile input;
  private final Lexer lexer;
  private final CopiedValues copied;
  private final Map<List<String>, DotItem> edgesByKey = new HashMap<>();
  private final boolean strict;
  private long edgesWritten;

  DotStatements(InputFile input) {
    this.input = input;
    this.lexer = new Lexer(new DotScanner(input));
    this.copied = new CopiedValues(input);
    this.strict = lexer.skip("strict");
    this.directed = lexer.skip("digraph");
    if (!directed) {
      lexer.expect("graph");
    }
    this.name = lexer.sees("{") ? "" : lexer.value("'{'");
    block(new DotScope(null));
    lexer.skip(";");
    if (lexer.sees("graph") || lexer.sees("digraph") || lexer.sees("strict")) {
      throw input.error(lexer.line(), "a second graph starts here. Keep only one.");
    }
    if (lexer.type() != TokenType.END) {
      throw lexer.unexpected("the end of the file");
    }
  }

  private void block(DotScope scope) {
    if (scope.depth > InputLimits.DEPTH) {
      throw input.error(lexer.line(), InputLimits.TOO_DEEP);
    }
    lexer.expect("{");
    while (!lexer.skip("}")) {
      if (lexer.skip("node")) {
        scope.defaults.merge("node", attributes(), this::merged);
      } else if (lexer.skip("edge")) {
        scope.defaults.merge("edge", attributes(), this::merged);
      } else if (lexer.skip("graph")) {
        attributes();
      } else if (!lexer.skip(";")) {
        statement(scope);
      }
    }
  }

  private void statement(DotScope scope) {
    int line = lexer.line();
    boolean subgraph = lexer.sees("subgraph") || lexer.sees("{");
    List<Set<String>> chain = new ArrayList<>();
    do {
      chain.add(endpoint(scope));
    } while (skipArrow());
    List<Element> attributes = attributes();
    if (chain.size() == 1 && !subgraph) {
      for (String id : chain.get(0)) {
        DotItem node = node(id, scope, line);
        node.attributes = merged(node.attributes, attributes);
      }
    }
    for (int i = 1; i < chain.size(); i++) {
      join(chain.get(i - 1), chain.get(i), scope, attributes, line);
    }
  }

  private boolean skipArrow() {
    if (lexer.sees(directed ? "--" : "->")) {
      throw input.error(
          lexer.line(),
          directed
              ? "'--' cannot stand in a digraph. Write '->' with [dir=both], or start with 'graph'."
              : "'->' cannot stand in an undirected graph. Write '--', or start with 'digraph'.");
    }
    return lexer.skip(directed ? "->" : "--");
  }

  /**
   * Reads a subgraph or a list of nodes, and returns the nodes. There are none for a graph's own
   * {@code name = value}.
   */
  private Set<String> endpoint(DotScope scope) {
    boolean named = lexer.skip("subgraph") && !lexer.sees("{");
    if (named || lexer.sees("{")) {
      DotScope inner = named ? scope.subgraph(lexer.value("a subgraph")) : new DotScope(scope);
      block(inner);
      return inner.nodes;
    }
    Set<String> ids = new LinkedHashSet<>();
    do {
      int line = lexer.line();
      boolean bare = lexer.type() == TokenType.WORD;
      String id = lexer.value("a node or '}'");
      if (bare && ONLY_SIGNS.matcher(id).matches()) {
        throw input.error(line, "'" + id + "' is not a node. An edge is written with -- or ->.");
      }
      if (lexer.skip("=")) {
        if (lexer.sees(">")) {
          throw input.error(line, "'=>' is not an edge. An edge is written with -- or ->.");
        }
        lexer.value("a value");
        break;
      }
      while (lexer.skip(":")) {
        lexer.value("a port");
      }
      node(id, scope, line);
      ids.add(id);
    } while (lexer.skip(","));
    return ids;
  }

  private DotItem node(String id, DotScope scope, int line) {
    if (nodes.size() > InputLimits.valuesInHeap() / 8) {
      throw input.error(line, InputLimits.outOfMemory());
    }
    scope.add(id);
    return nodes.computeIfAbsent(id, unseen -> new DotItem(id, id, defaults(scope, "node"), line));
  }

  /** An edge that is written again is the same edge if it has the same key, or under strict. */
  private void join(
      Set<String> tails, Set<String> heads, DotScope scope, List<Element> own, int line) {
    edgesWritten += (long) tails.size() * heads.size();
    if (edgesWritten > Math.min(InputLimits.LINKS, InputLimits.valuesInHeap() / 8)) {
      throw input.error(
          line,
          edgesWritten > InputLimits.LINKS
              ? InputLimits.over(InputLimits.LINKS, "edge")
              : InputLimits.outOfMemory());
    }
    List<Element> all = merged(defaults(scope, "edge"), own);
    String key = strict ? "" : Element.map("", own, line).get("key");
    for (String from : heads.isEmpty() ? Set.<String>of() : tails) {
      for (String to : heads) {
        copied.add(all, line);
        DotItem edge = new DotItem(from, to, all, line);
        List<String> identity =
            directed || from.compareTo(to) < 0 ? List.of(from, to, key) : List.of(to, from, key);
        DotItem earlier = strict || !key.isEmpty() ? edgesByKey.putIfAbsent(identity, edge) : null;
        if (earlier == null) {
          edges.add(edge);
        } else {
          earlier.attributes = merged(earlier.attributes, own);
        }
      }
    }
  }

  private List<Element> defaults(DotScope scope, String kind) {
    return merged(
        scope.parent == null ? List.of() : defaults(scope.parent, kind),
        scope.defaults.getOrDefault(kind, List.of()));
  }

  /** The changes replace the old attributes of the same names, in any letter case. */
  private List<Element> merged(List<Element> old, List<Element> changes) {
    List<Element> all = old.isEmpty() ? changes : old;
    if (!old.isEmpty() && !changes.isEmpty()) {
      Set<String> changed = new HashSet<>();
      changes.forEach(change -> changed.add(change.name().toLowerCase(Locale.ROOT)));
      all = new ArrayList<>(changes);
      old.stream()
          .filter(each -> !changed.contains(each.name().toLowerCase(Locale.ROOT)))
          .forEach(all::add);
    }
    copied.add(all, lexer.line());
    return all;
  }

  /** Reads the lists in square brackets. Of two values for one name, the later counts. */
  private List<Element> attributes() {
    Map<String, Element> attributes = new LinkedHashMap<>();
    while (lexer.skip("[")) {
      while (!lexer.skip("]")) {
        int line = lexer.line();
        String key = lexer.value("an attribute or ']'");
        if (!lexer.skip("=")) {
          throw input.error(
              line,
              "'" + key + "' has no '='. Put quotes around a value that holds spaces or commas.");
        }
        attributes.put(key, Element.text(key, lexer.value("a value").strip(), line));
        if (attributes.size() > InputLimits.ATTRIBUTES) {
          throw input.error(line, InputLimits.over(InputLimits.ATTRIBUTES, "attribute"));
        }
        if (!lexer.skip(",")) {
          lexer.skip(";");
        }
      }
    }
    return List.copyOf(attributes.values());
  }
}
