package org.numsim.io.format.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.io.ImportOptions;
import org.numsim.io.InputException;
import org.numsim.io.Scenarios;
import org.numsim.io.text.InputLimits;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Node;
import org.numsim.network.Progress;
import org.numsim.network.Queueing;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Scenario;

/** What each research format means, and how it is refused. In the texts, ~ ends a line. */
class ResearchFormatsTest {
  private static final Path CASES = Path.of("src/test/resources/org/numsim/io/format/research");
  private static final String ROUTERS = "router~a NA 1 2~b NA 3 4~c~link~";
  private static final String STAR = "4 1 3~0~0 1 1Gbps 1us 0~0 2 1Gbps 1us 0~0 3 1Gbps 1us 0";
  private static final String PAIR = "from,to,capacity~10,9,1";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  private Scenario read(String text) throws IOException {
    return Scenarios.read(write("net.txt", text));
  }

  private Scenario read(String topology, String demands, Integer matrix) throws IOException {
    return read(
        write("net.txt", topology),
        ImportOptions.DEFAULTS.withDemands(write("demands.txt", demands)).withMatrix(matrix));
  }

  private static Scenario read(Path file, ImportOptions options) {
    return Scenarios.read(file, options, Progress.NONE);
  }

  private static Link link(Scenario scenario, String from, String to) {
    return scenario.network().links().stream()
        .filter(link -> from.equals(link.from()) && to.equals(link.to()))
        .findFirst()
        .orElseThrow();
  }

  private static Map<String, Double> weights(Scenario scenario) {
    return scenario.network().flows().stream()
        .collect(Collectors.toMap(Flow::id, flow -> flow.utility().weight()));
  }

  @Test
  void inetCoordinatesAreNotLinks() {
    Scenario scenario = Scenarios.read(CASES.resolve("counts.inet"));
    assertThat(scenario.network().topology().nodes())
        .hasSize(3)
        .contains(new Node("1", "1", 450, 300));
    assertThat(scenario.network().links())
        .extracting(Link::cost)
        .containsExactly(599.0, 599.0, 570.0, 570.0);
  }

  @Test
  void rocketfuelWeightsAreCosts() {
    Scenario scenario = Scenarios.read(CASES.resolve("weights.intra"));
    assertThat(scenario.network().links())
        .extracting(Link::cost)
        .containsExactly(1.0, 1.0, 1.5, 1.5, 9.0, 9.0);
    assertThat(scenario.network().capacities()).containsOnly(1000);
    assertThat(scenario.network().topology().nodes().get(0).label()).isEqualTo("Alder, XA11");
  }

  @Test
  void eitherRocketfuelFileReadsTheOther() throws IOException {
    Path weights = write("1.weights.intra", "Oslo1 Bodo2 3~Bodo2 Oslo1 4");
    Path latencies = write("1.latencies.intra", "Bodo2 Oslo1 8~Oslo1 Bodo2 7");
    for (Path file : List.of(weights, latencies)) {
      Link link = link(Scenarios.read(file), "Oslo1", "Bodo2");
      assertThat(List.of(link.cost(), link.delay())).containsExactly(3.0, 0.007);
    }
  }

  @Test
  void aRenamedRocketfuelFileNeedsItsFormatNamed() throws IOException {
    Path file = Files.copy(CASES.resolve("weights.intra"), folder.resolve("isp.txt"));
    assertThatThrownBy(() -> Scenarios.read(file))
        .hasMessageContainingAll("rocketfuel-weights", "rocketfuel-latencies");
    Scenario scenario = read(file, ImportOptions.DEFAULTS.withFormat("rocketfuel-latencies"));
    assertThat(scenario.network().links().get(0).delay()).isEqualTo(0.001);
  }

  @Test
  void theHostsFileOrdersAMatrix() {
    Scenario scenario =
        read(
            CASES.resolve("hosts.dot"),
            ImportOptions.DEFAULTS.withDemands(CASES.resolve("hosts.txt")));
    assertThat(weights(scenario)).isEqualTo(Map.of("h2->h1", 2.0, "h1->h2", 1.0));
  }

  @Test
  void theHostsFileMayBeInItsOwnFolder() throws IOException {
    write("hosts/net.hosts", "3~1");
    Scenario scenario =
        read(
            write("topologies/net.txt", STAR),
            ImportOptions.DEFAULTS.withDemands(write("demands/actual/x.txt", "0 5e6 0 0")));
    assertThat(weights(scenario)).isEqualTo(Map.of("3->1", 5.0));
  }

