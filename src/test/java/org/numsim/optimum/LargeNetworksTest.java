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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.generate.Generators;
import org.numsim.method.Settings;
import org.numsim.network.AlphaFair;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;

/** The tuned paths: threads, Newton steps, and links that leave the working set. */
class LargeNetworksTest {
  static Network random(long seed, int linkCount, int flowCount) {
    Random random = new Random(seed);
    List<Link> links = new ArrayList<>();
    for (int l = 0; l < linkCount; l++) {
      links.add(new Link("L" + l, random.nextDouble(0.1, 1)));
    }
    List<Flow> flows = new ArrayList<>();
    for (int i = 0; i < flowCount; i++) {
      String[] path =
          random.ints(10, 0, linkCount).distinct().mapToObj(l -> "L" + l).toArray(String[]::new);
      flows.add(Flow.over("f" + i, path).withWeight(random.nextDouble(1, 2)));
    }
    return Network.of(links, flows);
  }

  @Test
  void anyNumberOfThreadsGivesTheSameBits() {
    Network network = random(1, 2000, 60_000);

    Optimum alone = new Solver(1e-6, 1, Progress.NONE).solve(network);

    assertThat(Kkt.violation(network, alone.rates(), alone.prices())).isLessThan(1e-6);
    for (int threads : new int[] {2, 7}) {
      Optimum shared = new Solver(1e-6, threads, Progress.NONE).solve(network);
      assertThat(shared.prices()).isEqualTo(alone.prices());
      assertThat(shared.rates()).isEqualTo(alone.rates());
      assertThat(shared.certificate()).isEqualTo(alone.certificate());
    }
  }

  /** The network is large enough to be measured in parts, and the last part has the worst flow. */
  @Test
  void aCertificateInPartsCountsEveryFlow() {
    Network network = random(2, 2000, 30_000);
    double[] prices = new Random(3).doubles(2000, 100, 200).toArray();
    double[] rates = new double[network.flowCount()];
    double utility = 0;
    for (int flow = 0; flow < rates.length; flow++) {
      double pathPrice =
          Arrays.stream(network.routes().path(flow)).mapToDouble(l -> prices[l]).sum();
      double weight = network.utility(flow).weight();
      rates[flow] = (flow == rates.length - 1 ? 50 : 1) * weight / pathPrice;
      utility += weight * Math.log(rates[flow]);
    }
    Certificate proof = new Certifier(network, 2).certify(rates, prices);
    assertThat(proof.utility()).isCloseTo(utility, withinPercentage(1e-9));
    assertThat(proof.residual()).isCloseTo(49, withinPercentage(1e-9));
    Certificate whole =
        new Certifier(network).certify(new PathRates(network.paths(), rates), prices);
    assertThat(proof.gap()).isCloseTo(whole.gap(), withinPercentage(1e-9));
  }

  /** Rounds alone need several hundred on a ring, whose links in a row share nearly all flows. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 1.5, 2})
  void newtonStepsSolveLongPathsInFewRounds(double alpha) {
    Network ring = Generators.ring(160, Generators.ALL_PAIRS, 1).network();
    double[] capacities = new Random(5).doubles(ring.linkCount(), 90, 110).toArray();
    Network network = ring.withCapacities(capacities).withAlpha(alpha);
    Optimum optimum = new Solver(1e-6).solve(network);

    assertThat(Kkt.violation(network, optimum.rates(), optimum.prices())).isLessThan(1e-6);
    assertThat(optimum.rounds()).isLessThan(150);
  }

  @Property(seed = "77", tries = 6)
  void newtonStepsCopeWithBoundsMixedUtilitiesAndSlackLinks(@ForAll long seed) {
    Random random = new Random(seed);
    Network grid = Generators.grid(13, Generators.ALL_PAIRS, 1).network();
    List<Flow> flows = new ArrayList<>();
    for (Flow flow : grid.flows()) {
      Flow own = flow.withUtility(new AlphaFair(random.nextDouble(1, 10), 1 + random.nextInt(2)));
      flows.add(own.withBounds(random.nextInt(10) == 0 ? 0.01 : 0, random.nextDouble(0.02, 3)));
    }
    double[] capacities = random.doubles(grid.linkCount(), 20, 200).toArray();
    Network network = grid.withFlows(flows).withCapacities(capacities);
    Optimum optimum = new Solver(1e-8).solve(network);

    assertThat(Kkt.violation(network, optimum.rates(), optimum.prices())).isLessThan(1e-8);
  }

  @Test
  void severalPathsGiveTheSameBitsOnAnyNumberOfThreads() {
    Network grid = Generators.grid(10, Generators.ALL_PAIRS, 1).network();
    Optimum alone = new Solver(1e-6, 1, Progress.NONE).solve(grid.withDefaultPaths(2));
    Optimum shared = new Solver(1e-6, 3, Progress.NONE).solve(grid.withDefaultPaths(2));

    assertThat(Kkt.violation(grid.withDefaultPaths(2), alone)).isLessThan(1e-6);
    assertThat(shared.split().rates()).isEqualTo(alone.split().rates());
  }

  @Property(seed = "76", tries = 8)
  void droppingSlackLinksLeadsWhereTheAgentsGo(@ForAll long seed) {
    Network network = random(seed, 1200, 600).withAlpha(1 + Math.floorMod(seed, 2));

    Optimum optimum = new Solver(1e-9).solve(network);
    Snapshot agents =
        new Simulation(new Scenario("random", network), Settings.DEFAULTS.with("tolerance", 1e-9))
            .run()
            .last();

    assertThat(optimum.method()).isEqualTo("adaptive");
    assertThat(Kkt.violation(network, optimum.rates(), optimum.prices())).isLessThan(1e-9);
    for (int flow = 0; flow < network.flowCount(); flow++) {
      assertThat(optimum.rates()[flow]).isCloseTo(agents.rates()[flow], withinPercentage(1e-3));
    }
  }
}
