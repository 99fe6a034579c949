package org.numsim.io.format.graph;

import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.syntax.Element;

/**
 * Adds edges whose direction is drawn. yEd marks every graph as directed, and many DOT files do
 * too, so only the arrowheads show what the author meant.
 */
final class Arrowheads {
  private final ImportedGraph imported;
  private int reversed;
  private int unstated;

  Arrowheads(ImportedGraph imported) {
    this.imported = imported;
  }

  void edge(
      String key, String source, String target, boolean atSource, boolean atTarget, Element edge) {
    if (atSource == atTarget) {
      // numsim itself draws a shared link with two arrowheads, and that assumes nothing.
      unstated += edge.has("shared") ? 0 : 1;
      imported.edge(key, source, target, EdgeDirection.UNSTATED, edge);
    } else if (atSource) {
      reversed++;
      imported.edge(key, target, source, EdgeDirection.ONE_WAY, edge);
    } else {
      imported.edge(key, source, target, EdgeDirection.ONE_WAY, edge);
    }
  }

  /** Warns of what was assumed. Call it after the last edge. */
  void report() {
    imported.warn(
        reversed, "edge", "an arrowhead only at the source of %s: took the way that it points");
    imported.warn(
        unstated, "edge", "no arrowhead, or two, on %s of a directed graph: took no direction");
  }
}
