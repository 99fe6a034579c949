package org.numsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.numsim.io.SampleFiles.linkIds;
import static org.numsim.io.SampleFiles.parse;
import static org.numsim.io.SampleFiles.path;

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
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.optimum.Solver;

class FormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "net.graphml",
        "net.gml",
        "net.json",
        "net.graph",
        "sndlib.txt",
        "sndlib.xml",
        "net.n2p",
        "net.dot",
        "edges.csv"
      })
  void eachDocumentedFormatGivesTheSameLinksWhateverItsName(String name) {
    Scenario scenario = parse(SampleFiles.ALL.get(name));
    assertThat(scenario.network().topology().nodes())
        .extracting(Node::label)
        .containsExactly("Oslo", "Bergen", "Tromsø");
    assertThat(scenario.network().capacities()).containsExactly(1000, 1000, 100, 100);
    assertThat(scenario.unit()).isEqualTo("Mbps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "net.json",
        "net.demands",
        "sndlib.txt",
        "sndlib.xml",
        "net.n2p",
        "demands.csv",
        "matrix.csv",
        "routing.csv"
      })
  void eachDocumentedDemandSharesTheBottleneckThreeToOne(String name) {
    SampleFiles.writeAll(folder);
    Network network = SampleFiles.read(folder, name).network();
    assertThat(network.weights()).containsExactly(30, 10);
    assertThat(network.routes().hops()).containsExactly(2, 1);
    assertThat(new Solver(1e-9).solve(network).rates())
        .containsExactly(new double[] {75, 25}, within(1e-5));
  }

  @Test
  void positionsDelaysAndCostsAreKept() {
    for (String name : List.of("net.gml", "net.graph", "sndlib.txt", "net.n2p")) {
      Node oslo = parse(SampleFiles.ALL.get(name)).network().topology().nodes().get(0);
      assertThat(new double[] {oslo.x(), oslo.y()}).as(name).containsExactly(10.7, 59.9);
    }
    for (String name : List.of("net.graph", "net.n2p", "net.dot")) {
      assertThat(parse(SampleFiles.ALL.get(name)).network().links().get(2).delay())
          .as(name)
          .isEqualTo(0.006);
    }
    Scenario detour = parse("graph { a -- b [weight=5]; a -- c -- b [weight=2] }");
    assertThat(path(detour, 0)).containsExactly("a->c", "c->b");
    assertThat(detour.network().capacities()).containsOnly(1000);
  }

  @Test
  void graphmlFromYedKeepsWhatIsDrawn() {
    Scenario scenario =
        parse(
            """
            <graphml xmlns:y="urn:y"><key id="g" for="node" yfiles.type="nodegraphics"/>
            <graph edgedefault="directed">
              <node id="n0"><data key="g"><y:ShapeNode><y:Geometry x="0" y="100" width="20" height="10"/>
                <y:NodeLabel>Lab &amp; office<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
              <node id="group"><graph><node id="n1"/></graph></node>
              <edge id="e0" source="n0" target="n1"><data key="h"><y:PolyLineEdge>
                <y:Arrows source="none" target="none"/><y:EdgeLabel>10G</y:EdgeLabel></y:PolyLineEdge></data></edge>
            </graph></graphml>
            """);
    assertThat(scenario.network().topology().nodes().get(0))
        .isEqualTo(new Node("n0", "Lab & office", 10, -105));
    assertThat(linkIds(scenario)).containsExactly("n0->n1", "n1->n0");
    assertThat(scenario.network().capacities()).containsOnly(10_000);
  }

  @Test
  void graphmlDefaultsAndSingleDirectedEdgesCount() {
    Scenario scenario =
        parse(
            """
            <graphml><key id="k" for="edge" attr.name="Capacity" attr.type="integer"><default>7</default></key>
            <graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"/>
            <edge source="a" target="b"/><edge source="b" target="c" directed="true"><data key="k">2</data></edge>
            </graph></graphml>
            """);
    assertThat(scenario.network().capacities()).containsExactly(7, 7, 2);
    assertThat(scenario.unit()).isNull();
  }

  @Test
  void gmlStringsMayHoldAnythingAndNumbersExponents() {
    Scenario scenario =
        parse(
            """
            Creator "a [tool]"
            graph [ directed 1 stats [ nodes 12 ] # a comment
              node [ id 0 label "A [#1] &amp; &#248;" ] node [ id "b" ]
              edge [ source 0 target "b" id "e7" capacity 1e-3 ] ]
            """);
    assertThat(scenario.network().links()).containsExactly(new Link("0->b", "0", "b", 0.001));
    assertThat(scenario.network().topology().nodes())
        .extracting(Node::label)
        .containsExactly("A [#1] & ø", "b");
  }

  @Test
  void nodeLinkIdsMayBeTuplesOrPositions() {
    assertThat(
            linkIds(
                parse(
                    "{\"directed\": true, \"nodes\": [{\"id\": [0, 1]}, {\"id\": 7}], \"links\": [{\"source\": 7, \"target\": [0, 1]}]}")))
        .containsExactly("7->(0,1)");
    assertThat(
            linkIds(
                parse(
                    "{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}], \"links\": [{\"source\": 1, \"target\": 0}]}")))
        .containsExactly("b->a", "a->b");
  }

  @Test
  void sndlibLinksRunOneWayWhenEveryReverseIsListed() {
    Scenario scenario =
        parse(
            "NODES ( a b )\nLINKS (\n L1 ( a b ) 5 0 0 0 ( )\n L2 ( b a ) 0 0 0 0 ( 9 1 3 1 )\n)\nADMISSIBLE_PATHS ( )");
    assertThat(scenario.network().links())
        .containsExactly(new Link("L1", "a", "b", 5), new Link("L2", "b", "a", 3));
  }

  @Test
  void unversionedNet2PlanKeepsRoutesOverParallelLinksAndIgnoresProtection() {
    Scenario scenario =
        parse(
            """
            <network><physicalTopology><node name="A"/><node name="B"/>
              <link originNodeId="0" destinationNodeId="1" linkCapacityInErlangs="4"/>
              <link originNodeId="0" destinationNodeId="1" linkCapacityInErlangs="6"/>
              <link originNodeId="1" destinationNodeId="0" linkCapacityInErlangs="1.7976931348623157E308"/>
            </physicalTopology>
            <demandSet><demandEntry ingressNodeId="0" egressNodeId="1" offeredTrafficInErlangs="2"/></demandSet>
            <protectionInfo><protectionSegment><linkEntry id="0"/></protectionSegment></protectionInfo>
            <routingInfo><route demandId="0"><linkEntry id="1"/></route></routingInfo></network>
            """);
    assertThat(scenario.network().capacities()).containsExactly(4, 6, 10);
    assertThat(scenario.network().routes().path(0)).containsExactly(1);
    assertThat(scenario.network().flowLabel(0)).isEqualTo("A->B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"currentPath", "seqLinks", "initialSeqLinksWhenCreated"})
  void net2PlanRoutesAreKeptUnderEachVersionsName(String attribute) {
    Scenario scenario = parse(SampleFiles.ALL.get("net.n2p").replace("currentPath", attribute));
    assertThat(scenario.network().flow(0).route())
        .isEqualTo(new Route.Over(List.of("1->2", "2->3")));
  }

  @Test
  void dotFollowsGraphviz() {
    Scenario scenario =
        parse(
            """
            /* a comment */ strict digraph "the " + "net" { rankdir=LR; node [shape=box]
              "a \\"1\\"":p:n -> {b; c} [
                 capacity = 3  // over two lines
              ]
              subgraph s { edge [capacity=5] b -> c }
              b -> c [cost=2]; c -> d [capacity=1, dir=both]
              d [label=<<b>Dee</b>>, pos="1,2!"]
            }
            """);
    assertThat(linkIds(scenario))
        .containsExactly("a \"1\"->b", "a \"1\"->c", "b->c", "c->d", "d->c");
    assertThat(scenario.network().capacities()).containsExactly(3, 3, 5, 1, 1);
    assertThat(scenario.network().topology().nodes().get(3)).isEqualTo(new Node("d", "Dee", 1, 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,4\nb,c,6",
        "from,to,capacity,unit\na,b,4,Mbps\nb,c,6000,kbps",
        "u,v,capacity\na,b,4\nb,c,6",
        "# made by hand\na b 4\nb   c 6",
        "src dst bw\na b 4\nb c 6",
        ",Source Node,target_id,Capacity,colour\n0,a,b,4,red\n1,b,c,6,blue",
        "sep=;\nfrom;to;capacity\na;b;4\nb;a;4\nb;c;6\nc;b;6",
        "from|to|capacity|duplex\na|b|4|yes\nb|c|6|TRUE"
      })
  void edgeListsComeInManyShapes(String text) {
    Scenario scenario = parse(text);
    assertThat(linkIds(scenario)).containsExactly("a->b", "b->a", "b->c", "c->b");
    assertThat(scenario.network().capacities()).containsExactly(4, 4, 6, 6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,capacity\n1,0,4\n1,1,6",
        ",capacity,x,y\nL1,4,1,\nL2,6,1,1",
        "Edge;x;y;Capacity\nL1;1;0;4\nL2;1;1;6"
      })
  void soDoRoutingMatrices(String text) {
    Network network = parse(text).network();
    assertThat(network.flows()).containsExactly(Flow.over("x", "L1", "L2"), Flow.over("y", "L2"));
    assertThat(network.capacities()).containsExactly(4, 6);
  }

  static Stream<Arguments> unreadableFiles() {
    return Stream.of(
        arguments(
            "Traffic\n" + SampleFiles.ALL.get("matrix.csv"), "a traffic matrix, with no links"),
        arguments(SampleFiles.ALL.get("net.demands"), "--demands in"),
        arguments(SampleFiles.ALL.get("demands.csv"), "a list of demands"),
        arguments("<!DOCTYPE html><html><p>", "a web page"),
        arguments("<gexf/>", "GEXF"),
        arguments("0 1 {}\n1 2 {'capacity': 3}", "a NetworkX edge list"),
        arguments("1,0,1\n0,1,1", "looks like a routing matrix"),
        arguments("<svg/>", "the root <svg>"),
        arguments("*Vertices 2\n1 \"a\"", "Pajek"),
        arguments("version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1", "Git LFS"),
        arguments("PK\3\4[Content_Types].xml", "Save the sheet as CSV"),
        arguments("Dear all, here is the network from Monday to Friday.", "not recognised"),
        arguments("[1, 2]", "no 'links' or 'edges'"),
        arguments("{\"status\": \"converged\"}", "without --summary"),
        arguments(
            "<graphml><graph>\n<node id='a'/>\n<edge source='a' target='b'/></graph></graphml>",
            "in:3: an edge uses node 'b'"),
        arguments("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "in:3: two nodes"),
        arguments("graph [\nnode [ id 1 ]\n", "cut short"),
        arguments(
            SampleFiles.ALL.get("net.graph").replace("EDGES 4", "EDGES 5"),
            "in:7: EDGES promises 5 rows, but has 4"),
        arguments(
            SampleFiles.ALL.get("sndlib.txt").replace("( west north )", "( north )"),
            "in:15: the route"),
        arguments("from,to,capacity\na,b,fast", "in:2: capacity 'fast' is not a number"),
        arguments("from,to,capacity\na,b,-1", "must be 0 or more"),
        arguments("from,to,capacity\na,b,1\nb,c,1G", "in:3: only some"),
        arguments("from,to,capacity\na,b,\"1\nb,c,1", "in:2: this row never ends"),
        arguments("link,x,capacity\na,2,1", "holds 0 or 1"));
  }

  @ParameterizedTest
  @MethodSource("unreadableFiles")
  void whatCannotBeReadSaysWhatItIs(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
