package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.method.Networks.oneLink;
import static org.numsim.method.Networks.threeFlows;
import static org.numsim.method.Networks.twoLinks;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.network.AlphaFair;
import org.numsim.network.Arctangent;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Status;

/** What every method must do with no options, on problems whose optimum has a closed form. */
abstract class MethodContract {
  private static final double ROOT_3 = Math.sqrt(3);

  final String method;

  MethodContract(String method) {
    this.method = method;
  }

  /** How close its rates come. A gap of 1e-6 alone promises only about its square root. */
  double percent() {
    return 0.01;
  }

  List<Status> outcomes() {
    return List.of(Status.CONVERGED);
  }

  Result reaches(Network network, double... rates) {
    return reaches(new Scenario("test", network), rates);
  }

  private Result reaches(Scenario scenario, double... rates) {
    Result result =
        new Simulation(scenario, Networks.settings(method))
            .run(
                now -> {
                  assertThat(Arrays.stream(now.prices()).allMatch(price -> price >= 0)).isTrue();
                  return true;
                });
    assertThat(result.status()).as("%s", result.advice()).isIn(outcomes());
    assertThat(result.last().rates()).hasSameSizeAs(rates);
    for (int flow = 0; flow < rates.length; flow++) {
      assertThat(result.last().rates()[flow]).isCloseTo(rates[flow], withinPercentage(percent()));
    }
    return result;
  }

  @Test
  void solvesThePapersExample() {
    double[] prices = reaches(threeFlows(), 2, 3.2, 4.8).last().prices();
    assertThat(prices[0]).isCloseTo(0.5, withinPercentage(5 * percent()));
    assertThat(prices[1]).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e9})
  void needsNoTuningInAnyUnit(double unit) {
    reaches(
        twoLinks(2 * unit, unit), unit * (1 - 1 / ROOT_3), unit * (1 + 1 / ROOT_3), unit / ROOT_3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 4})
  void solvesOtherAlphas(double alpha) {
    // The long flow pays twice the short ones' price, so it gets 2^(−1/α) of their rate.
    double each = 3 / (1 + Math.pow(2, -1 / alpha));
    reaches(twoLinks(3, 3).withAlpha(alpha), 3 - each, each, each);
  }

  @Test
  void keepsRateBounds() {
    reaches(
        oneLink(
            10,
            Flow.over("capped", "a").withBounds(0, 1),
            Flow.over("floored", "a").withBounds(6, 9),
            Flow.over("free", "a")),
        1,
        6,
        3);
  }

  @Test
  void mixesAlphas() {
    // At a price of 1/4, 1/x gives 4 and 1/x² gives 2.
    reaches(
        oneLink(6, Flow.over("one", "a"), Flow.over("two", "a").withUtility(new AlphaFair(1, 2))),
        4,
        2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 3, 30})
  void solvesRenoUtilities(double capacity) {
    // Equal marginals make each rate proportional to its knee.
    reaches(
        oneLink(
            capacity,
            Flow.over("far", "a").withUtility(new Arctangent(1)),
            Flow.over("near", "a").withUtility(new Arctangent(2))),
        capacity / 3,
        2 * capacity / 3);
  }

  @Test
  void leavesIdleAndFailedLinksFree() {
    Network network =
        Network.of(
                List.of(new Link("idle", 5), new Link("down", 0), new Link("a", 4)),
                List.of(Flow.over("cut", "down", "a"), Flow.over("p", "a"), Flow.over("q", "a")))
            .withAlpha(2);
    assertThat(reaches(network, 0, 2, 2).last().prices()).startsWith(0, 0);
  }

  @Test
  void waitsForTheFirstFlowAndFollowsChanges() {
    Network network =
        oneLink(
            4,
            Flow.over("stays", "a").withLifetime(5, Double.POSITIVE_INFINITY),
            Flow.over("leaves", "a").withLifetime(10, 40),
            Flow.over("late", "a").withWeight(2).withLifetime(60, Double.POSITIVE_INFINITY));
    reaches(new Scenario("test", network).withEvents(List.of(new Event(80, "a", 9))), 3, 0, 6);
  }

  @Test
  void goesOnFromWhereItStood() {
    Simulation run = Networks.simulate(threeFlows(), method);
    Result first = run.run();
    run.change(first.scenario(), first.settings(), "nothing");
    assertThat(run.snapshot().prices()[0])
        .isCloseTo(first.last().prices()[0], withinPercentage(0.1));
  }

  @Test
  void repeatsBitForBit() {
    Network network = Networks.random(1, 5, 8);
    Result one = Networks.simulate(network, method, "rounds", 20, "average", "sliding").run();
    Result other = Networks.simulate(network, method, "rounds", 20, "average", "sliding").run();
    assertThat(one.last().rates()).containsExactly(other.last().rates());
  }

  @Test
  void saysWhyItStoppedShort() {
    Result result = Networks.simulate(threeFlows(), method, "max-rounds", 1).run();
    assertThat(result.status()).isEqualTo(Status.SLOW);
    assertThat(result.advice()).contains("after 1 round");
  }

  @Test
  void reportsMinimumsThatDoNotFit() {
    Network network = oneLink(1, Flow.over("greedy", "a").withBounds(3, 4));
    assertThat(Networks.simulate(network, method).run().status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void meetsLinearUtilities() {
    assertThatThrownBy(() -> Networks.start(threeFlows().withAlpha(0), method))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll(method, "alpha 0", "multipliers");
  }
}
