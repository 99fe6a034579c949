package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numsim.io.SampleFiles.linkIds;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numsim.io.ImportOptions.DemandAs;
import org.numsim.io.ImportOptions.Links;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;

class ImportRulesTest {
  private static final ImportOptions PLAIN = ImportOptions.DEFAULTS;
  private static final String MESSY =
      """
      graph { lonely; a -- a [capacity="9G"]
        a -- b [capacity="1G", spare=4]; b -- a [bandwidth="2G", spare=5]
        b -- c [capacity=0]; c -- d [bw="7G"] }
      """;

  @TempDir Path folder;

  private Scenario read(String text, ImportOptions options) {
    return SampleFiles.read(SampleFiles.write(folder, "in", text), options);
  }

  private Scenario withDemands(String topology, String demands, DemandAs role) {
    return read(
        topology,
        PLAIN.withDemands(SampleFiles.write(folder, "demands", demands)).withDemandAs(role));
  }

  @Test
  void parallelEdgesAddUpLoopsGoAndTheMedianFillsIn() {
    Scenario scenario = read(MESSY, PLAIN);
    assertThat(scenario.network().capacities()).containsExactly(3000, 3000, 2000, 2000, 7000, 7000);
    assertThat(scenario.network().topology().nodes()).hasSize(5);
    assertThat(scenario.network().flowCount()).isEqualTo(12);
    assertThat(String.join("\n", scenario.warnings()))
        .contains(
            "dropped 1 self-loop",
            "merged 1 parallel edge",
            "no capacity on 1 of 4 edges: took 2 Gbps");
  }

  @Test
  void optionsChangeWhatIsAssumed() {
    Scenario shared = read(MESSY, PLAIN.withLinks(Links.SHARED).withDefaultCapacity("5M"));
    assertThat(shared.network().capacities()).containsExactly(3000, 5, 7000);
    assertThat(shared.network().routes().users()).containsExactly(6, 8, 6);
    assertThat(linkIds(read(MESSY, PLAIN.withLinks(Links.DIRECTED))))
        .containsExactly("a->b", "b->a", "b->c", "c->d");
    assertThat(read(MESSY, PLAIN.withCapacityAttribute("spare")).network().capacities())
        .containsExactly(9, 9, 4.5, 4.5, 4.5, 4.5);
    assertThat(read(MESSY, PLAIN.withFlows("random:5")).network().flowCount()).isEqualTo(5);
  }

  @Test
  void optionsThatCannotApplyAreRefused() {
    assertThatThrownBy(() -> read(MESSY, PLAIN.withCapacityAttribute("spar")))
        .hasMessageContaining("Did you mean 'spare'?");
    assertThatThrownBy(() -> read(MESSY, PLAIN.withDefaultCapacity("5")))
        .hasMessageContaining("needs one too");
    assertThatThrownBy(() -> PLAIN.withDefaultCapacity("0")).isInstanceOf(RefusedException.class);
    assertThatThrownBy(() -> PLAIN.withFlows("random:0")).isInstanceOf(RefusedException.class);
  }

  @Test
  void demandsThatMakeNoFlowAreDroppedAndCounted() {
    String demands = "src,dst,traffic\na,b,3\na,b,4\na,a,1\nb,c,0\na,lonely,2\nd,lonely,2";
    Scenario scenario = withDemands(MESSY, demands, DemandAs.WEIGHT);
    assertThat(scenario.network().flows())
        .containsExactly(
            Flow.between("a->b", "a", "b").withWeight(3),
            Flow.between("a->b#2", "a", "b").withWeight(4));
    assertThat(scenario.warnings())
        .contains(
            "dropped 1 demand of zero",
            "dropped 1 demand from a node to itself",
            "dropped 2 demands with no route");
  }

  @Test
  void aDemandMayBeACapOrNothing() {
    String demands = "from,to,demand (Gbps)\na,b,0.25";
    Flow plain = Flow.between("a->b", "a", "b");
    assertThat(withDemands(MESSY, demands, DemandAs.CAP).network().flows())
        .containsExactly(plain.withBounds(0, 250));
    assertThat(withDemands(MESSY, demands, DemandAs.IGNORE).network().flows())
        .containsExactly(plain);
  }

  static Stream<String> matrices() {
    return Stream.of(
        "0 0 30\n0 0 10\n0 0 0",
        "Oslo Bergen Tromsø\nOslo - 0 30\nBergen 0 - 10\nTromsø 0 0 -",
        "Traffic in May\nfrom/to;Tromsø;Oslo;Bergen\nOslo;30;;\nBergen;10;;",
        "0,2,30\n1,2,10",
        SampleFiles.ALL.get("sndlib.xml").replaceAll("(?s)<links>.*</links>", "<links/>"),
        """
        <network version="3"><node id="7"/><node id="8"/><node id="9"/><layer>
          <demand ingressNodeId="7" egressNodeId="9" offeredTraffic="30"/>
          <demand ingressNodeId="8" egressNodeId="9" offeredTraffic="10"/></layer></network>
        """);
  }

  @ParameterizedTest
  @MethodSource("matrices")
  void separateDemandsFindTheirNodesByIdLabelOrOrder(String demands) {
    Network network =
        withDemands(SampleFiles.ALL.get("net.gml"), demands, DemandAs.WEIGHT).network();
    assertThat(network.flows())
        .extracting(Flow::route)
        .containsExactly(new Route.Between("0", "2"), new Route.Between("1", "2"));
    assertThat(network.weights()).containsExactly(30, 10);
  }

  @Test
  void demandsForAnotherNetworkAreRefused() {
    String topology = SampleFiles.ALL.get("net.gml");
    assertThatThrownBy(() -> withDemands(topology, "from,to,demand\nOslo,Bodø,1", DemandAs.WEIGHT))
        .hasMessageContaining("demands:2: a demand uses node 'Bodø'");
    assertThatThrownBy(() -> withDemands(topology, "0 1 1 1\n".repeat(4), DemandAs.WEIGHT))
        .hasMessageContaining("for 4 nodes, but the topology has 3");
    assertThatThrownBy(
            () ->
                withDemands(topology.replace("Bergen", "Oslo"), "from,to\nOslo,2", DemandAs.WEIGHT))
        .hasMessageContaining("several nodes have the label 'Oslo'");
    assertThatThrownBy(() -> withDemands(topology, topology, DemandAs.WEIGHT))
        .hasMessageContaining("holds no demands");
  }
}
