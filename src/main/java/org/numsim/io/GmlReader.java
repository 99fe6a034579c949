package org.numsim.io;

import java.util.List;
import org.numsim.io.Element.Shape;
import org.numsim.io.Lexer.Language;
import org.numsim.io.Lexer.Token;
import org.numsim.io.Sketch.Direction;
import org.numsim.network.Progress;

/** GML. JGraphT's importer rejects half of the Topology Zoo and misreads exponents. */
final class GmlReader {
  private GmlReader() {}

  static void read(Sketch sketch, Progress progress) {
    List<Element> graphs = parse(sketch.source, progress).all("graph");
    if (graphs.isEmpty()) {
      return;
    }
    sketch.warn(graphs.size() - 1L, "more graph", "read the first graph and left out %s");
    Element graph = graphs.get(0);
    sketch.name = graph.get("label", "name", "Network");
    for (Element node : graph.all("node")) {
      sketch.node(node.get("id", "label"), node);
    }
    boolean directed = Fields.isTrue(graph.get("directed"));
    for (Element edge : graph.all("edge")) {
      // yEd calls every graph directed; what its user meant is in the arrowheads.
      Element drawn = edge.find("graphics");
      boolean plainLine =
          drawn != null
              && drawn.has("fill")
              && !drawn.has("arrow")
              && drawn.has("sourceArrow") == drawn.has("targetArrow");
      sketch.edge(
          edge.get("id"),
          edge.get("source"),
          edge.get("target"),
          plainLine && directed ? Direction.UNSTATED : Direction.of(directed),
          edge);
    }
  }

  private static Element parse(Source source, Progress progress) {
    String text = source.text();
    TreeBuilder tree = new TreeBuilder(source, text, progress);
    Lexer lexer = new Lexer(source, text, Language.GML);
    while (lexer.type() != Token.END || tree.depth() > 0) {
      if (tree.depth() > 0 && lexer.skip("]")) {
        tree.close("");
        continue;
      }
      if (lexer.type() != Token.WORD) {
        throw lexer.unexpected(tree.depth() > 0 ? "a key or ']'" : "a key");
      }
      int line = lexer.line();
      String key = lexer.value("a key");
      if (!Character.isLetter(key.charAt(0)) && key.charAt(0) != '_') {
        throw source.error(
            line, "'" + key + "' stands where a key should. Put quotes around text.");
      }
      if (lexer.skip("[")) {
        tree.open(key, Shape.MAP, line);
      } else {
        tree.text(
            key, Lexer.withoutEntities(lexer.value("a value for '" + key + "'")).strip(), line);
      }
    }
    return Element.map("", tree.top(), 1);
  }
}