  @Test
  void aSeriesGoesByNumericIdAndMatrixChooses() throws IOException {
    Scenario first = read(PAIR, "7 1 2 7~0 3 4 0", null);
    assertThat(weights(first)).isEqualTo(Map.of("9->10", 1.0, "10->9", 2.0));
    assertThat(first.warnings()).anyMatch(warning -> warning.contains("first of the 2"));
    assertThat(weights(read(PAIR, "7 1 2 7~0 3 4 0", 2)))
        .isEqualTo(Map.of("9->10", 3.0, "10->9", 4.0));
    assertThatThrownBy(() -> read(PAIR, "7 1 2 7~0 3 4 0", 3)).hasMessageContaining("is number 2");
    assertThatThrownBy(() -> read(PAIR, "7 1 2 7~0 3 4", 2))
        .hasMessageContaining("demands.txt:2: expected a traffic matrix");
  }

  @Test
  void aMatrixThatLostANumberIsRefused() {
    assertThatThrownBy(() -> read(STAR, "1 ".repeat(15), null))
        .hasMessageContaining("this one has 15");
  }

  @Test
  void aSquareMatrixForFourNodesIsNotASeries() throws IOException {
    assertThat(weights(read(STAR, "0 0 0 0~0 0 6 0~0 0 0 0~0 0 0 0", null)))
        .isEqualTo(Map.of("1->2", 6.0));
  }

  @Test
  void rawAbileneCountsAHundredBytesInFiveMinutes() throws IOException {
    String star =
        IntStream.range(1, 12)
            .mapToObj(node -> "~0," + node + ",1G")
            .collect(Collectors.joining("", "from,to,capacity", ""));
    Scenario scenario = read(star, "0 9 9 9 9 375000 9 9 9 9" + " 0 9 9 9 9".repeat(142), null);
    assertThat(weights(scenario)).containsOnlyKeys("0->1");
    assertThat(weights(scenario).get("0->1")).isCloseTo(1, within(1e-12));
  }

