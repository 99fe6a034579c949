package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.simulation.Runs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.io.ImportOptions;
import org.numsim.io.Scenarios;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;

/** Agents whose flows have several paths. */
class MultipathRunTest {
  /** Flow f has a direct link of capacity 1, and a detour whose tighter link has capacity 3. */
  private static Scenario triangle(String paths, String more) {
    return Runs.yaml(
        """
        links:
          - {id: ab, from: A, to: B, capacity: 1}
          - {id: ac, from: A, to: C, capacity: 3}
          - {id: cb, from: C, to: B, capacity: 5}
        flows:
          - {id: f, from: A, to: B, paths: %s}
        %s
        """
            .formatted(paths, more));
  }

  /** The rate of flow f on the direct link, and on the detour. */
  private static double[] split(Snapshot now) {
    return new double[] {now.loads()[0], now.loads()[2]};
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"2; 1", "any; 0.1", "[[ab], [ac, cb]]; 0.5", "any; 2", "2; 8"})
  void twoLinksActAsOnePool(String paths, double alpha) {
    Result result = run(triangle(paths, "  - {id: g, path: [ac]}"), "alpha " + alpha);

    // The flows share 1 + 3 equally, so f sends only 1 beside g.
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()).containsExactly(new double[] {2, 2}, within(1e-4));
    assertThat(split(result.last())).containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"'2, min: 3', 3", "'any, max: 1.5', 1.5", "'any, min: 2.5, max: 2.5', 2.5"})
  void boundsApplyToTheTotal(String paths, double rate) {
    Result result = run(triangle(paths, "  - {id: g, path: [ac]}"), "");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()).containsExactly(new double[] {rate, 4 - rate}, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"delay 4", "loss 0.5", "update-probability 0.3", "delay 1 loss 0.2"})
  void imperfectSignallingSlowsTheRunButKeepsItsAnswer(String signalling) {
    for (String paths : List.of("2", "any")) {
      Result result = run(triangle(paths, ""), signalling);

      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(split(result.last())).containsExactly(new double[] {1, 3}, within(1e-4));
      assertThat(result.last().round()).isGreaterThan(run(triangle(paths, ""), "").last().round());
    }
  }

  @Test
  void noiseLeavesAnErrorFloor() {
    Result result = run(triangle("any", ""), "noise 0.01 rounds 1000");

    assertThat(result.status()).isEqualTo(Status.OSCILLATING);
    assertThat(result.advice()).contains("error floor");
    assertThat(result.last().rates()[0]).isCloseTo(4, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", "any"})
  void abileneConvergesWithNoTuning(String paths) {
    Scenario abilene = Scenarios.open("abilene", ImportOptions.DEFAULTS, Progress.NONE);

    Result result = run(abilene, "max-rounds 1000 paths " + paths);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertOptimal(result.last());
  }

  @Test
  void aLearnedPathIsDroppedWhenItIsNoLongerUsed() {
    Scenario scenario = triangle("any", "  - {id: g, path: [ac], weight: 100, start: 200}");
    Simulation simulation = new Simulation(scenario, Runs.settings("rounds 600"));

    simulation.run(now -> now.round() < 199);
    assertThat(simulation.snapshot().pathRates().paths().ofFlow(0)).hasSize(2);
    // The detour then costs 100 / 3, and the direct link 1.
    assertThat(simulation.run().last().pathRates().paths().ofFlow(0))
        .containsExactly(new int[] {0});
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "any"})
  void aChangeKeepsTheSplitAndAFailureMovesIt(String paths) {
    Scenario scenario = triangle(paths, "");
    Simulation simulation = new Simulation(scenario, Runs.settings(""));
    simulation.run();

    simulation.change(
        scenario.withNetwork(scenario.network().withCapacity(2, 6)), Runs.settings(""), "more");
    assertThat(split(simulation.snapshot())).containsExactly(new double[] {1, 3}, within(1e-4));
    assertThat(simulation.snapshot().prices())
        .containsExactly(new double[] {0.25, 0.25, 0}, within(1e-4));

    for (int down : new int[] {0, 2}) {
      simulation.change(
          scenario.withNetwork(scenario.network().withCapacity(down, 0)), Runs.settings(""), "cut");
      assertThat(simulation.snapshot().loads()[down]).isZero();
      assertThat(simulation.run().status()).isEqualTo(Status.CONVERGED);
      assertThat(simulation.snapshot().rates()[0]).isCloseTo(down == 0 ? 3 : 1, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, running", "any, running", "any, sliding"})
  void gradientFlapsWhileItsAverageConverges(String paths, String average) {
    String words = "method gradient step 0.01 rounds 4000";
    Simulation plain = new Simulation(triangle(paths, ""), Runs.settings(words));
    Simulation averaged =
        new Simulation(triangle(paths, ""), Runs.settings(words + " average " + average));
    int counted = 0;
    double[] sum = new double[2];
    int direct = 0;
    for (int round = 0; round < 4000; round++) {
      double[] now = split(plain.snapshot());
      assertThat(now).containsOnlyOnce(0);
      if (average.equals("running") || round >= 2000) {
        counted++;
        direct += now[0] > 0 ? 1 : 0;
        Arrays.setAll(sum, path -> sum[path] + now[path]);
      }
      plain.step();
      averaged.step();
    }

    // The flow sends about 4, so it fills the direct link by using it in one round of four.
    assertThat((double) direct / counted).isCloseTo(0.25, within(0.01));
    assertThat(split(averaged.snapshot()))
        .containsExactly(new double[] {sum[0] / counted, sum[1] / counted}, within(1e-9))
        .containsExactly(new double[] {1, 3}, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradient", "gradient average running", "drift-plus-penalty"})
  void theAdviceExplainsTheFlappingAndWorks(String method) {
    Scenario scenario = triangle("any", "");
    Result result = run(scenario, "rounds 1000 method " + method);

    assertThat(result.status()).isEqualTo(Status.OSCILLATING);
    assertThat(result.advice()).contains("traffic flaps between paths");
    assertThat(Following.tips(result))
        .hasSize(2)
        .allSatisfy(
            tip -> {
              Result followed = new Simulation(scenario, tip.settings()).run();
              assertThat(followed.status() == Status.CONVERGED)
                  .isEqualTo(tip.promisesConvergence());
              assertThat(Following.lateError(followed))
                  .isLessThan(0.6 * Following.lateError(result));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"adaptive", "gradient"})
  void noTheoremCoversSeveralPaths(String method) {
    assertThat(run(triangle("2", ""), "bounds true rounds 300 method " + method).warnings())
        .anyMatch(warning -> warning.contains("no theorem for flows with several paths"));
  }

  @Test
  void aRefusalNamesOnlyMethodsThatTakeSeveralPaths() {
    assertThatThrownBy(() -> run(triangle("2", ""), "method newton"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("adaptive, gradient, drift-plus-penalty")
        .hasMessageNotContaining("--paths 1");
    assertThatThrownBy(() -> run(triangle("2", ""), "alpha 0"))
        .hasMessageContaining("Use --method gradient --average running, or solve");
    assertThatThrownBy(() -> run(triangle("2", ""), "alpha max-min"))
        .hasMessageEndingWith("Use a large alpha such as 10.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"alpha 1", "alpha 0"})
  void everyMethodThatARefusalNamesTakesTheProblem(String alpha) {
    Scenario scenario = triangle("any", "");
    String refusal = catchThrowable(() -> run(scenario, alpha + " method fista")).getMessage();

    for (String method : refusal.replaceAll(".*methods: |\\.$", "").split(", ", -1)) {
      Simulation run = new Simulation(scenario, Runs.settings(alpha + " method " + method));
      assertThat(run.snapshot().optimum().rates()[0]).isCloseTo(4, within(1e-6));
    }
  }

  @Test
  void theTraceKeepsTheRateOfAFlowsLastPath() {
    Scenario scenario = triangle("2", "events: [{at: 100, link: ab, capacity: 0}]");
    List<Trace.Sample> samples = run(scenario, "").trace().samples();

    assertThat(samples.get(samples.size() - 1).details().pathRates())
        .hasEntrySatisfying(
            new SampleDetails.RecordedPath("f", List.of("ac", "cb")),
            rate -> assertThat(rate).isCloseTo(3, within(1e-4)));
  }

  @Test
  void theAverageOfGradientFillsBothPathsAtAlphaZero() {
    Result result =
        run(
            triangle("2", "  - {id: g, path: [ac]}"),
            "method gradient alpha 0 average sliding tolerance 0.1");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(Arrays.stream(result.last().rates()).sum()).isCloseTo(4, within(0.4));
  }

  @Property(seed = "1407", tries = 25)
  void randomNetworksConvergeToTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario plain = Runs.random(seed, Math.pow(10, random.nextInt(-3, 7)), 1);
    List<Flow> flows = new ArrayList<>();
    for (Flow flow : plain.network().flows()) {
      Route.Between ends = (Route.Between) flow.route();
      int paths = new int[] {1, 2, 4, Route.Among.ANY}[random.nextInt(4)];
      flows.add(
          new Flow(flow.id(), new Route.Among(ends.from(), ends.to(), paths))
              .withWeight(Math.pow(10, 2 * random.nextDouble())));
    }
    double alpha = new double[] {0.5, 1, 2}[random.nextInt(3)];

    Result result = run(plain.withNetwork(plain.network().withFlows(flows)), "alpha " + alpha);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertOptimal(result.last());
  }

  /** The KKT conditions for flows with no bounds, checked without the certifier. */
  private static void assertOptimal(Snapshot now) {
    Network network = now.network();
    PathRates split = now.pathRates();
    double[] loads = new double[network.linkCount()];
    double[] leastMarginals = new double[loads.length];
    Arrays.fill(leastMarginals, Double.POSITIVE_INFINITY);
    for (int flow = 0; flow < network.flowCount(); flow++) {
      double marginal = network.utility(flow).marginal(now.rates()[flow]);
      double cheapest =
          network.anyRoute(flow) ? cheapestRoute(now, flow) : Double.POSITIVE_INFINITY;
      double paid = 0;
      for (int path = split.paths().start(flow); path < split.paths().end(flow); path++) {
        double price = 0;
        for (int link : split.paths().routes().path(path)) {
          price += now.prices()[link];
          loads[link] += split.rates()[path];
          leastMarginals[link] = Math.min(leastMarginals[link], marginal);
        }
        assertThat(split.rates()[path]).isNotNegative();
        cheapest = Math.min(cheapest, price);
        paid += split.rates()[path] * price;
      }
      assertThat(cheapest / marginal).isCloseTo(1, within(1e-5));
      assertThat(paid / now.rates()[flow] / marginal).isCloseTo(1, within(1e-5));
    }
    for (int link = 0; link < loads.length; link++) {
      double spare = 1 - loads[link] / network.capacity(link);
      assertThat(spare).isGreaterThan(-1e-5);
      if (spare > 1e-5 && now.prices()[link] != 0) {
        assertThat(now.prices()[link] / leastMarginals[link]).isStrictlyBetween(0.0, 1e-5);
      }
    }
  }

  /** Bellman and Ford's algorithm. */
  private static double cheapestRoute(Snapshot now, int flow) {
    Network network = now.network();
    var nodes = network.topology().nodes();
    Map<String, Double> distances =
        new HashMap<>(Map.of(nodes.get(network.source(flow)).id(), 0.0));
    for (int pass = 0; pass < nodes.size(); pass++) {
      for (int number = 0; number < network.linkCount(); number++) {
        Link link = network.links().get(number);
        if (distances.containsKey(link.from())) {
          distances.merge(link.to(), distances.get(link.from()) + now.prices()[number], Math::min);
        }
      }
    }
    return distances.get(nodes.get(network.target(flow)).id());
  }
}
