package org.numsim.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.formula.FormulaUtility;
import org.numsim.generate.NodePairs;
import org.numsim.io.build.PairFlows;
import org.numsim.io.scenario.FlowEntries;
import org.numsim.io.scenario.LinkEntries;
import org.numsim.io.scenario.ScenarioReader;
import org.numsim.io.text.Numbers;
import org.numsim.io.write.LessonWriter;
import org.numsim.io.write.ScenarioEntries;
import org.numsim.io.write.ScenarioEntries.UnquotedValue;
import org.numsim.io.write.TableWriter;
import org.numsim.io.write.YamlText;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Lesson;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.Progress;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;
import org.numsim.network.Utility;

/** Writes a scenario file that is easy to edit and reads back to the same scenario. */
public final class ScenarioWriter {
  /** Longer lists go into CSV tables beside the file. */
  private static final int LONGEST_LIST = 10_000;

  /** Up to this many flows are listed even when they are simply all the pairs. */
  private static final int MAX_PAIRS_LISTED = 200;

  private final Scenario scenario;
  private final Topology topology;
  private final ScenarioEntries entries;
  private final boolean allPairs;
  private final @Nullable TableWriter linkTable;
  private final @Nullable TableWriter flowTable;

  private ScenarioWriter(Scenario scenario, Path file) {
    Network network = scenario.network();
    this.scenario = scenario;
    this.topology = network.topology();
    this.entries = new ScenarioEntries(scenario);
    this.allPairs = network.flowCount() > MAX_PAIRS_LISTED && isAllPairs(network, entries.usual());
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    this.linkTable =
        entries.linkRows() > LONGEST_LIST
            ? TableWriter.of(
                file.resolveSibling(stem + "-links.csv"), LinkEntries.KIND.keys(), entries::links)
            : null;
    this.flowTable =
        network.flowCount() > LONGEST_LIST && !allPairs
            ? TableWriter.of(
                file.resolveSibling(stem + "-flows.csv"), FlowEntries.KIND.keys(), entries::flows)
            : null;
  }

  /**
   * Writes the file. Over 10,000 links or flows go into NAME-links.csv or NAME-flows.csv beside it.
   *
   * @return the files written, {@code file} first
   */
  public static List<Path> write(Scenario scenario, Path file) {
    return write(scenario, file, List.of());
  }

  /**
   * As {@link #write(Scenario, Path)}, but writes nothing if it would replace one of the inputs.
   */
  public static List<Path> write(Scenario scenario, Path file, Collection<Path> inputs) {
    return write(scenario, file, inputs, Progress.NONE);
  }

  /** As {@link #write(Scenario, Path, Collection)}, reporting progress through long tables. */
  public static List<Path> write(
      Scenario scenario, Path file, Collection<Path> inputs, Progress progress) {
    ScenarioWriter writer = new ScenarioWriter(scenario, file);
    List<Path> files = new ArrayList<>(List.of(file));
    List<TableWriter> tables =
        Stream.concat(Stream.ofNullable(writer.linkTable), Stream.ofNullable(writer.flowTable))
            .toList();
    tables.forEach(table -> files.add(table.file()));
    files.forEach(each -> AtomicFile.refuseOver(inputs, each));
    tables.forEach(table -> table.write(progress));
    AtomicFile.text(file, writer::yaml);
    return files;
  }

  private static boolean isAllPairs(Network network, Utility usual) {
    Topology topology = network.topology();
    long last = -1;
    for (Flow flow : network.flows()) {
      if (!(flow.route() instanceof Route.Between ends)) {
        return false;
      }
      long order =
          (long) topology.nodeNumber(ends.from()) * topology.nodes().size()
              + topology.nodeNumber(ends.to());
      Flow plain = new Flow(Flow.pairId(ends.from(), ends.to()), ends).withUtility(usual);
      if (order <= last || !flow.equals(plain)) {
        return false;
      }
      last = order;
    }
    return new NodePairs(topology).count(Progress.NONE) == network.flowCount();
  }

