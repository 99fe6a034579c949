package org.numsim.io.format.research;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;

/**
 * Rocketfuel's {@code weights.intra} and {@code latencies.intra}. Both have rows {@code from to
 * value}, so only the file's name tells them apart. Each also reads the other if it is beside it.
 */
final class RocketfuelLinksFormat implements FileFormat {
  static final RocketfuelLinksFormat WEIGHTS = new RocketfuelLinksFormat("weights", "cost", "");
  static final RocketfuelLinksFormat LATENCIES =
      new RocketfuelLinksFormat("latencies", "delay", " ms");

  /** A row that starts with a name such as {@code City,+ST1234}. */
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\h*+\\p{L}[^\\s,]*+,\\+\\p{L}\\S*+(?<=\\d)\\h++\\S++(?<=\\d)\\h++\\d");

  private final String kind;
  private final String attribute;
  private final String unit;

  private RocketfuelLinksFormat(String kind, String attribute, String unit) {
    this.kind = kind;
    this.attribute = attribute;
    this.unit = unit;
  }

  @Override
  public String name() {
    return "rocketfuel-" + kind;
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    String file = probe.input().plainName().toLowerCase(Locale.ROOT);
    boolean rows = !probe.hasScenarioKey() && WordLines.headHas(probe, ROW);
    if (file.contains(kind) != file.contains(other().kind)) {
      return Confidence.CERTAIN.when(file.contains(kind) && (rows || file.endsWith(".intra")));
    }
    return Confidence.LIKELY.when(rows);
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph graph = probe.newGraph();
    List<WordLine> rows = rows(probe.input(), probe.context());
    InputFile companion = companion(probe);
    Map<List<String>, String> otherValues = new HashMap<>();
    if (companion != null) {
      for (WordLine row : other().rows(companion, probe.context())) {
        otherValues.put(row.words().subList(0, 2), row.word(2) + other().unit);
      }
    }
    int matched = 0;
    for (WordLine row : rows) {
      for (String end : row.words().subList(0, 2)) {
        if (!graph.nodes().containsKey(end)) {
          graph.node(end, end.replace('+', ' '), Double.NaN, Double.NaN, row.number());
        }
      }
      String otherValue = otherValues.getOrDefault(row.words().subList(0, 2), "");
      matched += otherValue.isEmpty() ? 0 : 1;
      graph.edge(
          "",
          row.word(0),
          row.word(1),
          EdgeDirection.ONE_WAY,
          row.attributes(attribute, row.word(2) + unit, other().attribute, otherValue));
    }
    ReverseRows.warn(graph, ReverseRows.missing(rows));
    if (companion != null) {
      graph.warn(
          matched, "edge", "took the " + other().attribute + " of %s from " + companion.name());
      graph.warn(
          rows.size() - matched,
          "edge",
          "no " + other().attribute + " for %s in " + companion.name());
      graph.warn(
          otherValues.size() - matched, "edge", "left out %s found only in " + companion.name());
    }
    return new GraphContent(graph);
  }

  private List<WordLine> rows(InputFile input, ReadContext context) {
    List<WordLine> rows = new ArrayList<>();
    for (WordLines lines = WordLines.of(input, context); lines.hasNext(); ) {
      WordLine row = lines.next();
      row.requireSize(3, 3, "a Rocketfuel link, 'from to " + attribute + "'");
      row.decimal(2, "the " + attribute);
      rows.add(row);
    }
    return rows;
  }

  /** The file of the other kind, if there is one with the matching name. */
  private @Nullable InputFile companion(FileProbe probe) {
    String name = probe.input().plainName();
    if (!name.contains(kind)) {
      return null;
    }
    String unpacked = name.replace(kind, other().kind);
    return Stream.of(unpacked, unpacked + ".gz")
        .map(probe.input()::sibling)
        .filter(Files::isRegularFile)
        .findFirst()
        .map(probe.context()::open)
        .orElse(null);
  }

  private RocketfuelLinksFormat other() {
    return equals(WEIGHTS) ? LATENCIES : WEIGHTS;
  }
}
