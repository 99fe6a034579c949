package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.simulation.Runs.run;
import static org.numsim.simulation.Runs.verdictCase;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.Shared;
import org.numsim.io.Scenarios;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.simulation.Optimality;
import org.numsim.simulation.Result;
import org.numsim.simulation.Status;

/** Networks whose prices differ by many decades, or whose links share nearly all their traffic. */
class IllConditionedTest {
  /** Capacities and weights over six decades. */
  private static Scenario spread(long seed, double alpha) {
    Random random = new Random(seed);
    Network even = Networks.random(seed, 2 + random.nextInt(11), 2 + random.nextInt(30));
    List<Link> links = new ArrayList<>();
    even.links().forEach(link -> links.add(new Link(link.id(), sixDecades(random))));
    List<Flow> flows = new ArrayList<>();
    even.flows().forEach(flow -> flows.add(flow.withWeight(sixDecades(random))));
    return new Scenario("spread", Network.of(links, flows).withAlpha(alpha));
  }

  private static double sixDecades(Random random) {
    return Math.pow(10, random.nextDouble(6));
  }

  /** Runs it, checks the optimality conditions and gives the rates. */
  private static double[] solved(Scenario scenario, String words) {
    Result result = run(scenario, words);
    assertThat(result.status()).as(result.advice()).isEqualTo(Status.CONVERGED);
    Optimality.assertHolds(result.last());
    return result.last().rates();
  }

  @Property(tries = 150, seed = "41")
  void newtonNeedsFewRoundsOverSixDecades(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 10) double alpha) {
    solved(spread(seed, alpha), "method newton max-rounds 100");
  }

  @Property(tries = 100, seed = "42")
  void multipliersFindEveryRateOverSixDecades(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 10) double alpha) {
    solved(spread(seed, alpha), "method multipliers max-rounds 500");
  }

  @ParameterizedTest
  @ValueSource(strings = {"newton", "multipliers"})
  void pricesFarBelowTheInitialOnesAreFound(String method) {
    double[] rates = solved(verdictCase("large-alpha"), "max-rounds 60 method " + method);

    // Link a gives s1 to s3 a total of 9.3903, so c leaves 50.6097 and b leaves 60.
    assertThat(rates[4]).isCloseTo(60, withinPercentage(0.01));
    assertThat(rates[5]).isCloseTo(50.6097, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"newton, 4", "newton, 10", "multipliers, 5", "multipliers, 10"})
  void marwanNeedsFewRoundsAtALargeAlpha(String method, int alpha) {
    Scenario marwan = Scenarios.read(Shared.path("corpus/zoo-graphml/Marwan.graphml"));
    solved(marwan, "max-rounds 60 method " + method + " alpha " + alpha);
  }

  @ParameterizedTest
  @CsvSource({"delay 2, 20000", "loss 0.5, 40000", "update-probability 0.5, 40000"})
  void adaptiveKeepsItsMomentumWhenNewsIsOld(String signalling, int rounds) {
    double[] rates = solved(verdictCase("delay"), signalling + " max-rounds " + rounds);

    // The small flows get x each, where 10 (100 − x)^−0.1 = (1 + 3) x^−0.1.
    double each = 100 / (1 + Math.pow(2.5, 10));
    assertThat(rates[1]).isCloseTo(each, withinPercentage(0.1));
    assertThat(rates[2]).isCloseTo(each, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.01", "1e8"})
  void multipliersAdviseAPenaltyThatWorks(String penalty) {
    Scenario scenario = verdictCase("large-alpha");
    String words = "method multipliers max-rounds 100 penalty ";
    String advice = run(scenario, words + penalty).advice();

    assertThat(advice).contains("--penalty");
    solved(scenario, words + advice.replaceAll(".*--penalty (\\d+).*", "$1"));
  }

  @Test
  void theRoundedDefaultStepKeepsTheMomentum() {
    // The advice gives the default step, 1/7, as 0.143.
    solved(verdictCase("delay"), "delay 3 step 0.143 max-rounds 40000");
  }

  @Test
  void newtonReleasesAFlowFromItsBoundBesideAMuchLighterOne() {
    Network network =
        Networks.oneLink(
            10,
            Flow.over("heavy", "a").withWeight(1e6).withBounds(0, 9.99999),
            Flow.over("light", "a").withWeight(2));
    double[] rates = solved(new Scenario("bound", network), "method newton max-rounds 100");

    assertThat(rates[1]).isCloseTo(20 / (1e6 + 2), withinPercentage(0.1));
  }
}
