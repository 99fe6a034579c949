package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Following.lateError;
import static org.numsim.simulation.Following.tips;
import static org.numsim.simulation.Runs.line;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.verdictCase;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.network.Scenario;
import org.numsim.simulation.Following.Tip;

/** Advice is tested by following it. */
class AdviceTest {
  /** Follows every recommendation, checks that it ends better, and gives the first one's result. */
  private static Result follow(Result given) {
    List<Tip> tips = tips(given);
    assertThat(tips).as("%s: %s", given.settings(), given.advice()).isNotEmpty();
    return tips.stream().map(tip -> follow(given, tip)).toList().get(0);
  }

  private static Result follow(Result given, Tip tip) {
    Result next = new Simulation(given.scenario(), tip.settings()).run();
    String story = given.settings() + ": " + given.advice();
    boolean canConverge =
        tip.settings().signalling().noise() == 0 && !next.method().equals("primal");
    if (tip.promisesConvergence() || (tip.namesAStep() && canConverge)) {
      assertThat(next.status()).as(story).isEqualTo(Status.CONVERGED);
    } else if (next.status() != Status.CONVERGED) {
      assertThat(lateError(next)).as(story).isLessThan(lateError(given));
    }
    return next;
  }

  @Property(seed = "10", tries = 8, shrinking = ShrinkingMode.OFF)
  void whatIsRecommendedEndsBetter(@ForAll long seed) {
    Random random = new Random(seed);
    for (Method method : Methods.ALL) {
      // Time averages only come near the optimum. BackpressureTest follows their advice.
      if (!method.inSeconds() && !method.reportsAverages()) {
        Result result = run(Following.network(random), Following.trouble(method.name(), random));
        if (result.status() != Status.CONVERGED) {
          follow(result);
        }
      }
    }
  }

  @Test
  void aStepIsAdvisedThatConvergesFromAColdStart() {
    Scenario scenario = verdictCase("advised-step");
    Result result = run(scenario, "method fista step 0.1 max-rounds 5000");

    assertThat(tips(result).get(0).text()).startsWith("--step");
    Result next = follow(result);
    assertThat(next.method()).isEqualTo("fista");
    assertThat(next.last().rates()[0]).isCloseTo(5, withinPercentage(0.01));
  }

  @Test
  void aTransientUnderNoiseIsNotAFloor() {
    Result result = run(verdictCase("noise-floor"), "method gradient noise 0.05 rounds 500");

    assertThat(result.status()).isEqualTo(Status.SLOW);
    assertThat(result.advice()).doesNotContain("--step", "floor");
    Result longer = follow(result);
    assertThat(longer.status()).isEqualTo(Status.OSCILLATING);
    assertThat(longer.advice()).contains("error floor");
    assertThat(lateError(follow(longer))).isLessThan(0.0051 / 2);
    // The error wanders slowly here, so only a long run measures its floor well. The Lyapunov
    // equation of the price update, linearised at the optimum, gives a mean error of 0.0051.
    String advice = run(result.scenario(), "method gradient noise 0.05 rounds 40000").advice();
    double floor = Double.parseDouble(advice.replaceAll(".*floor is about ([^,]*),.*", "$1"));
    assertThat(floor).isCloseTo(0.0051, withinPercentage(10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"running", "weighted"})
  void anAverageThatLagsIsBlamedAndNotTheStep(String average) {
    Result result =
        run(verdictCase("noise-floor"), "method gradient rounds 5000 average " + average);

    assertThat(result.advice()).contains(average + " average lags").doesNotContain("step");
    assertThat(follow(result).status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void aTrialGoesThroughTheEvents() {
    Scenario shrinking =
        Runs.yaml(
            """
            links: [{id: pipe, capacity: 100}]
            flows: [{id: a, path: [pipe]}, {id: b, path: [pipe]}]
            events: [{at: 300, link: pipe, capacity: 10}]
            """);
    Result next = follow(run(shrinking, "method gradient step 0.1 max-rounds 600"));

    assertThat(next.last().rates()[0]).isCloseTo(5, withinPercentage(0.01));
  }

  @Test
  void ratesThatAHugeStepHasChokedAreNotCalledSettled() {
    Result result = run(line(2, 1), "method primal stiffness 1 step 1000 max-rounds 200");

    assertThat(result.advice()).doesNotContain("has settled");
    follow(result);
  }

  @Test
  void aNetworkTooLargeForTrialsIsGivenNoUntriedStep() {
    Result result = run(line(12_000, 1), "method gradient step 1000 max-rounds 3");

    assertThat(result.advice()).contains("too large for trial runs", "--method adaptive");
    assertThat(tips(result)).allMatch(tip -> tip.settings().method().name().equals("adaptive"));
  }

  @Test
  void aRunThatIsUnderWayGetsNoRemedy() {
    Simulation simulation = new Simulation(line(5, 1), Runs.settings("method gradient step 1e-4"));
    simulation.step();

    assertThat(simulation.result().advice()).endsWith("The run has not finished.");
  }
}
