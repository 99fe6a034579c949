package org.numsim.io.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.numsim.io.syntax.Lexer.TokenType;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;

/** Parses SNDlib's native format into the same tree that its XML format has. */
@API(status = API.Status.INTERNAL)
public final class SndlibParser {
  private static final Pattern FIRST_LINE_OR_COMMENT = Pattern.compile("(?m)^\\h*+\\?.*|#.*");

  private static final Pattern META = Pattern.compile("(?im)^\\h*+META\\s*+\\(");

  /** META may hold any text, even brackets, so it lasts until the next section. */
  private static final Pattern END_OF_META =
      Pattern.compile("(?i)\\)(?=\\s*+(?:(?:NODES|LINKS|DEMANDS|ADMISSIBLE_PATHS)\\s*+\\(|\\z))");

  private static final Pattern UNIT = Pattern.compile("(?im)^\\h*+unit\\h*+=\\h*+([^\\s)]+)");

  private final InputFile input;
  private final Lexer lexer;
  private final List<Element> nodes = new ArrayList<>();
  private final List<Element> links = new ArrayList<>();
  private final List<Element> demands = new ArrayList<>();
  private final Map<String, List<Element>> pathsOfDemand = new HashMap<>();
  private String unit = "";
  private long values;

  private SndlibParser(InputFile input) {
    this.input = input;
    String text = withoutMeta(FIRST_LINE_OR_COMMENT.matcher(input.text()).replaceAll(""));
    this.lexer = new Lexer(new BracketScanner(input, text, "()"));
  }

  public static Element parse(InputFile input) {
    return new SndlibParser(input).network();
  }

  /** Takes the unit from the META section, and leaves only that section's line ends. */
  private String withoutMeta(String text) {
    Matcher start = META.matcher(text);
    if (!start.find()) {
      return text;
    }
    int line = (int) text.substring(0, start.end()).lines().count();
    Matcher end = END_OF_META.matcher(text);
    if (!end.find(start.end())) {
      throw input.error(line, "META is never closed. The file may have been cut short.");
    }
    String meta = text.substring(start.end(), end.end());
    if (meta.length() > InputLimits.VALUE_CHARACTERS) {
      throw input.error(line, InputLimits.TOO_LONG);
    }
    // If all of META is on one line, any entry may be the unit.
    Matcher stated =
        UNIT.matcher(meta.contains("\n") ? meta : meta.replaceAll("(?i)\\bunit", "\nunit"));
    unit = stated.find() ? stated.group(1) : "";
    return text.substring(0, start.start())
        + text.substring(start.start(), end.end()).replaceAll("[^\n]+", "")
        + text.substring(end.end());
  }

  private Element network() {
    while (lexer.type() != TokenType.END) {
      if (lexer.skip("NODES")) {
        nodes.addAll(list(this::node));
      } else if (lexer.skip("LINKS")) {
        links.addAll(list(this::link));
      } else if (lexer.skip("DEMANDS")) {
        demands.addAll(list(this::demand));
      } else if (lexer.skip("ADMISSIBLE_PATHS")) {
        list(this::paths);
      } else {
        throw lexer.unexpected("NODES, LINKS, DEMANDS or ADMISSIBLE_PATHS");
      }
    }
    return tag(
        "network",
        tag("meta", Element.text("unit", unit, 1)),
        tag("networkStructure", Element.map("nodes", nodes, 1), Element.map("links", links, 1)),
        Element.map("demands", demands, 1));
  }

  private List<Element> list(Supplier<Element> item) {
    List<Element> items = new ArrayList<>();
    lexer.expect("(");
    while (!lexer.skip(")")) {
      items.add(item.get());
    }
    return items;
  }

  private Element node() {
    Element id = word("id");
    Element node = tag("node", id);
    if (lexer.skip("(") && !lexer.skip(")")) {
      node = tag("node", id, word("x"), word("y"));
      lexer.expect(")");
    }
    // Further lists describe the node's hardware, which does not limit any rate here.
    while (lexer.sees("(")) {
      list(() -> word("option"));
    }
    return node;
  }

  private Element link() {
    List<Element> link = ends();
    link.add(tag("preInstalledModule", word("capacity"), word("cost")));
    link.add(word("routingCost"));
    link.add(word("setupCost"));
    List<Element> modules = list(() -> tag("addModule", word("capacity"), word("cost")));
    link.add(Element.map("additionalModules", modules, lexer.line()));
    return Element.map("link", link, link.get(0).line());
  }

  private Element demand() {
    List<Element> demand = ends();
    demand.add(word("routingUnit"));
    demand.add(word("demandValue"));
    demand.add(word("maxPathLength"));
    List<Element> paths = new ArrayList<>();
    pathsOfDemand.put(demand.get(0).text(), paths);
    demand.add(Element.map("admissiblePaths", paths, lexer.line()));
    return Element.map("demand", demand, demand.get(0).line());
  }

  private Element paths() {
    Element demand = word("id");
    List<Element> paths = pathsOfDemand.get(demand.text());
    if (paths == null) {
      throw input.error(
          demand.line(),
          "there are paths for '" + demand.text() + "', which is not among the DEMANDS.");
    }
    paths.addAll(list(() -> path(word("id"))));
    return demand;
  }

  private Element path(Element id) {
    return Element.map("admissiblePath", list(() -> word("linkId")), id.line());
  }

  private List<Element> ends() {
    List<Element> ends = new ArrayList<>(List.of(word("id")));
    lexer.expect("(");
    ends.add(word("source"));
    ends.add(word("target"));
    lexer.expect(")");
    return ends;
  }

  private Element word(String name) {
    int line = lexer.line();
    if (++values > InputLimits.valuesInHeap()) {
      throw input.error(0, InputLimits.outOfMemory());
    }
    return Element.text(name, lexer.value("the " + name), line);
  }

  private static Element tag(String name, Element... children) {
    return Element.map(name, List.of(children), children[0].line());
  }
}
