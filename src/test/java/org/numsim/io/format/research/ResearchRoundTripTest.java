package org.numsim.io.format.research;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.numsim.io.ImportOptions;
import org.numsim.io.InputException;
import org.numsim.io.Scenarios;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;

/** A random network, written in each format and saved in many ways, is read back or refused. */
class ResearchRoundTripTest {
  private static final int TRIES = 150;
  private static final double NONE = Double.NaN;

  enum WrittenFormat {
    NDNSIM,
    ABILENE,
    WEIGHTS,
    LATENCIES,
    CCH,
    HPCC,
    HPCC_FLOWS,
    BRITE,
    PYNTM,
    INET,
    SERIES,
    RAW_SERIES,
    YATES
  }

  private record RandomEdge(int from, int to, double mbps, double ms, int cost) {}

  @TempDir Path folder;

  private final List<RandomEdge> edges = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final List<String> expectedLinks = new ArrayList<>();
  private final List<String> expectedFlows = new ArrayList<>();
  private Random random;
  private int nodes;
  private ImportOptions options;

  @ParameterizedTest
  @EnumSource
  void theSameNetworkComesBack(WrittenFormat format) throws IOException {
    int read = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Path file = write(format, seed);
      Scenario scenario;
      try {
        scenario = Scenarios.read(file, options, Progress.NONE);
      } catch (InputException refused) {
        continue;
      }
      read++;
      Network network = scenario.network();
      assertThat(network.topology().nodes()).as("seed %d", seed).hasSize(nodes);
      assertThat(network.links())
          .as("seed %d", seed)
          .map(
              link ->
                  link(link.from(), link.to(), link.capacity(), link.delay() * 1000, link.cost()))
          .containsExactlyInAnyOrderElementsOf(expectedLinks);
      assertThat(network.flows())
          .as("seed %d", seed)
          .map(flow -> flow(flow.id(), flow.utility().weight()))
          .containsExactlyInAnyOrderElementsOf(expectedFlows);
    }
    assertThat(read).isEqualTo(TRIES);
  }

  private static String link(String from, String to, double mbps, double ms, double cost) {
    return String.format(Locale.ROOT, "%s %s %.6f %.6f %.6f", from, to, mbps, ms, cost);
  }

  private static String flow(String id, double weight) {
    return String.format(Locale.ROOT, "%s %.6f", id, weight);
  }

  /** Writes the files for a connected network, and returns the one to open. */
  private Path write(WrittenFormat format, int seed) throws IOException {
    random = new Random(1_000_003L * seed + format.ordinal());
    nodes = 3 + random.nextInt(9);
    options = ImportOptions.DEFAULTS;
    Stream.of(edges, expectedLinks, expectedFlows).forEach(List::clear);
    for (int to = 1; to < nodes; to++) {
      int parent = random.nextInt(to);
      for (int from = 0; from < to; from++) {
        if (from == parent || random.nextInt(5) == 0) {
          edges.add(
              new RandomEdge(
                  from,
                  to,
                  (1 + random.nextInt(4000)) / 4.0,
                  (1 + random.nextInt(80)) / 4.0,
                  1 + random.nextInt(50)));
        }
      }
    }
    Collections.shuffle(edges, random);
    return switch (format) {
      case NDNSIM, ABILENE -> ndnsim(format == WrittenFormat.ABILENE);
      case WEIGHTS, LATENCIES -> intra(format == WrittenFormat.WEIGHTS);
      case CCH -> cch();
      case HPCC -> hpcc(true);
      case HPCC_FLOWS -> hpccFlows();
      case BRITE -> brite();
      case PYNTM -> pyntm();
      case INET -> inet();
      case SERIES, RAW_SERIES, YATES -> series(format);
    };
  }

  private Path ndnsim(boolean abilene) throws IOException {
    row("router");
    IntStream.range(0, nodes).forEach(node -> row("Tromsø" + node, "NA", node, -node));
    row("link");
    for (RandomEdge edge : edges) {
      String from = "Tromsø" + edge.from;
      String to = "Tromsø" + edge.to;
      if (abilene) {
        row(from, to, (long) (edge.mbps * 1000), edge.cost);
        row(to, from, (long) (edge.mbps * 1000), edge.cost);
      } else {
        row(from, to, rate(edge), edge.cost, delay(edge), any("", "20", "20 ns3::RateErrorModel"));
      }
      expectEdge("Tromsø", edge, edge.mbps, abilene ? NONE : edge.ms, edge.cost);
    }
    expectPairs("Tromsø", 0);
    return save("net.txt");
  }

  private Path intra(boolean weights) throws IOException {
    String place = any("São+Paulo,+Brazil", "London");
    for (RandomEdge edge : edges) {
      row(place + edge.from, place + edge.to, weights ? edge.cost : edge.ms);
      row(place + edge.to, place + edge.from, weights ? edge.cost : edge.ms);
      expectEdge(place, edge, 1000, weights ? NONE : edge.ms, weights ? edge.cost : 1);
    }
    expectPairs(place, 0);
    return save(weights ? "weights.intra" : "latencies.intra");
  }

  private Path cch() throws IOException {
    for (int node = 0; node < nodes; node++) {
      StringBuilder neighbours = new StringBuilder();
      for (RandomEdge edge : edges) {
        if (edge.from == node || edge.to == node) {
          neighbours.append(" <").append(edge.from + edge.to - node).append('>');
        }
      }
      row(
          node,
          any("@Oslo,+Norway", "@?"),
          any("", "+", "+ bb"),
          "(2)",
          any("", "&1"),
          "->",
          neighbours,
          any("", "{-4}"),
          "=r.example!",
          "r0");
    }
    row("-4", "=outside.example", "r1");
    edges.forEach(edge -> expectEdge("", edge, 1000, NONE, 1));
    expectPairs("", 0);
    return save("net.cch");
  }

  private Path hpcc(boolean pairs) throws IOException {
    int switches = random.nextInt(nodes - 1);
    row(nodes, switches, edges.size());
    row(IntStream.range(0, switches).boxed().toArray());
    for (RandomEdge edge : edges) {
      row(edge.from, edge.to, rate(edge), delay(edge), any("0", "0.000000"));
      expectEdge("", edge, edge.mbps, edge.ms, 1);
    }
    row(any("", "0 1 1Gbps 1ms 0", "First line: total node #, switch node #, link #"));
    expectPairs("", pairs ? switches : nodes);
    return save("net.txt");
  }

  private Path hpccFlows() throws IOException {
    Path topology = hpcc(false);
    int count = 1 + random.nextInt(nodes - 1);
    String rest = any("3 100 20000 2", "3 20000 2.0 9.5", "3 20000 2.000001");
    row(count);
    for (int from = 1; from <= count; from++) {
      row(from, 0, rest);
      expectedFlows.add(flow(from + "->0", 1));
    }
    row(any("", "0 1 " + rest, "First line: flow #"));
    options = options.withDemands(save("flow.txt"));
    return topology;
  }

  private Path brite() throws IOException {
    row("Topology: (", nodes, "Nodes,", edges.size(), "Edges )");
    row("Model (1 - RTWaxman): 100 1000 100");
    row(any("Nodes: ( " + nodes + " )", "Nodes: (" + nodes + ")"));
    IntStream.range(0, nodes).forEach(node -> row(node, 5, 6, 2, 2, -1, "RT_NODE"));
    row("Edges: (", edges.size(), any(")", "):"));
    int id = random.nextInt(50);
    for (RandomEdge edge : edges) {
      row(id++, edge.from, edge.to, 12.5, edge.ms, edge.mbps, -1, -1, "E_RT", "U");
      expectEdge("", edge, edge.mbps, edge.ms, 1);
    }
    expectPairs("", 0);
    return save("net.brite");
  }

  private Path pyntm() throws IOException {
    lines.addAll(
        List.of("INTERFACES_TABLE", "node_object_name remote_node_object_name name cost capacity"));
    for (RandomEdge edge : edges) {
      row("n" + edge.from, "n" + edge.to, "et-" + edge.to, edge.cost, edge.mbps);
      row("n" + edge.to, "n" + edge.from, "et-" + edge.from, edge.cost, edge.mbps);
      expectEdge("n", edge, edge.mbps, NONE, edge.cost);
    }
    lines.addAll(
        List.of(
            "NODES_TABLE",
            "name lon lat",
            "n1 5 6",
            "alone 1 2",
            "DEMANDS_TABLE",
            "source dest traffic name"));
    for (int from = 1; from < nodes; from++) {
      row("n" + from, "n0", 10 * from, "''");
      expectedFlows.add(flow("n" + from + "->n0", 10 * from));
    }
    nodes++;
    lines.addAll(List.of("RSVP_LSP_TABLE", "source dest name", "n0 n1 lsp"));
    String separator = any("\t", ",", ";", " ");
    String quote = separator.equals(" ") ? "" : any("", "\"");
    String end = any("", separator + separator);
    lines.replaceAll(line -> quote + line.replace(" ", quote + separator + quote) + quote + end);
    return save("net.csv");
  }

  private Path inet() throws IOException {
    int plane = random.nextBoolean() ? 10_000 : 3;
    row(nodes, edges.size());
    IntStream.range(0, nodes)
        .forEach(node -> row(node, random.nextInt(plane), random.nextInt(plane)));
    for (RandomEdge edge : edges) {
      row(edge.from, edge.to, edge.cost);
      expectEdge("", edge, 1000, NONE, edge.cost);
    }
    expectPairs("", 0);
    return save("net.txt");
  }

  private Path series(WrittenFormat format) throws IOException {
    Path topology = hpcc(false);
    List<Integer> order = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    boolean yates = format == WrittenFormat.YATES;
    if (yates) {
      Collections.shuffle(order, random);
      order.remove(0);
      order.forEach(this::row);
      save("net.hosts");
    }
    int count = 1 + random.nextInt(12);
    int chosen = 1 + random.nextInt(count);
    String separator = any(" ", ",", ", ", ";");
    for (int matrix = 1; matrix <= count; matrix++) {
      List<String> numbers = new ArrayList<>();
      for (int from : order) {
        for (int to : order) {
          double value = (1 + random.nextInt(400)) / 4.0;
          numbers.add(value + (yates ? "e+06" : ""));
          numbers.addAll(Collections.nCopies(format == WrittenFormat.RAW_SERIES ? 4 : 0, "7"));
          if (matrix == chosen && from != to) {
            expectedFlows.add(flow(from + "->" + to, value));
          }
        }
      }
      row(String.join(separator, numbers));
    }
    options = options.withDemands(save("series.txt")).withMatrix(chosen);
    return topology;
  }

  private String rate(RandomEdge edge) {
    return any(edge.mbps + "Mbps", edge.mbps * 1000 + "kbps", edge.mbps * 125 + "KB/s");
  }

  private String delay(RandomEdge edge) {
    return any(edge.ms + "ms", edge.ms * 1000 + "us");
  }

  private void expectEdge(String prefix, RandomEdge edge, double mbps, double ms, double cost) {
    expectedLinks.add(link(prefix + edge.from, prefix + edge.to, mbps, ms, cost));
    expectedLinks.add(link(prefix + edge.to, prefix + edge.from, mbps, ms, cost));
  }

  private void expectPairs(String prefix, int first) {
    for (int from = first; from < nodes; from++) {
      for (int to = first; to < nodes; to++) {
        if (from != to) {
          expectedFlows.add(flow(prefix + from + "->" + prefix + to, 1));
        }
      }
    }
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void row(Object... words) {
    lines.add(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" ")));
  }

  /** Saves the lines so far, with random spacing, comments, line ends and encoding. */
  private Path save(String name) throws IOException {
    String space = any(" ", "\t", "   ", " \t");
    String end = any("\n", "\r\n", "\r");
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(random.nextInt(8) == 0 ? any("", " ", "# from to capacity") + end : "");
      text.append(any("", "", " "))
          .append(line.replace(" ", space))
          .append(any("", "", space))
          .append(end);
    }
    lines.clear();
    String saved = random.nextBoolean() ? text.toString() : text.toString().stripTrailing();
    List<byte[]> encoded =
        List.of(
            saved.getBytes(UTF_8),
            ("\uFEFF" + saved).getBytes(UTF_8),
            saved.getBytes(UTF_16),
            ("\uFEFF" + saved).getBytes(UTF_16LE),
            saved.getBytes(Charset.forName("windows-1252")));
    return Files.write(folder.resolve(name), encoded.get(random.nextInt(encoded.size())));
  }
}
