package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.numsim.io.SampleFiles.linkIds;
import static org.numsim.io.SampleFiles.parse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Scenario;

/**
 * Files that differ from the examples in the docs, because of a tool's habit or a typing mistake.
 */
class UnusualFilesTest {
  private static final String BACKWARDS = "from,to,capacity\n3,2,10\n2,1,10";
  private static final String ONE_LINK = "links: [{id: L, from: A, to: B, capacity: 1}]\n";

  @TempDir Path folder;

  private List<Flow> flows(String topology, String demands) {
    ImportOptions options =
        ImportOptions.DEFAULTS.withDemands(SampleFiles.write(folder, "demands", demands));
    return List.copyOf(
        SampleFiles.read(SampleFiles.write(folder, "in", topology), options).network().flows());
  }

  private static Flow flow(String from, String to, double weight) {
    return Flow.between(from + "->" + to, from, to).withWeight(weight);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From Node,To Node,Link Capacity (Gbps),Link Delay (ms)\na,b,2,3",
        "src,dst,capacityGbps,delayMs\na,b,2,3",
        "src,dst,linkCapacityInGbps,edge_latency_us\na,b,2,3000",
        "to_node from_node capacity delay\nb a 2G 3ms",
        "| from | to | capacity | delay |\n|:---|---|--:|---|\n| a | b | 2G | 3 ms |",
        """
    <graphml><key id="d0" for="edge" attr.name="bw"/><key id="d0" for="node" attr.name="name"/>
    <graph><edge source="a" target="b" delay="3ms"><data key="d0">2G</data></edge></graph></graphml>
    """
      })
  void attributesAreFoundUnderTheirUsualSpellings(String text) {
    assertThat(parse(text).network().links().get(0))
        .isEqualTo(new Link("a->b", "a", "b", 2000).withDelay(0.003));
  }

  @Test
  void nodeLinkJsonKeepsAListOfDemandsAndNamesWhatItLeavesOut() {
    Scenario scenario =
        parse(
            """
        {"edges": [{"source": "a", "target": "b"}], "alpha": 2, "flows": [],
         "demands": [{"source": "b", "target": "a", "demand": 3}]}
        """);
    assertThat(scenario.network().flows()).containsExactly(flow("b", "a", 3));
    assertThat(scenario.warnings()).anyMatch(each -> each.endsWith("left out 'alpha', 'flows'"));
  }

  @Test
  void aNet2PlanDesignMayHaveItsLinksAndItsDemandsInDifferentLayers() {
    Scenario scenario =
        parse(
            """
        <network version="6"><node id="1" isUp="false"/><node id="2"/>
          <layer isDefaultLayer="true"><demand ingressNodeId="1" egressNodeId="2" offeredTraffic="3"/></layer>
          <layer name="WDM"><link originNodeId="1" destinationNodeId="2" capacity="8"/>
            <demand ingressNodeId="1" egressNodeId="2" offeredTraffic="5"/></layer></network>
        """);
    assertThat(scenario.network().capacities()).containsExactly(8);
    assertThat(scenario.network().flows()).containsExactly(flow("1", "2", 3));
    assertThat(scenario.warnings())
        .contains(
            "the default layer has no links: took those of 'WDM'",
            "left out 1 demand in other layers",
            "the file marks 1 node as down: took them as up");
  }

  @Test
  void threeDemandsAmongThreeNumberedNodesAreNoMatrix() {
    assertThat(flows(BACKWARDS, "1,2,5\n2,3,6\n1,3,7"))
        .containsExactly(flow("1", "2", 5), flow("2", "3", 6), flow("1", "3", 7));
  }

  @Test
  void aMatrixWithoutNamesTakesNumberedNodesByNumber() {
    assertThat(flows(BACKWARDS, "0 5 0\n0 0 0\n4 0 0"))
        .containsExactly(flow("1", "2", 5), flow("3", "1", 4));
  }

  @Test
  void theTotalsOfAMatrixAreLeftOutUnlessANodeHasThatName() {
    String matrix = ",a,b,Total\na,0,5,5\nb,0,0,0\nTotal,0,5,5";
    assertThat(flows("graph {a -- b}", matrix)).containsExactly(flow("a", "b", 5));
    assertThat(flows("graph {a -- b -- Total}", matrix)).hasSize(3);
  }

  @Test
  void nodesThatDifferOnlyInLetterCaseGetAWarning() {
    Scenario scenario =
        parse("links: [{from: A, to: B, capacity: 1}, {from: b, to: C, capacity: 1}]");
    assertThat(linkIds(scenario)).containsExactly("A->B", "b->C");
    assertThat(scenario.warnings()).anyMatch(each -> each.startsWith("'B' and 'b' differ"));
  }

  @Test
  void aScenariosOwnSeedDrawsItsFlowsUnlessOneIsGiven() {
    SampleFiles.write(folder, "ring.dot", "graph {a -- b -- c -- d -- e -- f -- a}");
    String text = "links: ring.dot\nflows: random:5\n";
    Path plain = SampleFiles.write(folder, "plain.yaml", text);
    Path seeded = SampleFiles.write(folder, "seeded.yaml", text + "settings: {seed: 7}");
    assertThat(drawn(seeded, ImportOptions.DEFAULTS))
        .isEqualTo(drawn(plain, ImportOptions.DEFAULTS.withSeed(7)))
        .isNotEqualTo(drawn(plain, ImportOptions.DEFAULTS));
    assertThat(drawn(seeded, ImportOptions.DEFAULTS.withSeed(1)))
        .isEqualTo(drawn(plain, ImportOptions.DEFAULTS));
  }

  private static List<Flow> drawn(Path file, ImportOptions options) {
    return List.copyOf(SampleFiles.read(file, options).network().flows());
  }

  @Test
  void anEdgeListSaysWhichWaysItsEdgesRun() {
    Scenario scenario = parse("from,to,bidirectional,shared\na,b,no,\nb,c,yes,\nc,d,,yes");
    assertThat(linkIds(scenario)).containsExactly("a->b", "b->c", "c->b", "c->d");
    assertThat(scenario.network().links().get(3).shared()).isTrue();
  }

  @Test
  void aRoutingMatrixsColumnOfDelaysIsNoFlow() {
    Scenario scenario = parse("link,f,capacity,delay (ms)\nL,1,10,1");
    assertThat(scenario.network().flows()).containsExactly(Flow.over("f", "L"));
    assertThat(scenario.network().links()).containsExactly(new Link("L", 10).withDelay(0.001));
  }

  static Stream<Arguments> typingMistakes() {
    return Stream.of(
        Arguments.of(ONE_LINK + "flows: [{path: [A, B]}]", "'via' lists nodes"),
        Arguments.of(ONE_LINK + "flows: [{path: 'L, L'}]", "Separate ids by spaces"),
        Arguments.of(ONE_LINK + "flows: [{path: L, weight 2}]", "Put a colon after the key."),
        Arguments.of(ONE_LINK + "demands: []", "Did you mean 'flows'?"),
        Arguments.of("links: [{source: A}]", "Did you mean 'from'?"),
        Arguments.of("links: [{bandwidth: 1}]", "Did you mean 'capacity'?"),
        Arguments.of(
            "links: [{id: L1, capacity: 1}]\nflows:\n- id: f\n  path: [L2]",
            "in:4: flow 'f' uses link 'L2', which does not exist. Did you mean 'L1'?"),
        Arguments.of(
            "EDGES 1\nlabel src dest bw weight delay\ne 0 1 9 1 1",
            "in:2: the columns must be in the order"),
        Arguments.of("{\"links\": [], \"status\": \"draft\"}", "has no key 'status'"),
        Arguments.of("flow,L1,L2\nf1,1,1\ncapacity,10,5", "transpose it"),
        Arguments.of(
            "?SNDlib native format; type: model; version: 1.0\nMODEL ( )", "SNDlib model"));
  }

  @ParameterizedTest
  @MethodSource("typingMistakes")
  void theErrorForATypingMistakeSaysHowToFixIt(String text, String advice) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }
}
