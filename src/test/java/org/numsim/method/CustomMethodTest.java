package org.numsim.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.numsim.method.Networks.simulate;
import static org.numsim.method.Networks.threeFlows;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numsim.io.InputException;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Runs;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Status;

class CustomMethodTest {
  private static final String TEXTBOOK = "max(0, price + step * (load - capacity))";

  /** At price q the rates are 1/q and 3/q, up to the cap of 4.4. */
  private static final Network PAIR =
      Networks.oneLink(4, Flow.over("light", "a"), Flow.over("heavy", "a").withWeight(3));

  private static final String DIAMOND =
      """
      links: [{id: u, capacity: 1}, {id: v, capacity: 2}]
      flows: [{id: f, paths: [[u], [v]]}, {id: g, path: [v]}]
      """;

  private static void assertSameIterates(Scenario scenario, Settings gradient) {
    Simulation expected = new Simulation(scenario, gradient);
    Simulation custom =
        new Simulation(scenario, gradient.with("method", "custom").with("rule", TEXTBOOK));
    for (int round = 0; round < 60; round++) {
      assertThat(custom.snapshot().prices()).containsExactly(expected.snapshot().prices());
      assertThat(custom.snapshot().rates()).containsExactly(expected.snapshot().rates());
      expected.step();
      custom.step();
    }
  }

  @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
  void theTextbookRuleIsGradientIterateByIterate(@ForAll long seed) {
    Random random = new Random(seed);
    Scenario scenario =
        new Scenario("test", Networks.random(seed, 4, 6))
            .withEvents(List.of(new Event(20, "l0", 0), new Event(40, "l0", 2)));
    Settings settings =
        Networks.settings("gradient", "average", Average.values()[random.nextInt(4)]);
    for (String more :
        List.of("delay 2", "loss 0.3", "noise 0.1", "update-probability 0.7", "start-price 1")) {
      settings = random.nextBoolean() ? settings.overriddenBy(Runs.settings(more)) : settings;
    }
    assertSameIterates(scenario, settings);
  }

  @Test
  void theTextbookRuleIsGradientWithSeveralPathsAndRandomCapacities() {
    assertSameIterates(Runs.yaml(DIAMOND), Networks.settings("gradient"));
    assertSameIterates(
        Runs.yaml(
            "{links: [{id: a, capacity: {values: [4, 0], probabilities: [0.75, 0.25]}}], flows: [{id: f, path: [a]}]}"),
        Networks.settings("gradient"));
  }

  @ParameterizedTest
  @CsvSource({
    "price + 1, 1.8, 2.8, 3.8",
    "previous + 1, 1.8, 1.8, 2.8",
    "load, 5, 0.8, 5",
    "capacity, 4, 4, 4",
    "flows, 2, 2, 2",
    // The sum of x²/w is 4/q² until the flows reach the cap.
    "sensitivity / 5, 1.25, 0.512, 2.05360611979",
    // The loads are 5, 2 and 8.8.
    "2 * backlog, 2, 0, 9.6",
    "step, 0.25, 0.25, 0.25",
    "t, 1, 2, 3"
  })
  void aLinksVariablesMeanWhatTheDocsSay(String rule, double first, double second, double third) {
    Dynamics run = Networks.start(PAIR, "custom", "rule", rule, "step", 0.25, "start-price", 0.8);
    for (double price : new double[] {first, second, third}) {
      run.step();
      assertThat(run.state().prices()[0]).isCloseTo(price, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rate / 2, 1.875, 0.9375",
    "price, 1.8, 2.8",
    "marginal, 0.8, 3.75",
    "weight, 3, 3",
    "step, 0.25, 0.25",
    "t, 1, 2",
    "100, 4.4, 4.4"
  })
  void aFlowsVariablesMeanWhatTheDocsSay(String rule, double first, double second) {
    Dynamics run =
        Networks.start(
            PAIR,
            "custom",
            "rule",
            "price + 1",
            "rate-rule",
            rule,
            "step",
            0.25,
            "start-price",
            0.8);
    assertThat(run.state().rates()[1]).isCloseTo(3.75, within(1e-12));
    for (double rate : new double[] {first, second}) {
      run.step();
      assertThat(run.state().rates()[1]).isCloseTo(rate, within(1e-12));
    }
  }

  @Test
  void aRateRuleReachesTheOptimum() {
    Result result =
        simulate(threeFlows(), "custom", "rate-rule", "rate * sqrt(marginal / max(price, 1e-9))")
            .run();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()).containsExactly(new double[] {2, 3.2, 4.8}, within(1e-3));
  }

  @Test
  void whatAgentsRememberSurvivesAnEvent() {
    Scenario scenario = new Scenario("test", PAIR).withEvents(List.of(new Event(3, "a", 5)));
    for (String rule : List.of("t", "previous + 1", "backlog")) {
      Settings settings =
          Networks.settings("custom", "rule", rule, "rate-rule", "rate / 2 + t", "rounds", 4);
      Result result = new Simulation(scenario, settings).run();
      // Both rates are 4.4, 3.2, 3.6 and 4.4, and the capacities 4, 4, 4 and 5.
      double price = Map.of("t", 4.0, "previous + 1", 2.0, "backlog", 14.2).get(rule);
      assertThat(result.last().prices()[0]).as(rule).isCloseTo(price, within(1e-12));
    }
    Settings slow = Networks.settings("custom", "rate-rule", "rate / 2 + t / 10", "rounds", 4);
    assertThat(new Simulation(scenario, slow).run().last().rates()[0])
        .isCloseTo(0.8875, within(1e-12));
  }

