package org.numsim.io.format.graph;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numsim.io.syntax.Element;

/** A DOT graph or subgraph. One that is opened again by name keeps its nodes and its defaults. */
final class DotScope {
  final @Nullable DotScope parent;
  final int depth;

  /** Its nodes, with those of its subgraphs. */
  final Set<String> nodes = new LinkedHashSet<>();

  /** What its own {@code node [...]} and {@code edge [...]} have set, by that first word. */
  final Map<String, List<Element>> defaults = new HashMap<>();

  private final Map<String, DotScope> named = new HashMap<>();

  DotScope(@Nullable DotScope parent) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  DotScope subgraph(String name) {
    return named.computeIfAbsent(name, unseen -> new DotScope(this));
  }

  void add(String node) {
    if (nodes.add(node) && parent != null) {
      parent.add(node);
    }
  }
}