  private void yaml(Writer out) throws IOException {
    out.write("format: " + ScenarioReader.FORMAT + "\n");
    out.write(YamlText.entry("", "name", scenario.name()));
    out.write(YamlText.entry("", "description", scenario.description()));
    Utility usual = entries.usual();
    if (usual instanceof FormulaUtility formula) {
      out.write(YamlText.entry("", "utility", formula.formula()));
    } else if (usual.alpha() != 1) {
      out.write("alpha: " + ScenarioEntries.alpha(usual.alpha()) + "\n");
    }
    if (scenario.network().defaultPaths() != 1) {
      out.write("paths: " + Route.Among.text(scenario.network().defaultPaths()) + "\n");
    }
    if (entries.allDuplex()) {
      out.write("duplex: true\n");
    }
    if (scenario.packetBytes() != Scenario.DEFAULT_PACKET_BYTES) {
      out.write("packet: " + Numbers.exact(scenario.packetBytes(), 0) + " B\n");
    }
    if (!scenario.settings().isEmpty()) {
      Map<String, Object> settings = new LinkedHashMap<>();
      scenario
          .settings()
          .forEach(
              (name, value) ->
                  settings.put(
                      name, value.matches("[\\w./-]+") ? new UnquotedValue(value) : value));
      out.write("settings: " + mapping(settings) + "\n");
    }
    Lesson lesson = scenario.lesson();
    if (lesson != null) {
      LessonWriter.write(out, lesson);
    }
    if (!nodesImplied()) {
      list(out, "nodes", null, topology.nodes().stream().map(ScenarioWriter::node));
    }
    list(out, "links", linkTable, entries.links());
    if (allPairs) {
      out.write(
          "flows: "
              + PairFlows.ALL_PAIRS
              + "  # or a list: - "
              + FlowEntries.KIND.example()
              + "\n");
    } else {
      list(out, "flows", flowTable, entries.flows());
    }
    if (!scenario.events().isEmpty()) {
      list(out, "events", null, scenario.events().stream().map(this::event));
    }
  }

  /**
   * Whether the links alone give the same nodes in the same order, which matters because the order
   * decides between routes of equal cost.
   */
  private boolean nodesImplied() {
    Set<Node> implied = new LinkedHashSet<>();
    for (Link link : topology.links()) {
      if (link.from() != null && link.to() != null) {
        implied.add(new Node(link.from()));
        implied.add(new Node(link.to()));
      }
    }
    return List.copyOf(implied).equals(topology.nodes());
  }

  private static Map<String, Object> node(Node node) {
    Map<String, Object> entry = new LinkedHashMap<>(Map.of("id", node.id()));
    if (!node.label().equals(node.id())) {
      entry.put("label", node.label());
    }
    if (node.placed()) {
      ScenarioEntries.number(entry, "x", node.x(), Double.NaN);
      ScenarioEntries.number(entry, "y", node.y(), Double.NaN);
    }
    return entry;
  }

  private Map<String, Object> event(Event event) {
    Map<String, Object> entry = new LinkedHashMap<>();
    ScenarioEntries.number(entry, "at", event.at(), Double.NaN);
    entry.put("link", event.link());
    entry.put("capacity", entries.rate(event.capacity()));
    return entry;
  }

  private void list(
      Writer out, String key, @Nullable TableWriter table, Stream<Map<String, Object>> rows)
      throws IOException {
    if (table != null) {
      out.write(key + ": " + YamlText.scalar(String.valueOf(table.file().getFileName())) + "\n");
      return;
    }
    var each = rows.iterator();
    out.write(key + (each.hasNext() ? ":\n" : ": []\n"));
    while (each.hasNext()) {
      Map<String, Object> row = each.next();
      out.write("  - " + mapping(row) + labels(row) + "\n");
    }
  }

  /** Ids from other tools are often numbers, so a comment says which places they are. */
  private String labels(Map<String, Object> row) {
    if (row.get("from") instanceof String from && row.get("to") instanceof String to) {
      String first = topology.nodes().get(topology.nodeNumber(from)).label();
      String second = topology.nodes().get(topology.nodeNumber(to)).label();
      if (!first.equals(from) || !second.equals(to)) {
        return YamlText.comment(first + " to " + second);
      }
    }
    return "";
  }

  private static String mapping(Map<?, ?> entry) {
    return entry.entrySet().stream()
        .map(pair -> pair.getKey() + ": " + value(pair.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String value(Object value) {
    if (value instanceof Map<?, ?> entry) {
      return mapping(entry);
    }
    if (value instanceof List<?> items) {
      return items.stream().map(ScenarioWriter::value).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof UnquotedValue literal
        ? literal.text()
        : YamlText.scalar(value.toString());
  }
}
