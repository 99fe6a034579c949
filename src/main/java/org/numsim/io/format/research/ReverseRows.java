package org.numsim.io.format.research;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.numsim.io.build.ImportedGraph;

/** Checks a file that should list each link twice, as {@code a b ...} and as {@code b a ...}. */
final class ReverseRows {
  private ReverseRows() {}

  /** The number of rows whose reverse is not listed. */
  static long missing(List<WordLine> rows) {
    Set<List<String>> listed = new HashSet<>();
    rows.forEach(row -> listed.add(List.of(row.word(0), row.word(1))));
    return rows.stream().filter(row -> !listed.contains(List.of(row.word(1), row.word(0)))).count();
  }

  static void warn(ImportedGraph graph, long missing) {
    graph.warn(
        missing,
        "edge",
        "no reverse is listed for %s: took each as one way. The file may have been cut short");
  }
}
