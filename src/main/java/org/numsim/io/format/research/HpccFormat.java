package org.numsim.io.format.research;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.numsim.io.build.ImportedGraph;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.format.Confidence;
import org.numsim.io.format.FileContent;
import org.numsim.io.format.FileContent.GraphContent;
import org.numsim.io.format.FileFormat;
import org.numsim.io.format.FileProbe;
import org.numsim.io.text.Numbers;
import org.numsim.network.Figures;

/**
 * The topologies of HPCC and other RDMA forks of ns-3: a line of counts, the switches' ids, and
 * rows {@code a b rate delay error_rate}. As in those simulators, only the declared rows count.
 */
final class HpccFormat implements FileFormat {
  private static final String LINK = "an HPCC link, 'a b rate delay error_rate'";
  private static final Pattern WITH_UNIT = Pattern.compile("(?i)[\\d.e+-]++\\p{L}++/?s?+(?<=s)");
  private static final int SAMPLE = 100;

  /** Nodes without links take no room in the file, so a wrong count could fill the heap. */
  private static final int MOST_UNLINKED = 10_000;

  private record DeclaredCounts(long nodes, long switches, long links) {
    /**
     * HPCC writes {@code nodes switches links}, PowerTCP {@code nodes switches racks links}, and
     * SimAI {@code nodes gpus_per_server nvswitches switches links gpu_type}.
     */
    static DeclaredCounts of(WordLine top) {
      top.requireSize(3, 7, "HPCC's counts, 'nodes switches links'");
      long nodes = top.whole(0, "the count of nodes");
      return top.size() > 5
          ? new DeclaredCounts(
              nodes,
              top.whole(2, "the count of switches") + top.whole(3, "the count of switches"),
              top.whole(4, "the count of links"))
          : new DeclaredCounts(
              nodes,
              top.whole(1, "the count of switches"),
              top.whole(top.size() - 1, "the count of links"));
    }
  }

  @Override
  public String name() {
    return "hpcc";
  }

  @Override
  public Confidence confidence(FileProbe probe) {
    List<WordLine> lines = WordLines.sample(probe, 3);
    if (lines.size() < 2 || isLink(lines.get(0))) {
      return Confidence.NONE;
    }
    WordLine top = lines.get(0);
    WordLine second = lines.get(1);
    boolean counts = top.startsWithWholes(3);
    boolean ids = second.startsWithWholes(second.size());
    if ((counts || ids) && WordLines.sample(probe, SAMPLE).stream().anyMatch(HpccFormat::isLink)) {
      return Confidence.CERTAIN;
    }
    if (top.startsWithWholes(top.size())
        && isLink(second)
        && second.size() == 5
        && Numbers.orNaN(second.word(4)) >= 0) {
      // The line of counts is missing, and reading the file says so.
      return Confidence.LIKELY;
    }
    // With no units, the signs are the number of ids and the width of the row under them.
    return Confidence.LIKELY.when(
        counts
            && top.size() == 3
            && ids
            && top.word(1).equals(Integer.toString(second.size()))
            && (lines.size() == 2 ? second.size() != 3 : lines.get(2).size() == 5));
  }

  private static boolean isLink(WordLine line) {
    return line.size() > 3
        && line.startsWithWholes(2)
        && (WITH_UNIT.matcher(line.word(2)).matches() || WITH_UNIT.matcher(line.word(3)).matches());
  }

  @Override
  public FileContent read(FileProbe probe) {
    ImportedGraph graph = probe.newGraph();
    WordLines lines = WordLines.of(probe.input(), probe.context());
    lines.leaveOutTitle(probe.context());
    WordLine top = lines.next();
    DeclaredCounts counts = DeclaredCounts.of(top);
    Set<String> switches = switches(lines, top, counts);
    Map<String, Integer> degrees = links(graph, lines, top, counts);
    if (counts.nodes - degrees.size() > MOST_UNLINKED) {
      throw top.error(
          "this line declares %s, but the links join only %s. Check the count."
              .formatted(Figures.count(counts.nodes, "node"), degrees.size()));
    }
    for (int node = 0; node < counts.nodes; node++) {
      graph.node(
          Integer.toString(node), Integer.toString(node), Double.NaN, Double.NaN, top.number());
    }
    probe.context().setSwitches(switches);
    degrees.keySet().removeAll(switches);
    graph.warn(
        degrees.values().stream().filter(degree -> degree > 1).count(),
        "host",
        "several links on %s: a route may pass through a host, which HPCC does not allow");
    graph.warn(
        lines.skipRest(),
        "line",
        "left out %s after the declared " + Figures.count(counts.links, "link"));
    return new GraphContent(graph);
  }

  private static Set<String> switches(WordLines lines, WordLine top, DeclaredCounts counts) {
    Set<String> switches = new HashSet<>();
    long listed = 0;
    while (listed < counts.switches && lines.nextIs(line -> !isLink(line))) {
      WordLine ids = lines.next();
      for (int at = 0; at < ids.size(); at++) {
        switches.add(node(ids, at, counts));
      }
      listed += ids.size();
    }
    if (listed != counts.switches) {
      throw top.error(
          "the count of switches is %s, but %s ids follow. Make them agree."
              .formatted(counts.switches, listed));
    }
    return switches;
  }

  /** Adds the edges, and returns the number of them at each node that has any. */
  private static Map<String, Integer> links(
      ImportedGraph graph, WordLines lines, WordLine top, DeclaredCounts counts) {
    Map<String, Integer> degrees = new HashMap<>();
    Ns3Units units = new Ns3Units();
    int lossy = 0;
    for (long read = 0; read < counts.links; read++) {
      if (!lines.nextIs(line -> line.isWhole(0) || line.isWhole(1))) {
        throw top.tooFew(counts.links, "link", read);
      }
      WordLine row = lines.next();
      row.requireSize(4, 5, LINK);
      String from = node(row, 0, counts);
      String to = node(row, 1, counts);
      graph.edge(
          "",
          from,
          to,
          EdgeDirection.BOTH_WAYS,
          row.attributes("bandwidth", units.rate(row, 2), "delay", units.delay(row, 3)));
      lossy += row.size() > 4 && row.decimal(4, "the error rate") > 0 ? 1 : 0;
      degrees.merge(from, 1, Integer::sum);
      degrees.merge(to, 1, Integer::sum);
    }
    units.report(graph);
    graph.warn(lossy, "edge", "left out the error rate of %s");
    return degrees;
  }

  private static String node(WordLine line, int at, DeclaredCounts counts) {
    if (line.whole(at, "the node") >= counts.nodes) {
      throw line.error(
          "there is no node %s: the file declares %s, numbered from 0."
              .formatted(line.word(at), Figures.count(counts.nodes, "node")));
    }
    return line.nodeId(at);
  }
}
