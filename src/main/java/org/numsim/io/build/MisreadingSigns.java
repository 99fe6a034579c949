package org.numsim.io.build;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.numsim.io.build.ImportedGraph.ImportedEdge;
import org.numsim.io.table.Cells;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Figures;

/** Warns when a graph looks as if its file was read in the wrong way. */
final class MisreadingSigns {
  private static final String ADVICE = ": the file may have been misread; check its columns";
  private static final Pattern QUANTITY =
      Pattern.compile("(?i)[\\d.]++ ?(?:[kmgt]?(?:bps|b/s|bit/s|bit)|[muµ]s)");
  private static final Pattern BRACKET = Pattern.compile("[\\[\\]{}]");

  private MisreadingSigns() {}

  static void warnOf(ReadContext context, Collection<String> nodes, List<ImportedEdge> edges) {
    warnOfNames(context, nodes, QUANTITY.asMatchPredicate(), "a speed or a time as the name of ");
    // Round brackets are usual in names, as in "Paris (CDG)", if they come in pairs.
    warnOfNames(
        context,
        nodes,
        BRACKET.asPredicate().or(Cells::hasLoneBracket),
        "a bracket in the name of ");
    long paired = nodesInPairs(edges);
    if (paired >= 4 && paired * 2 > nodes.size()) {
      context.warn(
          "the network falls into "
              + Figures.count(paired / 2, "separate pair")
              + " of nodes"
              + ADVICE);
    }
  }

  private static void warnOfNames(
      ReadContext context, Collection<String> nodes, Predicate<String> odd, String what) {
    List<String> names = nodes.stream().filter(odd).toList();
    if (!names.isEmpty()) {
      context.warn(
          what + Figures.count(names.size(), "node") + ", such as '" + names.get(0) + "'" + ADVICE);
    }
  }

  /** How many nodes have just one neighbour, which has no other neighbour. */
  private static long nodesInPairs(List<ImportedEdge> edges) {
    // A node with several neighbours maps to "", which is no node's id.
    Map<String, String> neighbour = new HashMap<>();
    for (ImportedEdge edge : edges) {
      if (!edge.from().equals(edge.to())) {
        neighbour.merge(edge.from(), edge.to(), (one, other) -> one.equals(other) ? one : "");
        neighbour.merge(edge.to(), edge.from(), (one, other) -> one.equals(other) ? one : "");
      }
    }
    return neighbour.entrySet().stream()
        .filter(node -> node.getKey().equals(neighbour.get(node.getValue())))
        .count();
  }
}
