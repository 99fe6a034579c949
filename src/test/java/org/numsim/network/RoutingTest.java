package org.numsim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.junit.jupiter.api.Test;

class RoutingTest {
  private static final List<Node> NODES =
      IntStream.range(0, 8).mapToObj(n -> new Node("n" + n)).toList();

  private static Link link(String from, String to, double cost) {
    return new Link(from + to, from, to, 1, Double.NaN, cost, false, Queueing.UNSTATED);
  }

  private static List<String> path(Network network, int flow) {
    return Arrays.stream(network.routes().path(flow))
        .mapToObj(l -> network.links().get(l).id())
        .toList();
  }

  private static List<Link> randomLinks(Random random) {
    List<Link> links = new ArrayList<>();
    for (Node from : NODES) {
      for (Node to : NODES) {
        if (!from.equals(to) && random.nextInt(3) == 0) {
          links.add(link(from.id(), to.id(), random.nextInt(4) / 10.0));
        }
      }
    }
    return links;
  }

  private static Network allPairs(List<Link> links) {
    Topology topology = new Topology(NODES, links);
    NetworkBuilder builder = new NetworkBuilder(topology);
    for (int source = 0; source < NODES.size(); source++) {
      builder.addPairs(source, topology.reachable(source), Flow.over("like"));
    }
    return builder.build(Progress.NONE);
  }

  @Property(seed = "21", tries = 100)
  void routesCostWhatFloydWarshallSaysWhateverTheOrderOfTheLinks(@ForAll long seed) {
    Random random = new Random(seed);
    List<Link> links = randomLinks(random);
    Network network = allPairs(links);
    Collections.shuffle(links, random);
    Network shuffled = allPairs(links);
    Topology topology = network.topology();
    var shortest = new FloydWarshallShortestPaths<>(topology.graph());

    for (int flow = 0; flow < network.flowCount(); flow++) {
      Route.Between ends = (Route.Between) network.flow(flow).route();
      double cost =
          Arrays.stream(network.routes().path(flow))
              .mapToDouble(l -> network.links().get(l).cost())
              .sum();
      double least =
          shortest.getPathWeight(topology.nodeNumber(ends.from()), topology.nodeNumber(ends.to()));
      assertThat(cost).isCloseTo(least, within(1e-12));
      assertThat(path(shuffled, flow)).isEqualTo(path(network, flow));
    }
  }

  @Property(seed = "22", tries = 50)
  void theForestMultipliesAsTheRoutingMatrixDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = allPairs(randomLinks(random));
    double[] prices = random.doubles(network.linkCount()).toArray();
    double[] rates = random.doubles(network.flowCount()).toArray();
    double[] pathPrices = new double[rates.length];
    double[] loads = new double[prices.length];
    for (int flow = 0; flow < rates.length; flow++) {
      for (int link : network.routes().path(flow)) {
        pathPrices[flow] += prices[link];
        loads[link] += rates[flow];
      }
    }

    assertThat(network.routes().sumOverPaths(prices)).containsExactly(pathPrices, within(1e-12));
    assertThat(network.routes().sumOverLinks(rates)).containsExactly(loads, within(1e-12));
  }

  @Test
  void tiesGoToFewerHopsEvenWhenCostsRoundDifferently() {
    List<Link> links = List.of(link("A", "B", 0.1), link("B", "C", 0.7), link("A", "C", 0.8));

    assertThat(path(Network.of(links, List.of(Flow.between("f", "A", "C"))), 0))
        .containsExactly("AC");
  }

  @Test
  void aFailureReroutesRoutedFlowsAndStopsTheOthersUntilTheLinkReturns() {
    Network network =
        Network.of(
            List.of(link("A", "C", 1), link("A", "B", 1), link("B", "C", 1)),
            List.of(Flow.between("routed", "A", "C"), Flow.over("fixed", "AC")));

    Network failed = network.withCapacity(0, 0);

    assertThat(path(failed, 0)).containsExactly("AB", "BC");
    assertThat(failed.active(1)).isFalse();
    assertThat(path(failed.withCapacity(0, 5), 0)).containsExactly("AC");
    assertThat(path(failed.withCapacity(0, 5), 1)).containsExactly("AC");
  }

  @Test
  void aSharedLinkCarriesBothDirections() {
    Link shared = new Link("L", "A", "B", 1, Double.NaN, 1, true, Queueing.UNSTATED);

    assertThat(path(Network.of(List.of(shared), List.of(Flow.between("back", "B", "A"))), 0))
        .containsExactly("L");
  }

  @Test
  void suggestsDuplexOnlyWhenItWouldHelp() {
    List<Link> links = List.of(link("A", "B", 1), link("C", "D", 1));

    assertThatThrownBy(() -> Network.of(links, List.of(Flow.between("f", "B", "A"))))
        .hasMessageContaining("duplex");
    assertThatThrownBy(() -> Network.of(links, List.of(Flow.between("f", "A", "D"))))
        .hasMessageContaining("no route")
        .hasMessageNotContaining("duplex");
  }

  @Test
  void rejectsPathsThatMakeNoSense() {
    List<Link> links = List.of(new Link("L", 1));

    assertThatThrownBy(() -> Network.of(links, List.of(Flow.over("f", "L", "L"))))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> Network.of(links, List.of(Flow.over("f", "M"))))
        .hasMessageContaining("'M'");
    assertThatThrownBy(() -> Network.of(links, List.of(Flow.over("f"))))
        .hasMessageContaining("empty");
  }
}
