package org.numsim.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.settings;
import static org.numsim.simulation.Runs.verdictCase;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.numsim.method.Average;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.optimum.ExactOptimum;
import org.numsim.optimum.WideNetworks;

/** "Converged" means that every rate is right, or else a warning names those that are not. */
class RightRatesTest {
  @Test
  void aRunGoesOnUntilItsLightFlowsAreRight() {
    Result result = run(verdictCase("tiny-flows"), "");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.last().rates()[1]).isCloseTo(2.56e-4, withinPercentage(0.1));
    assertThat(result.last().rates()[2]).isCloseTo(2.56e-4, withinPercentage(0.1));
  }

  @Test
  void soDoesASolve() {
    Result result = Solving.solve(verdictCase("tiny-flows"), settings("alpha 0.2"), Progress.NONE);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()[1]).isCloseTo(1.024e-5, withinPercentage(0.1));
    assertThat(result.last().rates()[2]).isCloseTo(1.024e-5, withinPercentage(0.1));
  }

  @Test
  void aRunThatIsCutShortNamesTheFlowsAndAToleranceThatSettlesThem() {
    Scenario scenario = verdictCase("tiny-flows");

    Result cut = run(scenario, "alpha 0.2 rounds 100");

    assertThat(cut.status()).isEqualTo(Status.CONVERGED);
    assertThat(cut.warnings()).singleElement().asString().contains("'left'", "'right'");
    assertThat(cut.warnings().get(0)).doesNotContain("'big'");
    Matcher advised = Pattern.compile("--(tolerance \\S+)").matcher(cut.warnings().get(0));
    assertThat(advised.find()).isTrue();
    Result finer = run(scenario, "alpha 0.2 " + advised.group(1));
    assertThat(finer.status()).isEqualTo(Status.CONVERGED);
    assertThat(finer.warnings()).isEmpty();
    assertThat(finer.last().rates()[1]).isCloseTo(1.024e-5, withinPercentage(0.1));
  }

  @Test
  void aRunGivesUpOnFlowsThatDoNotImprove() {
    Result result = run(verdictCase("tiny-flows"), "alpha 0.05");

    assertThat(result.last().round()).isLessThan(5000);
    assertThat(result.warnings()).singleElement().asString().contains("'right'", "solve finds");
  }

  @Test
  void anAverageIsCertifiedOnlyWhenItsLightFlowIsRight() {
    String words = "method fista average weighted tolerance 1e-3 max-rounds 200000";

    Result result = run(verdictCase("average"), words);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()[1]).isCloseTo(100 / 10001.0, withinPercentage(0.2));
  }

  @Test
  void anyOfManyOptimaIsRightAtAlphaZero() {
    Scenario tie =
        Runs.yaml(
            """
            links: [{id: a, capacity: 10}, {id: b, capacity: 7}, {id: c, capacity: 90}]
            flows: [{id: f, path: [a, b]}, {id: g, path: [a, c]}, {id: h, path: [a]}]
            """);

    Result result = run(tie, "method multipliers alpha 0");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.last().certificate().utility()).isCloseTo(10, withinPercentage(1e-3));
  }

  @Property(seed = "103", tries = 16, shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void noMethodOrAverageConvergesToAWrongRateInSilence(@ForAll long seed) {
    Network network = WideNetworks.of(seed, 3);
    double[] exact = ExactOptimum.rates(network);
    for (Method method : Methods.ALL) {
      boolean takesNoAverage = method.inSeconds() || method.reportsAverages();
      for (Average average : takesNoAverage ? new Average[0] : Average.values()) {
        int rounds = method.centralised() ? 150 : 1500;
        check(network, exact, "method %s average %s".formatted(method.name(), average), rounds);
      }
    }
    Statistics.coverage(runs -> runs.check("right").count(count -> count >= 60));
  }

  @Property(seed = "104", tries = 60, shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void norDoesTheDefaultMethodOnLargerNetworks(@ForAll long seed) {
    Network network = WideNetworks.of(seed, 6);
    check(network, ExactOptimum.rates(network), "", 10_000);
    Statistics.coverage(
        runs -> {
          runs.check("right").percentage(percent -> percent >= 70);
          runs.check("warned").count(count -> count > 0);
        });
  }

  /**
   * Unlike {@code max-rounds}, this leaves a slow run unfinished, so it needs no trials of advice.
   */
  private static Result after(int rounds, Network network, String words) {
    Simulation run = new Simulation(new Scenario("wide", network), settings(words));
    while (!run.finished() && run.snapshot().round() < rounds) {
      run.step();
    }
    return run.result();
  }

  private static void check(Network network, double[] exact, String words, int rounds) {
    Result result;
    try {
      result = after(rounds, network, words);
    } catch (RefusedException e) {
      Statistics.collect("refused");
      return;
    }
    List<String> warnings = result.warnings();
    if (result.status() != Status.CONVERGED) {
      Statistics.collect("not converged");
    } else if (warnings.stream().anyMatch(warning -> warning.contains("uncertain"))) {
      Statistics.collect("warned");
    } else {
      Statistics.collect("right");
      for (int flow = 0; flow < exact.length; flow++) {
        assertThat(result.last().rates()[flow])
            .as("%s, flow %d", words, flow)
            .isCloseTo(exact[flow], withinPercentage(0.1));
      }
    }
  }
}
