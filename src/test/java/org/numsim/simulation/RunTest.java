package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.simulation.Runs.line;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.yaml;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.Shared;
import org.numsim.io.Scenarios;
import org.numsim.method.Quantity;
import org.numsim.network.Scenario;
import org.numsim.simulation.Trace.Sample;
import org.numsim.simulation.convergence.Divergence;

class RunTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1, 2, 10})
  void theLongFlowOnALineGetsItsClosedFormShare(double alpha) {
    Result result = run(line(4, 1), "alpha " + alpha);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()[0]).isCloseTo(1 / (1 + Math.pow(4, 1 / alpha)), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "three-flows, 2 3.2 4.8, 0.5 0 0.125",
    "two-links, 0.422650 1.577350 0.577350, 0.633975 1.732051",
    "line, 0.166667 0.833333 0.833333 0.833333 0.833333 0.833333, 1.2 1.2 1.2 1.2 1.2",
    "bounds, 4 2 1.333333 2.666667, 0.75 0",
    "twin-bottlenecks, 1 3, 0.5 0.5",
    "events, 2 4, 0.5"
  })
  void theReferenceCasesGiveTheirStatedAnswers(String name, String rates, String prices) {
    Result result = run(Scenarios.read(Shared.path("cases/" + name + ".yaml")), "");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()).containsExactly(numbers(rates), within(5e-5));
    assertThat(result.last().prices()).containsExactly(numbers(prices), within(5e-5));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void theReferenceInfeasibleCaseNamesItsLink() {
    Result result = run(Scenarios.read(Shared.path("cases/infeasible.yaml")), "");

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.advice()).contains("'narrow' need 6 and it has 5");
  }

  @Test
  void geantConvergesWithinSixtyRounds() {
    Result result = run(Scenarios.read(Shared.path("corpus/zoo-graphml/Geant2009.graphml")), "");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().round()).isLessThanOrEqualTo(60);
    Optimality.assertHolds(result.last());
  }

  @Property(tries = 100, seed = "11")
  void aConvergedRunMeetsTheOptimalityConditions(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.25, max = 10) double alpha) {
    Result result = run(Runs.random(seed, 1, 1), "alpha " + alpha);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    Optimality.assertHolds(result.last());
  }

  @Property(tries = 60, seed = "12")
  void unitsChangeNeitherTheSharesNorTheRoundCount(@ForAll long seed, @ForAll boolean capacities) {
    double scale = capacities ? 1e9 : 1;
    Snapshot plain = run(Runs.random(seed, 1, 1), "").last();
    Snapshot scaled = run(Runs.random(seed, scale, capacities ? 1 : 1e-6), "").last();

    assertThat(scaled.round()).isCloseTo(plain.round(), within(2L));
    for (int flow = 0; flow < plain.rates().length; flow++) {
      assertThat(scaled.rates()[flow] / scale / plain.rates()[flow]).isCloseTo(1, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{links: [{id: a, capacity: 9}, {id: idle, capacity: 1}], flows: [{path: [a], max: 2}]}",
        "{links: [{id: a, capacity: 9}], flows: [{path: [a], start: 5, stop: 15}]}",
        "{links: [{id: a, capacity: 9}], flows: [{path: [a]}], events: [{at: 0, link: a, capacity: 0}]}",
        "{alpha: 10, links: [{id: a, capacity: 1e9}, {id: b, capacity: 4e10}], flows: [{id: x, path: [a, b]}, {id: y, path: [b]}]}"
      })
  void degenerateNetworksConvergeWithNoNaN(String text) {
    for (String settings : new String[] {"", "method scaled", "delay 2 loss 0.2", "method tcp"}) {
      Result result = run(yaml(text), settings);

      assertThat(result.status()).as(settings).isEqualTo(Status.CONVERGED);
      for (Sample sample : result.trace().samples()) {
        assertThat(sample.utility() + sample.gap() + sample.residual()).as(settings).isNotNaN();
        assertThat(Divergence.total(sample.values().get(Quantity.RATE))).isFinite();
        assertThat(Divergence.total(sample.values().get(Quantity.PRICE))).isFinite();
      }
    }
  }

  @Test
  void askedForRoundsAllRunEvenAfterConvergence() {
    assertThat(run(line(2, 1), "rounds 300").last().round()).isEqualTo(300);
    assertThat(run(line(2, 1), "rounds 0").trace().samples()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"running, 0", "sliding, 20"})
  void anAverageIsTheMeanOfItsIterates(String average, int from) {
    Scenario scenario = line(3, 1);
    String noisy = "method gradient noise 0.1 loss 0.2 rounds 40";
    Trace plain = run(scenario, noisy).trace();
    double[] iterates = plain.column(Quantity.RATE, plain.flows().get(0));

    assertThat(run(scenario, noisy + " average " + average).last().rates()[0])
        .isCloseTo(Arrays.stream(iterates, from, 40).average().orElseThrow(), within(1e-12));
  }
}
