package org.numsim.io;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.numsim.io.Element.Shape;

/** The catalogue of formats: tells a file's kind from its content and hands it to its reader. */
final class Formats {
  /** What a file turned out to hold. */
  sealed interface Content {}

  /** A scenario, or what has been put in the shape of one. */
  record Document(Element root) implements Content {}

  /** Another tool's graph or demands. */
  record Graph(Sketch sketch) implements Content {}

  /** A table, whose meaning depends on what it is wanted for. It has not been read yet. */
  record Tabular(Table table) implements Content {}

  private static final String SCENARIO_KEY =
      "(?im)^[ \\t]{0,8}[\"']?(?:links|flows|nodes|format|events)[\"']? *:(?!\\w)";

  private static final String READABLE =
      "numsim reads scenario files, GraphML, GML, node-link JSON, REPETITA, SNDlib, Net2Plan, DOT"
          + " and CSV with a header such as from,to,capacity.";

  /** Files that people may well try, by a telltale phrase. */
  private static final List<List<String>> STRANGERS =
      List.of(
          List.of(
              "^version https://git-lfs",
              "a Git LFS pointer, not the file itself. Run 'git lfs pull'"),
          List.of(
              "^\\*(vertices|network)",
              "a Pajek network. Convert it to GraphML with NetworkX or Gephi"),
          List.of(
              "\\A\\S++ \\S++ \\{('|}$)",
              "a NetworkX edge list. Save the graph with write_graphml"),
          List.of("^Topology: *\\(", "a BRITE topology. Save its edges as CSV"),
          List.of(
              "^(from \\w+.* )?import \\w+|^#include", "a program. Have it write its links as CSV"),
          List.of("^set ns |\\$ns ", "an ns-2 script. Save its links as CSV"));

  private Formats() {}

  static Content read(Reading reading, Source source) {
    String head = source.head();
    String start = afterComments(head);
    if (start.isEmpty() && source.size() <= head.length() * 4L + 8) {
      throw source.error(
          0, "the file is empty. A scenario starts with 'links:' and a list of links.");
    }
    if (start.startsWith("<")) {
      return xml(reading, source);
    }
    if (start.startsWith("{") || start.startsWith("[")) {
      return json(reading, source, start);
    }
    if (starts(start, "(strict\\s+)?(di)?graph\\b(\"[^\"]*+\"|[^\\[{\"]){0,200}+\\{")) {
      return graph(reading, source, DotReader::read);
    }
    if (starts(start, "(\\w++\\h++(\"[^\"]*+\"|[^\\s\\[]++)\\s++){0,9}graph\\s*\\[")) {
      return graph(reading, source, sketch -> GmlReader.read(sketch, reading.progress()));
    }
    if (starts(start, "(NODES|EDGES|DEMANDS)\\h+\\d+\\h*\\n")) {
      return graph(reading, source, RepetitaReader::read);
    }
    if (starts(start, "\\?SNDlib.*type: *(model|solution)")) {
      throw source.error(0, "this is an SNDlib model or solution. Give the network's file.");
    }
    if (starts(start, "\\?SNDlib|(META|NODES|LINKS|DEMANDS)\\s*\\((?![\\w ]*\\)\\h*[,;\\t])")) {
      return graph(
          reading, source, sketch -> SndlibReader.read(SndlibParser.parse(source), sketch));
    }
    return text(reading, source, head);
  }

  /** Whether the file is a scenario in YAML, going by its start. */
  static boolean isScenario(Source source) {
    String head = source.head();
    return !starts(afterComments(head), "[<{\\[]")
        && Pattern.compile(SCENARIO_KEY).matcher(head).find();
  }

  private static String afterComments(String head) {
    Matcher comment = Pattern.compile("\\s++|(?:#|//)[^\\n]*+|/\\*(?s:.*?)\\*/").matcher(head);
    int at = 0;
    while (comment.region(at, head.length()).lookingAt()) {
      at = comment.end();
    }
    return head.substring(at);
  }

  private static boolean starts(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text).lookingAt();
  }

  private static Graph graph(Reading reading, Source source, Consumer<Sketch> reader) {
    Sketch sketch = new Sketch(reading, source);
    reader.accept(sketch);
    return new Graph(sketch);
  }

  private static Content xml(Reading reading, Source source) {
    if (starts(source.head(), "\\s*(<!DOCTYPE html|<html)")) {
      throw source.error(0, "this is a web page. Download the raw file that it shows.");
    }
    Element root = XmlParser.parse(source, reading.progress());
    if (root.is("graphml")) {
      return graph(reading, source, sketch -> GraphmlReader.read(root, sketch));
    }
    if (root.is("network") && root.has("networkStructure", "demands")) {
      return graph(reading, source, sketch -> SndlibReader.read(root, sketch));
    }
    if (Net2PlanReader.recognises(root)) {
      return graph(reading, source, sketch -> Net2PlanReader.read(root, sketch));
    }
    throw source.error(
        root.line(),
        root.is("gexf")
            ? "this is GEXF. Export it from Gephi as GraphML."
            : "this is XML with the root <"
                + root.name()
                + ">, a kind that is not read. "
                + READABLE);
  }

  private static Content json(Reading reading, Source source, String start) {
    // YAML's braces need no quotes around keys.
    boolean yaml = starts(start, "\\{\\s*[\\w']");
    Element root =
        yaml
            ? YamlParser.parse(source, reading.progress())
            : JsonParser.parse(source, reading.progress());
    if (root.has("adjacency", "elements")) {
      throw source.error(
          0, "this is adjacency or Cytoscape JSON. Save it with NetworkX's node_link_data.");
    }
    if (ResultReader.recognises(root)) {
      return new Document(ResultReader.read(reading, source, root));
    }
    if (NodeLinkReader.recognises(root)) {
      return graph(reading, source, sketch -> NodeLinkReader.read(root, sketch));
    }
    if (root.shape() != Shape.MAP || !root.has("links", "flows", "format")) {
      throw source.error(0, "this JSON has no 'links' or 'edges' at its top. " + READABLE);
    }
    return new Document(root);
  }

  private static Content text(Reading reading, Source source, String head) {
    boolean scenario = Pattern.compile(SCENARIO_KEY).matcher(head).find();
    // A table's title may read "Links: ...", so here the name has a say in what is tried first.
    boolean tableFirst = !scenario || source.name().matches("(?is).*\\.[ct]sv");
    Table table = tableFirst ? TableSniffer.sniff(source) : null;
    if (!scenario && (table == null || table.layout() != Table.Layout.COLUMNS)) {
      refuseStrangers(source, head);
    }
    if (table != null) {
      return RoutingMatrixReader.recognises(table)
          ? new Document(RoutingMatrixReader.read(reading, table))
          : new Tabular(table);
    }
    if (scenario
        || source.name().matches("(?is).*\\.ya?ml")
        || starts(afterComments(head), "---|%YAML|\\w+:\\s")) {
      return new Document(YamlParser.parse(source, reading.progress()));
    }
    throw source.error(0, "its format is not recognised. " + READABLE);
  }

  private static void refuseStrangers(Source source, String head) {
    for (List<String> stranger : STRANGERS) {
      if (Pattern.compile("(?im)" + stranger.get(0)).matcher(head).find()) {
        throw source.error(0, "this is " + stranger.get(1) + ".");
      }
    }
  }

  static String demandsAlone(Source source, String kind) {
    return "this is %s, with no links. Give it beside a topology: numsim solve TOPOLOGY --demands %s"
        .formatted(kind, source.name());
  }
}
