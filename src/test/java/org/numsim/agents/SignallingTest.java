package org.numsim.agents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.simulation.Runs.line;
import static org.numsim.simulation.Runs.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.numsim.Shared;
import org.numsim.io.Scenarios;
import org.numsim.method.Quantity;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Scenario;
import org.numsim.simulation.Optimality;
import org.numsim.simulation.Result;
import org.numsim.simulation.Runs;
import org.numsim.simulation.Status;
import org.numsim.simulation.Trace;

class SignallingTest {
  @Property(tries = 40, seed = "31")
  void theDefaultMethodConvergesUnderDelayLossAndAsynchrony(
      @ForAll long seed,
      @ForAll @IntRange(max = 20) int delay,
      @ForAll @DoubleRange(max = 0.8) double loss,
      @ForAll @DoubleRange(min = 0.1, max = 1) double awake) {
    String words = "delay " + delay + " loss " + loss + " update-probability " + awake;
    Result result = run(Runs.random(seed, 1, 1), words);

    assertThat(result.status()).as(result.advice()).isEqualTo(Status.CONVERGED);
    Optimality.assertHolds(result.last());
  }

  @Property(tries = 30, seed = "32")
  void itAlsoConvergesThroughFailuresAndArrivals(
      @ForAll long seed,
      @ForAll @IntRange(max = 8) int delay,
      @ForAll @DoubleRange(max = 0.5) double loss) {
    Scenario plain = Runs.random(seed, 1, 1);
    List<Flow> flows = new ArrayList<>(plain.network().flows());
    flows.add(Flow.between("late", "n0", "n1").withLifetime(35, Double.POSITIVE_INFINITY));
    flows.add(Flow.over("stranded", "L0"));
    List<Event> events =
        List.of(new Event(20, "L1", 0), new Event(90, "L1", 3), new Event(150, "L0", 0));
    Scenario eventful = plain.withNetwork(plain.network().withFlows(flows)).withEvents(events);
    Result result = run(eventful, "update-probability 0.7 delay " + delay + " loss " + loss);

    assertThat(result.status()).as(result.advice()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()[flows.size() - 1]).isZero();
    assertThat(result.last().rates()[flows.size() - 2]).isPositive();
    Optimality.assertHolds(result.last());
  }

  /** The two ages of news add up, which matters most when they are equal. */
  @Property(tries = 15, seed = "33")
  void itConvergesWhenLossAgesNewsAsMuchAsDelayDoes(@ForAll long seed) {
    Result result = run(Runs.random(seed, 1, 1), "delay 4 loss 0.8 max-rounds 10000");

    assertThat(result.status()).as(result.advice()).isEqualTo(Status.CONVERGED);
    Optimality.assertHolds(result.last());
  }

  @Test
  void aFlowAnswersThePriceOfExactlyTheDelayAgo() {
    Trace trace = run(line(1, 1), "method gradient step 0.7 delay 4 rounds 40").trace();
    double[] prices = trace.column(Quantity.PRICE, trace.links().get(0));
    double[] rates = trace.column(Quantity.RATE, trace.flows().get(0));

    for (int t = 4; t < 40; t++) {
      assertThat(rates[t]).isEqualTo(Math.min(1 / prices[t - 4], 1.1));
      assertThat(prices[t + 1]).isEqualTo(Math.max(prices[t] + 0.7 * (2 * rates[t - 4] - 1), 0));
    }
  }

  @Test
  void anAgentActsAsOftenAsItsUpdateProbabilitySays() {
    String words = "method gradient step 1e-4 update-probability 0.3 rounds 1000";
    Trace trace = run(line(1, 1), words).trace();
    double[] prices = trace.column(Quantity.PRICE, trace.links().get(0));

    assertThat(Arrays.stream(prices).distinct().count()).isBetween(250L, 350L);
  }

  @Test
  void theSeedFixesEveryDraw() {
    Scenario scenario = Runs.random(5, 1, 1);
    String words = "delay 2 loss 0.3 update-probability 0.5 noise 0.01 rounds 200 seed ";

    assertThat(run(scenario, words + 7).last().rates())
        .isEqualTo(run(scenario, words + 7).last().rates())
        .isNotEqualTo(run(scenario, words + 8).last().rates());
  }

  @Test
  void abileneConvergesWithLongDelayAndHeavyLoss() {
    Scenario abilene = Scenarios.read(Shared.path("corpus/zoo-graphml/Abilene.graphml"));
    Result result = run(abilene, "delay 20 loss 0.3");

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    Optimality.assertHolds(result.last());
  }

  /**
   * With gain 1 a lone link takes on the whole of each misreading, so its load is off by as much.
   */
  @Test
  void underNoiseTheVerdictGivesTheErrorFloor() {
    Result result = run(line(1, 1), "noise 0.02");
    Matcher floor = Pattern.compile("floor is about ([\\d.]+),").matcher(result.advice());

    assertThat(result.status()).isEqualTo(Status.OSCILLATING);
    assertThat(result.last().round()).isLessThan(10_000);
    assertThat(floor.find()).isTrue();
    double meanDeviation = 0.02 * Math.sqrt(2 / Math.PI);
    assertThat(Double.parseDouble(floor.group(1)))
        .isBetween(0.8 * meanDeviation, 1.2 * meanDeviation);
  }

  @Test
  void underNoiseALuckyRoundIsNotConvergence() {
    String words = "noise 0.02 tolerance 0.01";
    Result result = run(line(1, 1), words);
    Trace.Sample lucky =
        result.trace().samples().stream()
            .filter(s -> s.round() > 60 && s.gap() < 0.01 && s.residual() < 0.01)
            .findFirst()
            .orElseThrow();

    assertThat(result.status()).isEqualTo(Status.OSCILLATING);
    assertThat(run(line(1, 1), words + " rounds " + lucky.round()).status())
        .isEqualTo(Status.OSCILLATING);
    assertThat(run(line(1, 1), "noise 0.02 tolerance 0.2").status()).isEqualTo(Status.CONVERGED);
  }
}
