package org.numsim.chart.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.numsim.chart.Item;
import org.numsim.formula.FormulaUtility;
import org.numsim.method.Settings;
import org.numsim.network.Arctangent;
import org.numsim.network.Network;
import org.numsim.network.Scenario;
import org.numsim.simulation.Runs;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;

class RoundArithmeticTest {
  private static final String LINE =
      """
      links:
        - {id: a, capacity: 10}
        - {id: b, capacity: 4}
      flows:
        - {id: long, path: [a, b], weight: 2}
        - {id: left, path: [a]}
        - {id: right, path: [b]}
      """;

  private static final List<String> METHODS =
      List.of(
          "gradient",
          "gradient step 0.002 start-price 1",
          "scaled",
          "scaled step 1.5",
          "adaptive",
          "fista",
          "fista step 0.001",
          "tseng",
          "drift-plus-penalty",
          "primal",
          "backpressure",
          "custom step 0.001 rule max(0,price+step*(load-capacity)+1e-5*backlog/t)",
          "custom rule max(0.001,price*exp(-1+load/(load+capacity)*2)+sensitivity*0) rate-rule rate*(marginal/(price+marginal)+0.5)",
          "gradient paths 3",
          "gradient paths any step 0.01",
          "adaptive paths 3",
          "adaptive paths any",
          "backpressure paths 1",
          "backpressure paths 2");

  private static final List<String> SIGNALLING =
      List.of(
          "",
          "",
          "delay 2",
          "loss 0.3",
          "noise 0.05",
          "delay 1 loss 0.1 update-probability 0.6 noise 0.01");

  /** A calculation as it is shown. {@code numbers} is empty if it has no line with numbers. */
  private record ShownStep(String symbol, String numbers, String result) {
    BigDecimal value() {
      return new BigDecimal(result.substring(2).replace('−', '-'));
    }

    /** Zeros at the end are not written, but a result has at least four digits. */
    void assertRoundsFrom(double exact, String where) {
      BigDecimal rounded =
          new BigDecimal(exact)
              .round(new MathContext(Math.max(4, value().stripTrailingZeros().precision())));
      assertEquals(
          0, rounded.compareTo(value()), () -> this + " against " + exact + " in " + where);
    }
  }

  private static List<ShownStep> steps(Snapshot now, Item item) {
    List<ShownStep> steps = new ArrayList<>();
    String symbol = "";
    String numbers = "";
    for (MathLine line : RoundArithmetic.of(now, item)) {
      if (!line.lead().isEmpty()) {
        symbol = line.lead();
        numbers = "";
      }
      if (line.role() == MathLine.LineRole.RESULT) {
        steps.add(new ShownStep(symbol, numbers, line.text()));
      } else if (line.isFormula() && line.lead().isEmpty()) {
        numbers = line.text().substring(2);
      }
    }
    return steps;
  }

  private static Scenario withUtilities(Scenario scenario, int kind) {
    Network network = scenario.network();
    FormulaUtility formula = FormulaUtility.of("log(1 + x)");
    return scenario.withNetwork(
        switch (kind) {
          case 0 -> network.withAlpha(2);
          case 1 -> network.withAlpha(0.5);
          case 2 ->
              network.withFlows(
                  network.flows().stream().map(flow -> flow.withBounds(0.01, 2)).toList());
          case 3 ->
              network.withUtilities(
                  flow -> flow % 2 == 0 ? formula.withWeight(flow + 1) : new Arctangent(2));
          default -> network;
        });
  }

  @Property(
      tries = 150,
      seed = "16",
      shrinking = ShrinkingMode.OFF,
      generation = GenerationMode.RANDOMIZED)
  void aCalculatorGivesTheShownDigitsAndTheyAreTheRuns(@ForAll long seed) {
    Random random = new Random(seed);
    String method = METHODS.get(random.nextInt(METHODS.size()));
    String words =
        "method %s average %s %s"
            .formatted(
                method,
                List.of("none", "none", "running", "sliding", "weighted").get(random.nextInt(5)),
                SIGNALLING.get(random.nextInt(SIGNALLING.size())));
    Scenario scenario =
        withUtilities(Runs.random(seed, 1, 1), random.nextInt(method.contains("paths") ? 3 : 6));
    Simulation run = new Simulation(scenario, Runs.settings(words));
    List<Snapshot> kept = new ArrayList<>();
    for (int round = 1; round <= 60 && !run.diverged(); round++) {
      run.step();
      if (!run.diverged() && (round <= 2 || random.nextInt(25) == 0)) {
        kept.add(run.explainedSnapshot());
      }
    }
    // They are read after the run has gone on, as when the user steps back.
    kept.forEach(now -> checkEveryAgent(now, words + ", seed " + seed + ", round " + now.round()));
  }

