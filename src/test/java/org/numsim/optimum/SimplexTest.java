package org.numsim.optimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.numsim.generate.Generators;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.optimum.search.DualProblem;
import org.numsim.optimum.simplex.Simplex;

/** Linear programs that are too large for the proximal point method. */
class SimplexTest {
  @Property(seed = "91", tries = 150)
  void agreesWithAnotherSimplexOnDependentLinksAndBounds(@ForAll long seed) {
    Network network = HardNetworks.at(0, seed, 12, 2);
    Simplex.Vertex vertex =
        new Simplex(new DualProblem(network))
            .solve(new double[network.linkCount()], Progress.NONE)
            .orElseThrow();

    assertThat(throughput(network, vertex.rates()))
        .isCloseTo(MultipathNetworks.simplex(network).orElseThrow(), withinPercentage(1e-6));
    assertDuality(network, vertex.rates(), vertex.prices());
  }

  @Test
  void withEqualWeightsOnlyFlowsOfOneHopSend() {
    Network grid = Generators.grid(7, Generators.ALL_PAIRS, 1).network().withAlpha(0);
    Optimum optimum = new Solver(1e-10).solve(grid);

    assertThat(optimum.method()).isEqualTo("simplex");
    assertThat(optimum.certificate().utility())
        .isCloseTo(Arrays.stream(grid.capacities()).sum(), withinPercentage(1e-10));
  }

  /** Weights near the number of hops make many flows nearly tie, which takes many pivots. */
  @Property(seed = "92", tries = 12)
  void solvesAllPairsWithWeightsBoundsAndFailures(@ForAll long seed) {
    Random random = new Random(seed);
    Network grid = Generators.grid(7, Generators.ALL_PAIRS, 1).network();
    double[] hops = grid.routes().hops();
    double decades = random.nextInt(3);
    List<Flow> flows = new ArrayList<>();
    for (int flow = 0; flow < hops.length; flow++) {
      Flow weighted = grid.flow(flow).withWeight(hops[flow] + random.nextInt(3));
      flows.add(
          switch (random.nextInt(20)) {
            case 0 -> weighted.withBounds(1e-3, Double.POSITIVE_INFINITY);
            case 1, 2 -> weighted.withBounds(0, random.nextDouble(1, 20));
            default -> weighted;
          });
    }
    double[] capacities = grid.capacities();
    Arrays.setAll(capacities, link -> 10 * Math.pow(10, decades * random.nextDouble()));
    capacities[random.nextInt(capacities.length)] = 0;
    Network network = grid.withFlows(flows).withCapacities(capacities).withAlpha(0);
    Optimum optimum = new Solver(1e-9).solve(network);

    assertThat(optimum.method()).isEqualTo("simplex");
    assertDuality(network, optimum.rates(), optimum.prices());
  }

  @Test
  void aDenseBasisGoesToTheProximalPointMethod() {
    Network network = LargeNetworksTest.random(3, 250, 1100).withAlpha(0);
    Optimum optimum = new Solver(1e-9).solve(network);

    assertThat(optimum.method()).isEqualTo("proximal-point");
    assertDuality(network, optimum.rates(), optimum.prices());
  }

  private static double throughput(Network network, double[] rates) {
    double sum = 0;
    for (int flow = 0; flow < rates.length; flow++) {
      sum += network.utility(flow).weight() * rates[flow];
    }
    return sum;
  }

  /** The rates are feasible, and the dual value of the prices equals their weighted sum. */
  private static void assertDuality(Network network, double[] rates, double[] prices) {
    double[] loads = new double[prices.length];
    double dual = 0;
    for (int flow = 0; flow < rates.length; flow++) {
      double gain = network.utility(flow).weight();
      double most = network.max(flow);
      for (int link : network.routes().path(flow)) {
        loads[link] += rates[flow];
        gain -= prices[link];
        most = Math.min(most, network.capacity(link));
      }
      assertThat(rates[flow]).isBetween(network.min(flow), most * (1 + 1e-9));
      dual += gain * (gain > 0 ? most : network.min(flow));
    }
    for (int link = 0; link < prices.length; link++) {
      assertThat(prices[link]).isNotNegative();
      assertThat(loads[link]).isLessThanOrEqualTo(network.capacity(link) * (1 + 1e-9));
      dual += prices[link] * network.capacity(link);
    }
    assertThat(throughput(network, rates)).isCloseTo(dual, withinPercentage(1e-5));
  }
}
