package org.numsim.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.optimum.Solver;

class GeneratorsTest {
  private static final long ALL = Generators.ALL_PAIRS;

  private static List<Integer> counts(Scenario scenario) {
    Network network = scenario.network();
    return List.of(network.topology().nodes().size(), network.linkCount(), network.flowCount());
  }

  private static double[] rates(Scenario scenario) {
    return new Solver(1e-9).solve(scenario.network()).rates();
  }

  @Test
  void aLineAndADumbbellHaveTheirClosedForms() {
    assertThat(rates(Generators.line(3)))
        .containsExactly(new double[] {25, 75, 75, 75}, within(1e-5));
    assertThat(rates(Generators.dumbbell(4)))
        .containsExactly(new double[] {25, 25, 25, 25}, within(1e-5));
  }

  @Test
  void ringsAndGridsHaveShortestRoutes() {
    Scenario ring = Generators.ring(7, ALL, 1);
    assertThat(counts(ring)).containsExactly(7, 14, 42);
    assertThat(ring.network().routes().users()).containsOnly(1 + 2 + 3);
    Network grid = Generators.grid(4, 100, 1).network();
    assertThat(List.of(grid.linkCount(), grid.flowCount())).containsExactly(2 * 2 * 4 * 3, 100);
    for (int flow = 0; flow < grid.flowCount(); flow++) {
      Route.Between ends = (Route.Between) grid.flow(flow).route();
      Node from = grid.topology().nodes().get(grid.topology().nodeNumber(ends.from()));
      Node to = grid.topology().nodes().get(grid.topology().nodeNumber(ends.to()));
      assertThat(grid.routes().path(flow))
          .hasSize((int) (Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y())));
    }
  }

  @Test
  void aFatTreesFlowsWalkFromHostToHostAndUseEveryLink() {
    Scenario scenario = Generators.fatTree(6, ALL, 1);
    Network network = scenario.network();
    assertThat(counts(scenario)).containsExactly(54 + 18 + 18 + 9, 2 * 3 * 54, 54 * 53);
    assertThat(network.routes().users()).doesNotContain(0);
    assertThat(Arrays.stream(network.routes().hops()).sum())
        .isEqualTo(54 * (2 * 2 + 6 * 4 + 45 * 6));
    for (int flow = 0; flow < network.flowCount(); flow++) {
      String[] ends = network.flowId(flow).split("->");
      String at = ends[0];
      for (int link : network.routes().path(flow)) {
        assertThat(network.links().get(link).from()).isEqualTo(at);
        at = network.links().get(link).to();
      }
      assertThat(at).isEqualTo(ends[1]);
    }
  }

  @Test
  void randomRoutesArePoissonAndCapacitiesUniform() {
    Network network = Generators.random(5000, 10_000, 10, 7).network();
    double[] hops = network.routes().hops();
    assertThat(Arrays.stream(hops).average().orElseThrow()).isCloseTo(10, within(0.2));
    assertThat(Arrays.stream(hops).map(h -> (h - 10) * (h - 10)).average().orElseThrow())
        .isCloseTo(10, within(0.8));
    var capacities = Arrays.stream(network.capacities()).summaryStatistics();
    assertThat(capacities.getMin()).isBetween(0.1, 0.101);
    assertThat(capacities.getMax()).isBetween(0.999, 1.0);
    assertThat(capacities.getAverage()).isCloseTo(0.55, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"10, 4", "1000, 4"})
  void samplesAreUniformAndWithoutRepeats(int bound, int wanted) {
    Random random = new Random(3);
    int[] tenths = new int[10];
    for (int i = 0; i < 5000; i++) {
      long[] chosen = NodePairs.choose(bound, wanted, random);
      assertThat(chosen).hasSize(wanted).isSorted().doesNotHaveDuplicates();
      Arrays.stream(chosen).forEach(value -> tenths[(int) (value * 10 / bound)]++);
    }
    assertThat(Arrays.stream(tenths)).allMatch(count -> Math.abs(count - 2000) < 170);
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThatThrownBy(() -> Generators.fatTree(5, ALL, 1)).hasMessageContaining("even");
    assertThatThrownBy(() -> Generators.ring(3, 7, 1)).hasMessageContaining("only 6 pairs");
    assertThatThrownBy(() -> Generators.line(0)).isInstanceOf(RefusedException.class);
  }
}
