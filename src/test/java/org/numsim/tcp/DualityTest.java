package org.numsim.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.settings;
import static org.numsim.simulation.Runs.values;
import static org.numsim.simulation.Runs.yaml;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.Shared;
import org.numsim.io.Scenarios;
import org.numsim.method.Quantity;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Runs;
import org.numsim.simulation.Solving;
import org.numsim.simulation.Status;

/** The protocols settle on the optimum that they imply. */
class DualityTest {
  static final Scenario NEAR_AND_FAR =
      yaml(
          """
          links: [{id: L, capacity: 12 Mbps}]
          flows:
            - {id: near, path: [L], rtt: 40 ms}
            - {id: far, path: [L], rtt: 120 ms}
          """);

  private static final Scenario TWO_BOTTLENECKS =
      yaml(
          """
          links:
            - {id: a, capacity: 2000, delay: 15 ms}
            - {id: b, capacity: 1000, delay: 25 ms}
            - {id: wide, capacity: 9000, delay: 5 ms}
          flows:
            - {id: long, path: [a, b, wide]}
            - {id: left, path: [a]}
            - {id: right, path: [b, wide]}
          """);

  private static void assertClose(double[] actual, double[] expected, double percent) {
    for (int k = 0; k < expected.length; k++) {
      assertThat(actual[k]).isCloseTo(expected[k], withinPercentage(percent));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "reno, rem",
    "reno, red",
    "vegas, droptail",
    "fast, droptail",
    "reno, pie",
    "cubic, rem",
    "cubic, red",
    "dctcp, rem",
    "kelly, rem",
    "kelly, red",
    "kelly, droptail"
  })
  void ratesSettleOnThePredictionWhateverTheStep(String protocol, String queue) {
    String words = "protocol " + protocol + " queue " + queue;
    for (Scenario scenario : List.of(NEAR_AND_FAR, TWO_BOTTLENECKS)) {
      Result result = run(scenario, "method tcp " + words);
      double[] solved = Solving.solve(scenario, settings(words), Progress.NONE).last().rates();
      double half = result.parameters().get("integration-step") / 2;
      Result finer = run(scenario, "method tcp integration-step " + half + " " + words);

      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertClose(result.last().rates(), values(result, Quantity.OPTIMAL_RATE), 0.01);
      assertClose(result.last().rates(), solved, 0.01);
      assertClose(run(scenario, words).last().rates(), solved, 0.01);
      assertClose(finer.last().rates(), result.last().rates(), 0.01);
    }
  }

  /** 1/x = 1/(2000 − x) + 1/(1000 − x) at x = 1000 (1 − 1/√3). */
  @ParameterizedTest
  @ValueSource(strings = {"vegas", "fast", "kelly"})
  void theLogProtocolsAreProportionallyFair(String protocol) {
    double shared = 1000 * (1 - 1 / Math.sqrt(3));
    double[] rates = run(TWO_BOTTLENECKS, "method tcp protocol " + protocol).last().rates();

    assertClose(rates, new double[] {shared, 2000 - shared, 1000 - shared}, 0.01);
  }

  @Test
  void renoEvensOutWindowsAndFastEvensOutRates() {
    Result reno = run(NEAR_AND_FAR, "method tcp protocol reno queue rem");
    double queueing = values(reno, Quantity.QUEUE)[0] / 1000;
    double window = 1000 / (1 / (0.04 + queueing) + 1 / (0.12 + queueing));

    assertThat(queueing).isLessThan(0.003);
    assertClose(values(reno, Quantity.WINDOW), new double[] {window, window}, 0.01);
    assertClose(reno.last().prices(), new double[] {2 / (2 + window * window)}, 0.01);
    assertClose(
        run(NEAR_AND_FAR, "method tcp protocol fast").last().rates(), new double[] {6, 6}, 0.01);
  }

