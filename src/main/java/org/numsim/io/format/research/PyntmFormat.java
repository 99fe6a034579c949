package org.numsim.io.format.research;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import org.numsim.io.build.ImportedDemand;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.text.Numbers;
import org.numsim.io.text.Whitespace;

/**
 * A model of the Network Traffic Modeler in Python: tables of interfaces, nodes, demands and RSVP
 * paths, each under its title. Cells are separated by tabs, commas, semicolons or spaces.
 */
final class PyntmFormat implements FileFormat {
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(?im)^[\\h\"]*+((INTERFACES|DEMANDS)_TABLE[\\h\",;]*+$|node_object_name\\W++remote_node_object_name)");
  private static final Pattern TITLE = Pattern.compile("(?i)\"?(\\w+_TABLE)[\",;]*+");
  private static final String INTERFACES = "INTERFACES_TABLE";
  private static final String NODES = "NODES_TABLE";
  private static final String DEMANDS = "DEMANDS_TABLE";

  @Override
  public String name() {
    return "pyntm";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    return Confidence.CERTAIN.when(WordLines.headHas(probe, SIGNATURE));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph graph = probe.newGraph();
    Map<String, List<WordLine>> tables =
        tables(graph, WordLines.of(probe.input(), probe.context()));
    if (!tables.containsKey(INTERFACES) && probe.role().needsLinks()) {
      throw probe
          .input()
          .error(0, "a pyNTM model needs a line '" + INTERFACES + "' above its links.");
    }
    for (WordLine row : rows(graph, tables.remove(NODES), 1, "name lon lat")) {
      graph.node(
          row.word(0),
          row.word(0),
          Numbers.orNaN(row.word(1)),
          Numbers.orNaN(row.word(2)),
          row.number());
    }
    interfaces(
        graph,
        rows(
            graph,
            tables.remove(INTERFACES),
            5,
            "node_object_name remote_node_object_name name cost capacity"));
    for (WordLine row : rows(graph, tables.remove(DEMANDS), 3, "source dest traffic name")) {
      String name = row.word(3).equals("''") ? "" : row.word(3);
      graph.demand(
          ImportedDemand.of(
              probe.input(), name, row.word(0), row.word(1), row.word(2), row.number()));
    }
    tables.forEach(
        (title, rows) ->
            graph.warn(
                rows.size() - 1,
                "row",
                "left out %s of " + title + ": flows take least-cost routes"));
    return new GraphContent(graph);
  }

  private static void interfaces(ImportedGraph graph, List<WordLine> rows) {
    // Names such as et-0/0/1 are unique only within a node, and then cannot be the links' ids.
    boolean unique = rows.stream().map(row -> row.word(2)).distinct().count() == rows.size();
    for (WordLine row : rows) {
      for (String end : row.words().subList(0, 2)) {
        if (!graph.nodes().containsKey(end)) {
          graph.node(end, end, Double.NaN, Double.NaN, row.number());
        }
      }
      graph.edge(
          unique ? row.word(2) : "",
          row.word(0),
          row.word(1),
          EdgeDirection.ONE_WAY,
          row.attributes(
              "cost", Double.toString(row.decimal(3, "the cost")), "capacity", row.word(4)));
    }
    ReverseRows.warn(graph, ReverseRows.missing(rows));
  }

  /** The lines under each title. */
  private static Map<String, List<WordLine>> tables(ImportedGraph graph, WordLines lines) {
    Map<String, List<WordLine>> tables = new LinkedHashMap<>();
    graph.warn(
        lines.skipUntil(line -> TITLE.matcher(line.word(0)).matches()),
        "line",
        "left out %s above the first table");
    List<WordLine> table = new ArrayList<>();
    while (lines.hasNext()) {
      WordLine line = lines.next();
      Matcher title = TITLE.matcher(line.word(0));
      if (title.matches()) {
        table = new ArrayList<>();
        if (tables.put(title.group(1).toUpperCase(Locale.ROOT), table) != null) {
          throw line.error("this is the second " + title.group(1) + ". Join the two.");
        }
      } else if (!line.text().matches("[\\s,;\"]*+")) {
        table.add(line);
      }
    }
    return tables;
  }

  /**
   * A table's rows, with their cells in the order of {@code header}. If the table's own header
   * lacks a required name, this goes by position, as pyNTM does.
   *
   * @param required the number of columns that each row must have
   */
  private static List<WordLine> rows(
      ImportedGraph graph, @Nullable List<WordLine> lines, int required, String header) {
    if (lines == null || lines.isEmpty()) {
      return List.of();
    }
    List<String> wanted = Whitespace.split(header);
    String top = lines.get(0).text().strip();
    char separator = (char) "\t;,".chars().filter(c -> top.indexOf(c) >= 0).findFirst().orElse(' ');
    List<String> names =
        cells(lines.get(0), separator, lines.get(0).size()).words().stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .toList();
    List<String> columns = names.containsAll(wanted.subList(0, required)) ? names : wanted;
    int width = 1 + wanted.stream().limit(required).mapToInt(columns::indexOf).max().orElse(0);
    if (columns.equals(wanted)
        && wanted.stream()
            .anyMatch(
                name -> names.contains(name) && names.indexOf(name) != wanted.indexOf(name))) {
      throw lines.get(0).error("this pyNTM table needs the columns '" + header + "'.");
    }
    boolean hasHeader = !Collections.disjoint(names, wanted);
    List<WordLine> rows = new ArrayList<>();
    for (WordLine line : lines.subList(hasHeader ? 1 : 0, lines.size())) {
      WordLine row = cells(line, separator, names.size());
      row.requireSize(width, Integer.MAX_VALUE, "a pyNTM row, '" + header + "'");
      rows.add(
          row.withWords(
              wanted.stream()
                  .map(name -> columns.contains(name) ? row.word(columns.indexOf(name)) : "")
                  .toList()));
    }
    List<String> unused =
        columns.stream().filter(name -> !name.isEmpty() && !wanted.contains(name)).toList();
    graph.warn(
        unused.isEmpty() ? 0 : rows.size(),
        "row",
        "left out " + String.join(", ", unused) + " in %s");
    return rows;
  }

  private static WordLine cells(WordLine line, char separator, int width) {
    if (separator == ' ') {
      return line;
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(line.text().strip(), format)) {
      List<String> cells =
          new ArrayList<>(parser.iterator().next().stream().map(Whitespace::trimmed).toList());
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      // Files that were edited by hand have runs of tabs, or spaces in place of tabs.
      boolean byHand =
          separator == '\t'
              && cells.size() != width
              && line.size() <= width
              && !line.text().contains("\"");
      return byHand ? line : line.withWords(cells);
    } catch (IOException | UncheckedIOException e) {
      throw line.error("a quote in this row is not closed, or has text after it.");
    }
  }
}