  @Test
  void aFailedLinkDoesNotDivideByItsCapacity() {
    Scenario scenario =
        new Scenario("test", Networks.twoLinks(2, 1)).withEvents(List.of(new Event(5, "b", 0)));
    Settings settings =
        Networks.settings("custom", "rule", "price * sqrt(load / capacity)", "start-price", 1);
    Result result = new Simulation(scenario, settings).run();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()).containsExactly(new double[] {0, 2, 0}, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rule | 2.5 - t | In round 3, your --rule gave link a the price -0.5, from t = 3. | max(0",
        "rule | load / price | In round 1, your --rule gave link a the price Infinity, from price = 0, load = 8.8. | division",
        "rule | sqrt(5 - t) | In round 6, your --rule gave link a the price NaN, from t = 6. | root",
        "rate-rule | max(0, marginal - 1) | In round 2, your --rate-rule gave flow light the rate Infinity, from marginal = Infinity. | above 0",
        "rate-rule | 2 - weight | In round 1, your --rate-rule gave flow heavy the rate -1, from weight = 3. | max(0"
      })
  void aRuleThatGivesNoUsableNumberIsNamed(
      String setting, String rule, String cause, String remedy) {
    Scenario scenario = new Scenario("test", PAIR).withEvents(List.of(new Event(2, "a", 5)));
    Result result = new Simulation(scenario, Networks.settings("custom", setting, rule)).run();
    assertThat(result.status()).isEqualTo(Status.DIVERGED);
    assertThat(result.advice()).startsWith(cause).contains(remedy);
  }

  @Test
  void aFaultAtTheOptimumIsStillAFault() {
    Result result = simulate(PAIR, "custom", "rule", "1 + sqrt(min(0, 3 - t))", "rounds", 9).run();
    assertThat(result.last().rates()).containsExactly(1, 3);
    assertThat(result.status()).isEqualTo(Status.DIVERGED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"price * load / capacity | 1 | start-price", TEXTBOOK + " | 2 | step"})
  void theAdviceWorks(String rule, double step, String setting) {
    Result stuck = simulate(PAIR, "custom", "rule", rule, "step", step, "max-rounds", 200).run();
    assertThat(stuck.advice()).contains("Try --" + setting).doesNotContain("stable limit");
    String value = stuck.advice().replaceAll(".*Try --\\S+ ([^, ]*).*", "$1");
    assertThat(simulate(PAIR, "custom", "rule", rule, setting, value).run().status())
        .isEqualTo(Status.CONVERGED);
  }

  @Test
  void aStepThatNoFormulaUsesIsReported() {
    Result result = simulate(PAIR, "custom", "rule", "1", "step", 0.1).run();
    assertThat(result.warnings()).containsExactly("--step has no effect on custom");
    assertThat(result.parameters()).isEmpty();
  }

  @Test
  void aRuleChoosesCustomUnlessAnotherMethodIsNamed() {
    Settings rule = Runs.settings("rule t");
    Settings gradient = Runs.settings("method gradient");
    assertThat(rule.method().name()).isEqualTo("custom");
    assertThat(gradient.overriddenBy(rule).method().name()).isEqualTo("custom");
    assertThat(rule.overriddenBy(gradient)).isEqualTo(gradient);
    assertThat(Runs.settings("rule t method gradient").unused()).containsExactly("rule");
    assertThat(Runs.settings("method gradient rule t").unused()).containsExactly("rule");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"adaptive", "scaled", "gradient", "drift-plus-penalty", "fista", "primal"})
  void everyLinkAgentStartsAtTheStartPrice(String method) {
    assertThat(Networks.start(threeFlows(), method, "start-price", 0.25).state().prices())
        .containsExactly(new double[] {0.25, 0.25, 0.25}, within(1e-15));
    for (double price : new double[] {0, 3}) {
      assertThat(simulate(threeFlows(), method, "start-price", price).run().last().rates())
          .containsExactly(
              new double[] {2, 3.2, 4.8}, within(method.equals("primal") ? 0.3 : 1e-3));
    }
  }

  @Test
  void aCentralisedMethodIgnoresTheStartPriceAndSaysSo() {
    Simulation run = simulate(threeFlows(), "newton", "start-price", 7);
    assertThat(run.snapshot().prices()).doesNotContain(7);
    assertThat(run.run().warnings()).anyMatch(text -> text.startsWith("--start-price has no"));
  }

  @Test
  void whatNeedsOnePathIsRefusedWithSeveral() {
    for (String words : List.of("rule flows", "rule sensitivity", "rate-rule rate")) {
      assertThatThrownBy(() -> Runs.run(Runs.yaml(DIAMOND), words))
          .isInstanceOf(RefusedException.class)
          .hasMessageContaining("one path");
    }
  }

  @Test
  void aBadFormulaGetsFileLineColumnAndASuggestion() {
    assertThatThrownBy(() -> Runs.yaml(DIAMOND + "settings: {rule: 'price + capcity'}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test.yaml", "3", "rule: column 9", "'capacity'");
    assertThatThrownBy(() -> Runs.yaml(DIAMOND + "settings: {rule: max(0, price)}"))
        .hasMessageContaining("quotes");
  }
}