  @Property(tries = 12, seed = "42")
  void randomNetworksAreStableUntuned(@ForAll long seed) {
    Scenario scenario = Runs.random(seed, 100, 1);
    for (String protocol : List.of("fast", "reno")) {
      Result result = run(scenario, "method tcp tolerance 1e-4 protocol " + protocol);

      assertThat(result.status()).as(result.advice()).isEqualTo(Status.CONVERGED);
      assertClose(result.last().rates(), values(result, Quantity.OPTIMAL_RATE), 1);
    }
  }

  @Test
  void linksThatCarryTheSameFlowsAreAllCountedInTheRoundTrip() {
    Scenario group =
        yaml(
            """
            links: [{id: a, capacity: 800}, {id: b, capacity: 800}]
            flows:
              - {id: near, path: [a, b], tcp: reno, rtt: 30 ms}
              - {id: far, path: [a, b], tcp: reno, rtt: 90 ms}
            """);

    assertThat(run(group, "method tcp").status()).isEqualTo(Status.CONVERGED);
    assertThat(run(group, "method tcp queue red").status()).isEqualTo(Status.CONVERGED);
  }

  /** With q the queueing delay and e the latecomer's error, 40/q + 40/(q − e) = c and e = 40/c. */
  @Test
  void aLatecomerGetsTheGoldenShare() {
    Scenario scenario =
        yaml(
            """
            links: [{id: L, capacity: 1000, delay: 20 ms}]
            flows:
              - {id: early, path: [L], tcp: fast, backlog: 40}
              - {id: late, path: [L], tcp: fast, backlog: 40, start: 15}
            """);
    double golden = (Math.sqrt(5) - 1) / 2;
    for (String protocol : List.of("fast", "vegas")) {
      Result result = run(scenario, "method tcp protocol " + protocol);

      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertClose(result.last().rates(), new double[] {1000 * (1 - golden), 1000 * golden}, 0.01);
      assertClose(values(result, Quantity.QUEUE), new double[] {40 / (1 - golden)}, 0.01);
    }
  }

  @Test
  void thePredictionFollowsALatecomerThatSeesTheQueueEmpty() {
    Result result =
        run(
            yaml(
                """
                links: [{id: L, capacity: 1000, delay: 20 ms}]
                flows:
                  - {id: early, path: [L], tcp: fast, backlog: 40}
                  - {id: late, path: [L], tcp: fast, backlog: 40, start: 15}
                events: [{at: 30, link: L, capacity: 20000}]
                """),
            "method tcp");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertClose(values(result, Quantity.OPTIMAL_RATE), new double[] {10_000, 10_000}, 1e-4);
  }

  @Test
  void theReferenceCasesGiveTheirStatedAnswers() {
    Result alone = run(Scenarios.read(Shared.path("cases/fast-alone.yaml")), "method tcp");
    Result late = run(Scenarios.read(Shared.path("cases/fast-latecomer.yaml")), "method tcp");
    Result events = run(Scenarios.read(Shared.path("cases/events.yaml")), "method tcp");

    assertThat(alone.last().rates()[0]).isCloseTo(2500, within(0.01));
    assertThat(values(alone, Quantity.QUEUE)[0]).isCloseTo(50, within(0.01));
    assertThat(late.last().rates()).containsExactly(new double[] {955, 1545}, within(0.5));
    assertThat(values(late, Quantity.QUEUE)[0]).isCloseTo(131, within(0.5));
    assertThat(events.last().rates()).containsExactly(new double[] {2, 4}, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Abilene", "Geant2009"})
  void aBackboneSettlesOnItsOwnOptimumWithStatedDefaults(String name) {
    Scenario backbone = Scenarios.read(Shared.path("corpus/zoo-graphml/" + name + ".graphml"));
    Result result = run(backbone, "method tcp");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("assumed fast"));
    assertClose(result.last().rates(), run(backbone, "").last().rates(), 0.01);
  }
}