  @Test
  void ndnsimKeepsQueuesAndReadsBytesAsNs3Does() throws IOException {
    Scenario scenario =
        read(
            ROUTERS
                + "a b 250KBps 3 10ms 20~b c 1Mbps 1 1ms ns3::RedQueue,MaxSize=50p~a c~b a 9Mbps");
    assertThat(link(scenario, "b", "a"))
        .isEqualTo(new Link("b->a", "b", "a", 2, 0.01, 3, false, new Queueing(null, 20)));
    assertThat(link(scenario, "c", "b").queueing()).isEqualTo(new Queueing(Discipline.RED, 50));
    assertThat(link(scenario, "a", "c").capacity()).isEqualTo(1.5);
    assertThat(scenario.warnings()).anyMatch(warning -> warning.contains("1 edge whose reverse"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 1 2~2~0 2 25Gbps 1us~1 2 25Gbps 1us~0 1 1Gbps 1us~First line: counts",
        "3 1 1 2~2~0 2 25000000000.0 1us 0~1 2 25000000000.0 1us 0",
        "3 2 1 0 2 A100~2~0 2 25Gbps 0.001ms 0~1 2 25Gbps 0.001ms 0",
        "3 1 2~2~0 2 25000000000 0.000001 0~1 2 25000000000 0.000001 0"
      })
  void hpccForksGiveTheSameNetwork(String text) throws IOException {
    Scenario scenario = read(text);
    assertThat(scenario.network().capacities()).containsExactly(25000, 25000, 25000, 25000);
    assertThat(link(scenario, "2", "1").delay()).isEqualTo(1e-6);
    assertThat(weights(scenario)).containsOnlyKeys("0->1", "1->0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 100 2000 2", "3 2000 2.0 9.5", "3 2000 2.5"})
  void onlyTheDeclaredHpccFlowsCount(String rest) throws IOException {
    Scenario scenario = read(STAR, "2~2 1 %1$s~3 1 %1$s~1 2 %1$s~Notes".formatted(rest), null);
    assertThat(weights(scenario)).isEqualTo(Map.of("2->1", 1.0, "3->1", 1.0));
    assertThat(scenario.warnings()).contains("left out 2 lines after the declared 2 flows");
    assertThatThrownBy(() -> read(STAR, "2000000000~2 1 " + rest, null))
        .hasMessageContaining("demands.txt:1: this line declares 2,000,000,000 flows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name\tcapacity\tcost~A\tB\tto B\t100\t4",
        "name\tcost\tcapacity\tcircuit_id~A\tB\t\t4\t100\t1",
        "name\tcost\tcapacity\tcircuit_id~A\t\tB\tx  4 100\t1"
      })
  void pyntmCellsStayInTheirColumns(String rest) throws IOException {
    Link link =
        link(read("INTERFACES_TABLE~node_object_name\tremote_node_object_name\t" + rest), "A", "B");
    assertThat(List.of(link.cost(), link.capacity())).containsExactly(4.0, 100.0);
  }

  @Test
  void briteFromCppMayBeDirectedAndHaveAZeroByte() throws IOException {
    Scenario scenario =
        read(
            "Topology: ( 2 Nodes, 1 Edges )~Model ( 1 ): 2 1000\0~Nodes: (2)~0 1.00 2.00 1 1 -1 RT_NODE~1 3.00 4.00 1 1 -1 RT_NODE~Edges: (1):~7 1 0 2.83 0.50 10.00 -1 -1 E_RT D");
    assertThat(scenario.network().links())
        .containsExactly(new Link("1->0", "1", "0", 10, 0.0005, 1, false, Queueing.UNSTATED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      router~a NA 1 2~b NA 1 2~a b 1Mbps @ 0 @ needs a line 'link'
      a NA 1 2~b NA 1 2~link~a b 1Mbps @ 0 @ needs a line 'router'
      router~a~b~link~a x 1Mbps @ 5 @ node 'x'
      router~a~b~link~a b 1 Mbps 1 5ms @ 5 @ the metric 'Mbps'
      router~a~b~link~a b 1Mbps 1 5ms many @ 5 @ the queue 'many'
      3 1 2~0~0 1 1Gbps 1us 0 @ 1 @ declares 2 links, but the file has 1
      3 1 2000000000~0~0 1 1Gbps 1us 0 @ 1 @ declares 2,000,000,000 links
      2000000000 1 1~0~0 1 1Gbps 1us 0 @ 1 @ declares 2,000,000,000 nodes
      3 2 1~0~0 1 1Gbps 1us 0 @ 1 @ the count of switches is 2
      3 1~0~0 1 1Gbps 1us 0 @ 1 @ HPCC's counts
      3 1 1~0~0 3 1Gbps 1us 0 @ 3 @ there is no node 3
      3 1 1~0~0 1 1Gbs 1us 0 @ 3 @ unknown unit
      2 1 1~0~0 1 1Gbps 1us 0 @ 0 @ two of its hosts
      Topology: ( 2 Nodes, 1 Edges )~Nodes: ( 2000000000 )~0 1 1 @ 2 @ declares 2,000,000,000 nodes
      Topology: ( 2 Nodes, 1 Edges )~Nodes: ( 2 )~0 1 1~1 2 2 @ 0 @ 'Edges: ( count )'
      Nodes: ( 2 )~0 1 1~1 2 2~Edges: ( 2 )~0 0 1 1 1 10 0 0 E_RT U~1 1 0 1 1 1 @ 6 @ a BRITE edge
      3 2~0 120 800~1 450 300~2 900 650~0 1 599 @ 1 @ Inet topology with 3 nodes and 2 edges
      3 2~0 120 800~1 450 300 @ 1 @ Inet topology with 3 nodes and 2 edges
      3 2~0 120 800~x 450 300~2 900 650~0 1 599~1 2 570 @ 3 @ the node 'x'
      0~0 1 1Gbps 1us 0 @ 1 @ HPCC's counts
      3.5 1 1~0~0 1 1Gbps 1us 0 @ 1 @ the count of nodes
      2000000000 2000000000~0 120 800~1 450 300 @ 1 @ Inet topology
      3 2~0 120 800~1 450~2 900 650~0 1 599~1 2 570 @ 3 @ an Inet node
      `1 @A (1) -> <2> =a r0~2 @B (1) -> <1` @ 2 @ found '<1'
      `1 @A (1) -> <2> =a r0~2 @B (1) -> <1>` @ 2 @ cut short
      INTERFACES_TABLE~A B x 1 @ 2 @ a pyNTM row
      INTERFACES_TABLE~node_object_name remote_node_object_name name capacity @ 2 @ needs the columns
      node_object_name remote_node_object_name name cost capacity~A B x 1 9 @ 0 @ INTERFACES_TABLE
      2~2 1 3 100 2000 2~3 1 3 100 2000 2 @ 0 @ --demands
      <domain ASID="1"><topology><nodes/></topology></domain> @ 0 @ TOTEM
      <TrafficMatrixFile><IntraTM ASID="1"/></TrafficMatrixFile> @ 0 @ TOTEM
      `# source:topology~1|2|0|bgp~1|3|-1|bgp` @ 0 @ CAIDA
      1 2 -1~2 1 1 @ 0 @ CAIDA
      %%MatrixMarket matrix coordinate real general~2 2 1~1 2 5 @ 0 @ Matrix Market
      c roads~c~p sp 2 1~a 1 2 5 @ 0 @ DIMACS
      """)
  void aRefusalNamesTheLineAndTheCause(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.line()).isEqualTo(line));
  }

  @Test
  void tntpIsRefusedByItsContent() throws IOException {
    Path renamed = Files.copy(CASES.resolve("roads.tntp"), folder.resolve("roads.txt"));
    assertThatThrownBy(() -> Scenarios.read(renamed)).hasMessageContaining("TNTP");
  }

  @Test
  void aLineOverTheLimitIsRefused() {
    assertThatThrownBy(() -> read(ROUTERS + "a b " + "1".repeat(InputLimits.VALUE_CHARACTERS)))
        .hasMessageContaining("net.txt:6: it is over the limit");
  }
}
