package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Runs.settings;
import static org.numsim.simulation.Runs.yaml;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.chart.Series;
import org.numsim.experiments.Runner;
import org.numsim.experiments.Sweep;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.Scenario;

class BackpressureTest {
  /** Three routes from A to D, of capacities 1, 2 and 4, and a link that leads nowhere. */
  private static Scenario routes(String flow, String more) {
    return yaml(
        """
        links:
          - {id: ad, from: A, to: D, capacity: 1}
          - {id: ab, from: A, to: B, capacity: 2}
          - {id: bd, from: B, to: D, capacity: 5}
          - {id: ca, from: C, to: A, capacity: 6, shared: true}
          - {id: cd, from: C, to: D, capacity: 4, cost: 2}
          - {id: ax, from: A, to: X, capacity: 9}
        flows: [{id: f, %s}]
        %s
        """
            .formatted(flow, more));
  }

  private static Snapshot after(int rounds, Simulation run) {
    for (int round = 0; round < rounds; round++) {
      run.step();
    }
    return run.snapshot();
  }

  private static Simulation start(Scenario scenario) {
    return new Simulation(scenario, settings("method backpressure v 5000"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from: A, to: D | 1 2 4",
        "from: A, to: D, paths: 2 | 1 2",
        "paths: [[ad], [ca, cd]] | 1 4",
        "path: [ab, bd] | 2"
      })
  void aFlowFillsTheRoutesThatItMayTake(String flow, String expected) {
    double[] rates = Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double total = Arrays.stream(rates).sum();
    Snapshot end = after(20_000, start(routes(flow, "")));

    assertThat(
            Arrays.stream(end.pathRates().rates()).filter(rate -> rate > 0.01).sorted().toArray())
        .containsExactly(rates, within(0.02));
    assertThat(end.optimum().rates()[0]).isCloseTo(total, within(1e-5));
    assertThat(end.pathPrices()[0]).isCloseTo(1 / total, withinPercentage(2));
    assertThat(end.certificate().error()).isLessThan(0.03);
  }

  @Test
  void trafficThatOnlyGoesToAndFroDoesNotPreventConvergence() {
    Scenario scenario =
        yaml(
            """
            links:
              - {from: A, to: B, capacity: 3}
              - {from: A, to: X, capacity: 1, duplex: true}
            flows: [{from: A, to: B}]
            """);
    Result result = Runs.run(scenario, "method backpressure tolerance 0.01");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().loads()).containsExactly(new double[] {3, 0, 0}, within(0.03));
  }

  @Test
  void theAdviceForASmallVWorks() {
    Scenario scenario = routes("from: A, to: D", "");
    Result first = Runs.run(scenario, "method backpressure v 50 rounds 500");
    Result next = new Simulation(scenario, Following.tips(first).get(0).settings()).run();

    assertThat(first.last().certificate().error()).isGreaterThan(0.1);
    assertThat(next.last().rates()[0]).isCloseTo(7, withinPercentage(1));
    assertThat(next.last().certificate().error()).isLessThan(0.03);
  }

  @Test
  void theAdviceForAVWhoseQueuesNeverFillWorks() {
    Scenario scenario = routes("path: [ad]", "");
    Result first = Runs.run(scenario, "method backpressure v 1e6 rounds 100");
    Result next = new Simulation(scenario, Following.tips(first).get(0).settings()).run();

    assertThat(next.last().rates()[0]).isCloseTo(1, withinPercentage(1));
    assertThat(Runs.run(scenario, "method backpressure v 1e308 rounds 100").advice())
        .contains("still filling", "a smaller --v");
  }

  @Test
  void itGoesOnAfterAFailureAndAnEdit() {
    Scenario scenario = routes("from: A, to: D", "events: [{at: 3000, link: ab, capacity: 0}]");
    Simulation run = start(scenario);

    assertThat(after(3001, run).rates()[0]).isCloseTo(7, withinPercentage(3));
    assertThat(after(4000, run).rates()[0]).isCloseTo(5, withinPercentage(1));
    run.change(
        scenario.withNetwork(scenario.network().withCapacity(0, 2)),
        settings("method backpressure v 3000"),
        "edit");
    assertThat(after(4000, run).rates()[0]).isCloseTo(6, withinPercentage(1));
  }

  @Property(seed = "7", tries = 6)
  void everyPathLeadsFromSourceToDestinationWithoutALoop(@ForAll long seed) {
    Snapshot end =
        after(300, new Simulation(Runs.random(seed, 1, 1), settings("method backpressure v 50")));
    Network network = end.network();
    PathRates split = end.pathRates();

    assertThat(split.totals()).containsExactly(end.rates(), within(1e-9));
    for (int flow = 0; flow < network.flowCount(); flow++) {
      for (int[] path : split.paths().ofFlow(flow)) {
        String at = network.topology().nodes().get(network.source(flow)).id();
        Set<String> visited = new HashSet<>(Set.of(at));
        for (int number : path) {
          Link link = network.links().get(number);
          assertThat(link.from()).isEqualTo(at);
          at = link.to();
          assertThat(visited.add(at)).isTrue();
        }
        assertThat(network.topology().nodeNumber(at)).isEqualTo(network.target(flow));
      }
    }
  }

  /**
   * The queue returns to V / c at the rate c² / V, so x has the variance σ²c² / 2V. With U = log x
   * that costs σ² / 4V. Here c = 8 and σ² = 12.
   */
  @ParameterizedTest
  @ValueSource(strings = {"backpressure", "drift-plus-penalty"})
  void theGapFallsAsOneOverVAndTheBacklogGrowsAsV(String method) {
    Scenario scenario =
        yaml(
            """
            links: [{id: L, capacity: {values: [10, 2], probabilities: [0.75, 0.25]}}]
            flows: [{path: [L]}]
            """);
    List<String> values = List.of("500", "2000");
    Sweep sweep =
        Sweep.run(scenario, settings("rounds 40000 method " + method), "v", values, Runner.QUIET);
    Series line = sweep.plot().series().get(0);

    for (int k = 0; k < values.size(); k++) {
      double v = Double.parseDouble(values.get(k));
      assertThat(line.x()[k]).isCloseTo(v / 8, withinPercentage(5));
      assertThat(line.y()[k]).isCloseTo(3 / v, withinPercentage(25));
    }
  }
}