  private static void checkEveryAgent(Snapshot now, String where) {
    Network network = now.network();
    for (int flow = 0; flow < network.flowCount(); flow += 2) {
      assertTrue(
          check(
              steps(now, Item.flow(network.flowId(flow))),
              List.of("x_{mean}", "x_{reported}", "x_{new}"),
              now.rates()[flow],
              where),
          where);
    }
    for (int link = 0; link < network.linkCount(); link += 2) {
      List<ShownStep> steps = steps(now, Item.link(network.links().get(link).id()));
      assertTrue(
          check(steps, List.of("λ_{mean}", "λ_{new}"), now.prices()[link], where)
              || (steps.isEmpty() && where.contains("update-probability")),
          where);
    }
  }

  /** Returns whether one of the symbols is there. The first that is must be the run's own value. */
  private static boolean check(
      List<ShownStep> steps, List<String> symbols, double real, String where) {
    for (ShownStep step : steps) {
      if (step.result.startsWith("≈")) {
        // Only a result that is all rounding error may be marked as inexact.
        assertEquals(
            step.value().doubleValue(),
            step.numbers.isEmpty() ? 0 : Calculator.value(step.numbers, Map.of()),
            1e-8,
            step + where);
      } else if (!step.numbers.isEmpty()) {
        step.assertRoundsFrom(Calculator.value(step.numbers, Map.of()), where);
      }
    }
    Optional<ShownStep> last =
        symbols.stream()
            .flatMap(symbol -> steps.stream().filter(step -> step.symbol.equals(symbol)))
            .findFirst();
    last.ifPresent(step -> step.assertRoundsFrom(real, where));
    return last.isPresent();
  }

  private static Snapshot after(int rounds, String scenario, String words) {
    Simulation run = new Simulation(Runs.yaml(scenario), Runs.settings(words));
    for (int round = 0; round < rounds; round++) {
      run.step();
    }
    return run.explainedSnapshot();
  }

  @Test
  void theTextbookRoundReadsAsItDoesOnPaper() {
    // At prices of 1 the flows send 2/2, 1/1 and 1/1.
    Snapshot now = after(1, LINE, "method gradient step 0.05 start-price 1");
    assertEquals(
        List.of(
            new ShownStep("y", "1 + 1", "= 2"),
            new ShownStep("λ_{new}", "max(0, 1 + 0.05 × (2 − 10))", "= 0.6")),
        steps(now, Item.link("a")));
    assertEquals(
        List.of(
            new ShownStep("q", "0.6 + 0.9", "= 1.5"),
            new ShownStep("x_{new}", "2 / 1.5", "= 1.333")),
        steps(now, Item.flow("long")));
  }

  @Test
  void underDelayAgentsUseWhatTheyHeard() {
    // Flows hear the prices of round 1 in round 3, and links hear their answer in round 6.
    String words = "method gradient step 0.01 start-price 1 delay 2";
    assertEquals("1 + 1", steps(after(2, LINE, words), Item.flow("long")).get(0).numbers);
    assertEquals("0.92 + 0.98", steps(after(3, LINE, words), Item.flow("long")).get(0).numbers);
    assertEquals("1 + 1", steps(after(5, LINE, words), Item.link("a")).get(0).numbers);
    assertEquals("1.053 + 1.087", steps(after(6, LINE, words), Item.link("a")).get(0).numbers);
  }

  @Test
  void linearUtilitiesAndRandomCapacitiesCanBeFollowedToo() {
    for (int rounds = 1; rounds < 40; rounds += 3) {
      checkEveryAgent(after(rounds, LINE + "alpha: 0\n", "method gradient step 0.05"), "alpha 0");
      for (String method :
          List.of("gradient average running", "adaptive", "primal", "backpressure")) {
        checkEveryAgent(
            after(
                rounds,
                LINE.replace(
                    "capacity: 10", "capacity: {values: [2, 18], probabilities: [0.5, 0.5]}"),
                "method " + method),
            method);
      }
    }
  }

  @Test
  void theRoundsAfterAnEditAndAtTheOptimumCanBeFollowedToo() {
    for (String method :
        List.of(
            "gradient step 0.05",
            "adaptive",
            "fista",
            "primal",
            "adaptive delay 2 loss 0.2",
            "gradient step 0.02 delay 3")) {
      Settings settings = Runs.settings("method " + method);
      Simulation run = new Simulation(Runs.yaml(LINE), settings);
      IntStream.range(0, 2000).forEach(round -> run.step());
      checkEveryAgent(run.explainedSnapshot(), method);
      run.change(Runs.yaml(LINE.replace("id: long", "id: other")), settings, "another flow");
      assertTrue(
          check(
              steps(run.explainedSnapshot(), Item.flow("other")),
              List.of("x_{reported}", "x_{new}"),
              run.snapshot().rates()[0],
              method));
      for (int round = 0; round < 8; round++) {
        run.step();
        checkEveryAgent(run.explainedSnapshot(), method);
      }
    }
  }

  @Test
  void aRunRecordsNothingUnlessItIsAsked() {
    Simulation run = new Simulation(Runs.yaml(LINE), Runs.settings("method gradient"));
    run.step();
    assertEquals(List.of(), RoundArithmetic.of(run.snapshot(), Item.link("a")));
    assertEquals(List.of(), RoundArithmetic.of(after(1, LINE, "method newton"), Item.link("a")));
  }
}
