package org.numsim.io.format.research;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.syntax.Element;
import org.numsim.io.text.Numbers;
import org.numsim.network.Queueing;
import org.numsim.network.Queueing.Discipline;

/**
 * ndnSIM's annotated topologies: a line {@code router} with nodes under it, then a line {@code
 * link} with links. The Abilene data set has the same sections, but lists both directions in bare
 * kbit/s.
 */
final class NdnsimFormat implements FileFormat {
  private static final Pattern ROUTER = Pattern.compile("(?im)^\\h*+router\\h*+$");
  private static final Pattern LINK = Pattern.compile("(?im)^\\h*+link\\h*+$");
  private static final Pattern NODE_ROW = Pattern.compile("(?m)^\\S++\\h++NA\\h++-?\\d");
  private static final Pattern QUEUE_SIZE = Pattern.compile("(?:MaxPackets|MaxSize)=(\\d+p?)");
  private static final Map<String, Discipline> QUEUES =
      Map.of(
          "ns3::DropTail",
          Discipline.DROPTAIL,
          "ns3::Red",
          Discipline.RED,
          "ns3::CoDel",
          Discipline.CODEL,
          "ns3::Pie",
          Discipline.PIE);

  @Override
  public String name() {
    return "ndnsim";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    // Any two of the three signs are enough, so that a damaged file is still recognised.
    long signs =
        Stream.of(ROUTER, LINK, NODE_ROW).filter(sign -> WordLines.headHas(probe, sign)).count();
    if (signs >= 2 && !probe.hasScenarioKey()) {
      return Confidence.CERTAIN;
    }
    return Confidence.LIKELY.when(
        probe.startsWith("router\\h*\\n") && !(probe.isTable() && probe.table().has("from")));
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph graph = probe.newGraph();
    WordLines lines = WordLines.of(probe.input(), probe.context());
    graph.warn(
        lines.skipUntil(line -> line.is("router")), "line", "left out %s above the line 'router'");
    if (!lines.hasNext()) {
      throw probe.input().error(0, "an ndnSIM topology needs a line 'router' above its nodes.");
    }
    lines.next();
    List<WordLine> routers = new ArrayList<>();
    while (lines.nextIs(line -> !line.is("link"))) {
      routers.add(lines.next());
    }
    if (!lines.hasNext()) {
      throw probe.input().error(0, "an ndnSIM topology needs a line 'link' above its links.");
    }
    lines.next();
    for (WordLine row : routers) {
      graph.node(
          row.word(0),
          row.word(0),
          Numbers.orNaN(row.word(3)),
          Numbers.orNaN(row.word(2)),
          row.number());
    }
    List<WordLine> rows = new ArrayList<>();
    while (lines.hasNext()) {
      rows.add(lines.next());
    }
    links(graph, rows);
    return new GraphContent(graph);
  }

  private static void links(ImportedGraph graph, List<WordLine> rows) {
    long unpaired = ReverseRows.missing(rows);
    boolean abilene =
        2 * unpaired < rows.size()
            && rows.stream().allMatch(row -> Numbers.orNaN(row.word(2)) >= 0);
    Set<List<String>> taken = new HashSet<>();
    Ns3Units units = new Ns3Units();
    int repeated = 0;
    int modelled = 0;
    for (WordLine row : rows) {
      row.requireSize(
          2, Integer.MAX_VALUE, "an ndnSIM link, 'from to bandwidth metric delay queue'");
      if (!abilene && taken.contains(List.of(row.word(1), row.word(0)))) {
        repeated++;
        continue;
      }
      taken.add(List.of(row.word(0), row.word(1)));
      Element attributes =
          row.attributes(
              "bandwidth", abilene ? row.word(2) + " kbps" : units.rate(row, 2),
              "metric", row.size() > 3 ? Double.toString(row.decimal(3, "the metric")) : "",
              "delay", units.delay(row, 4));
      graph.edge(
          "",
          row.word(0),
          row.word(1),
          EdgeDirection.of(abilene),
          attributes,
          row.parsed(5, "the queue", NdnsimFormat::queueing));
      modelled += row.size() > 6 || row.word(5).contains("::") ? 1 : 0;
    }
    units.report(graph);
    if (abilene) {
      graph.warn(
          rows.size(),
          "edge",
          "no unit on the rate of %s: took kbit/s, as in the Abilene data set");
      ReverseRows.warn(graph, unpaired);
    }
    graph.warn(repeated, "edge", "left out %s whose reverse is listed earlier, as ndnSIM does");
    graph.warn(
        modelled,
        "edge",
        "ns-3 queue or loss models on %s: kept only a known kind of queue, and its size in packets");
  }

  /**
   * Reads a number of packets, or a class with settings such as {@code ns3::RedQueue,MaxSize=50p}.
   */
  private static Queueing queueing(String queue) {
    if (!queue.contains("::")) {
      return queue.isEmpty() ? Queueing.UNSTATED : new Queueing(null, Numbers.packets(queue));
    }
    double buffer = Double.NaN;
    for (String setting : queue.split(",", -1)) {
      Matcher size = QUEUE_SIZE.matcher(setting);
      buffer = size.matches() ? Numbers.packets(size.group(1)) : buffer;
    }
    return new Queueing(QUEUES.get(queue.replaceFirst("Queue.*", "")), buffer);
  }
}
