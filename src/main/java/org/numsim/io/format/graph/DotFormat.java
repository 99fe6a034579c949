package org.numsim.io.format.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.format.graph.DotStatements.DotItem;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.TextEncoding;

/**
 * Graphviz DOT. JGraphT's importer is not used, because it gives neither line numbers nor the
 * graph's direction.
 */
final class DotFormat implements FileFormat {
  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");

  /** The ports and separators in the label of a node with the shape "record". */
  private static final Pattern RECORD_MARKS = Pattern.compile("(?<!\\\\)(<[^<>]*+>|[|{}])");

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
    DotStatements dot = new DotStatements(probe.input());
    dot.nodes.values().forEach(node -> node(node, dot, imported));
    Arrowheads arrowheads = new Arrowheads(imported);
    long invisible = 0;
    for (DotItem item : dot.edges) {
      List<Element> attributes = new ArrayList<>(item.attributes);
      attributes.replaceAll(
          each ->
              each.name().endsWith("label")
                  ? shown(probe.input(), each, Map.of("T", item.from, "H", item.to, "G", dot.name))
                  : each);
      Element edge = Element.map("", attributes, item.line);
      edge(id(item.from), id(item.to), edge, dot.directed, imported, arrowheads);
      invisible += edge.get("style").contains("invis") ? 1 : 0;
    }
    arrowheads.report();
    imported.warn(invisible, "edge", "the style of %s is invisible: kept them as links");
    return new GraphContent(imported);
  }

  private static String id(String written) {
    return written.replace("\\\\", "\\");
  }

  private static void node(DotItem item, DotStatements dot, ImportedGraph imported) {
    Element node = Element.map("", item.attributes, item.line);
    String label = node.get("label");
    if (node.get("shape").endsWith("record")) {
      label = RECORD_MARKS.matcher(label).replaceAll(" ");
    }
    if (label.isEmpty() || label.equals("\\N")) {
      // Graphviz shows the id, in which it reads escapes as it does in a label.
      label = item.from.contains("\\") && !node.has("name") ? item.from : "";
    }
    Map<String, String> names = Map.of("N", item.from.replace("\\n", " "), "G", dot.name);
    List<Element> attributes = new ArrayList<>(item.attributes);
    attributes.removeIf(each -> each.is("label"));
    attributes.add(shown(imported.input(), Element.text("label", label, item.line), names));
    imported.node(id(item.from), Element.map("", attributes, item.line));
  }

  /** {@code dir} says which ends may have an arrowhead, and the shape "none" removes one. */
  private static void edge(
      String from,
      String to,
      Element edge,
      boolean directed,
      ImportedGraph imported,
      Arrowheads arrowheads) {
    String dir = edge.get("dir").toLowerCase(Locale.ROOT);
    if (dir.isEmpty()) {
      dir = directed ? "forward" : "none";
    } else if (!List.of("forward", "back", "both", "none").contains(dir)) {
      throw imported
          .input()
          .error(edge.line(), "dir '" + edge.get("dir") + "' must be forward, back, both or none.");
    }
    boolean both = dir.equals("both");
    boolean atTail = (both || dir.equals("back")) && !isNone(edge.get("arrowtail"));
    boolean atHead = (both || dir.equals("forward")) && !isNone(edge.get("arrowhead"));
    if (directed || atTail != atHead) {
      arrowheads.edge(id(edge.get("id")), from, to, atTail, atHead, edge);
    } else {
      imported.edge(id(edge.get("id")), from, to, EdgeDirection.BOTH_WAYS, edge);
    }
  }

  private static boolean isNone(String arrow) {
    return arrow.equalsIgnoreCase("none");
  }

  /**
   * A label as Graphviz shows it, on one line.
   *
   * @param names what escapes such as {@code \N} stand for, by their letter
   */
  private static Element shown(InputFile input, Element label, Map<String, String> names) {
    StringBuilder text = new StringBuilder();
    Matcher escape = ESCAPE.matcher(label.text());
    while (escape.find()) {
      String letter = escape.group(1);
      String meaning = "nlr".contains(letter) ? " " : names.getOrDefault(letter, letter);
      escape.appendReplacement(text, Matcher.quoteReplacement(meaning));
      if (text.length() > InputLimits.VALUE_CHARACTERS) {
        throw input.error(label.line(), InputLimits.TOO_LONG);
      }
    }
    String whole = TextEncoding.withoutEntities(escape.appendTail(text).toString());
    return Element.text(label.name(), whole.strip(), label.line());
  }
}
