package org.numsim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.AllDirectedPaths;
import org.junit.jupiter.api.Test;
import org.numsim.optimum.Certificate;
import org.numsim.optimum.Certifier;

class PathsTest {
  /** A direct link of capacity 1 from A to B, and a detour of capacity 3 through C. */
  private static Network triangle(Route route) {
    return Network.of(
        List.of(
            new Link("ab", "A", "B", 1), new Link("ac", "A", "C", 3), new Link("cb", "C", "B", 3)),
        List.of(new Flow("f", route)));
  }

  @Property(seed = "141", tries = 150)
  void thePathsOfLeastCostAreTheCheapestOfAllLoopFreePaths(@ForAll long seed) {
    Random random = new Random(seed);
    List<Link> links = new ArrayList<>();
    for (int k = 0; k < 18; k++) {
      int from = k < 6 ? k : random.nextInt(7);
      int to = k < 6 ? k + 1 : (from + 1 + random.nextInt(6)) % 7;
      links.add(
          new Link(
              "L" + k,
              "n" + from,
              "n" + to,
              1,
              Double.NaN,
              random.nextInt(4),
              random.nextInt(4) == 0,
              Queueing.UNSTATED));
    }
    Network network = Network.of(links, List.of(new Flow("f", new Route.Among("n0", "n6", 7))));
    List<Double> expected =
        new AllDirectedPaths<>(network.topology().graph())
            .getAllPaths(0, 6, true, null).stream()
                .map(GraphPath::getWeight)
                .sorted()
                .limit(7)
                .toList();

    List<int[]> paths = network.paths().ofFlow(0);

    assertThat(paths.stream().map(Arrays::toString)).doesNotHaveDuplicates();
    assertThat(
            paths.stream().map(p -> Arrays.stream(p).mapToDouble(l -> links.get(l).cost()).sum()))
        .isEqualTo(expected);
    assertThat(paths.get(0)).isEqualTo(network.routes().path(0));
  }

  @Test
  void aListedPathDropsOutWhileOneOfItsLinksIsDown() {
    Route listed = new Route.Listed(List.of(List.of("ab"), List.of("ac", "cb")));
    Network network = triangle(listed);

    assertThat(network.flow(0).route()).isEqualTo(listed);
    assertThat(network.withCapacity(0, 0).paths().ofFlow(0)).containsExactly(new int[] {1, 2});
    assertThat(network.withCapacity(0, 0).withCapacity(2, 0).active(0)).isFalse();
  }

  @Test
  void theDefaultAppliesOnlyToFlowsThatDoNotSay() {
    assertThat(triangle(new Route.Between("A", "B")).withDefaultPaths(2).paths().size())
        .isEqualTo(2);
    assertThat(triangle(new Route.Among("A", "B", 1)).withDefaultPaths(2).multipath()).isFalse();
  }

  @Test
  void theCertificateCountsWhatIsPaidAboveTheCheapestPath() {
    Network network = triangle(new Route.Among("A", "B", 2));
    Certifier certifier = new Certifier(network);
    PathRates pooled = new PathRates(network.paths(), new double[] {1, 3});

    assertThat(certifier.certify(pooled, new double[] {0.25, 0.25, 0}).error()).isZero();
    // One unit pays 0.5 where 0.25 would do, and the flow's x · U′(x) is 1.
    Certificate uneven = certifier.certify(pooled, new double[] {0.5, 0.25, 0});
    assertThat(uneven.gap()).isCloseTo(0.25, within(1e-15));
    assertThat(uneven.residual()).isCloseTo(0.25, within(1e-15));
  }

  @Test
  void withAnyRouteItLooksForCheaperPathsInTheWholeNetwork() {
    Network network = triangle(new Route.Among("A", "B", Route.Among.ANY));
    PathRates directOnly = new PathRates(network.paths(), new double[] {1});

    // The direct link alone is in balance, but the detour is free.
    assertThat(new Certifier(network).certify(directOnly, new double[] {1, 0, 0}).gap())
        .isGreaterThan(1);
  }
}
