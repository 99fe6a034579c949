package org.numsim.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.cli.Cli;
import org.numsim.io.ScenarioWriter;
import org.numsim.io.Scenarios;
import org.numsim.network.AlphaFair;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Solver;
import org.numsim.simulation.Result;
import org.numsim.simulation.Runs;
import org.numsim.simulation.Solving;
import org.numsim.simulation.Status;

class FormulaUtilityTest {
  private static final String SIGMOID = "1 / (1 + exp(5 - x))";

  /** One link, with a flow for each of the formulas, which are separated by semicolons. */
  private static Scenario oneLink(double capacity, String formulas) {
    StringBuilder text =
        new StringBuilder(
            "links:\n- {id: L, from: A, to: B, capacity: " + capacity + "}\nflows:\n");
    for (String formula : formulas.split(";", -1)) {
      text.append("- {path: [L], utility: \"").append(formula.strip()).append("\"}\n");
    }
    return Runs.yaml(text.toString());
  }

  private static Result solve(Scenario scenario) {
    return Solving.solve(scenario, Runs.settings(""), Progress.NONE);
  }

  private static void assertRates(Result result, double[] rates) {
    assertThat(result.status()).as(result.advice()).isEqualTo(Status.CONVERGED);
    assertThat(result.last().rates()).containsExactly(rates, within(1e-4));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** Each answer comes from U′(x) = price for the flows that send, and a full or free link. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log(1 + x); 2 * log(1 + x) | 4 | 1 3 | 0.5",
        "log(1 + x); 10 * log(1 + x) | 4 | 0 4 | 2",
        "8*x - x^2; 6*x - x^2 | 5 | 3 2 | 2",
        "8*x - x^2; 6*x - x^2 | 20 | 4 3 | 0",
        "8*x - x^2; 2*x - x^2 | 2 | 2 0 | 4",
        "sqrt(x); 2 * sqrt(x) | 5 | 1 4 | 0.5",
        "-1/x; -4/x | 3 | 1 2 | 1",
        "1 - exp(-x); exp(1) * (1 - exp(-x)) | 3 | 1 2 | 0.3678794",
        "atan(x); 2.5 * atan(x) | 3 | 1 2 | 0.5",
        "x / (1 + x); log(x) | 5 | 1 4 | 0.25",
        "x / sqrt(1 + x^2); log(x) / 8^0.5 | 2 | 1 1 | 0.3535534",
        "log(x); -x | 2 | 2 0 | 0.5",
        "1/(1 + exp(5 - x)); 1/(1 + exp(5 - x)) | 16 | 8 8 | 0.0451767",
        "1/(1 + exp(5 - x)); log(x) | 2 | 0 2 | 0.5"
      })
  void solveAndRunReachTheClosedForm(String formulas, double capacity, String rates, double price) {
    Scenario scenario = oneLink(capacity, formulas);
    for (Result result : List.of(solve(scenario), Runs.run(scenario, ""))) {
      assertRates(result, numbers(rates));
      assertThat(result.last().prices()[0]).isCloseTo(price, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x; log(x) | 4 | 3 1",
        "min(x, 3); log(x) | 7 | 3 4",
        "min(2*x, x + 1); log(x) | 5 | 4 1",
        "x; 2*x | 3 | 0 3"
      })
  void aStraightPieceIsSolvedToo(String formulas, double capacity, String rates) {
    Scenario scenario = oneLink(capacity, formulas);
    assertRates(solve(scenario), numbers(rates));
    assertRates(Runs.run(scenario, "method multipliers"), numbers(rates));
  }

  @Property(tries = 10, seed = "15")
  void aFormulaGivesTheRatesOfTheSameBuiltInUtility(@ForAll long seed, @ForAll boolean log) {
    Network network = Runs.random(seed, 1, 1).network().withAlpha(log ? 1 : 2);
    FormulaUtility formula = FormulaUtility.of(log ? "log(x)" : "-1/x");
    Scenario typed =
        new Scenario("typed", network.withUtilities(f -> formula.withWeight(network.weights()[f])));
    double[] builtIn = new Solver(1e-10).solve(network).rates();
    for (Result result : List.of(solve(typed), Runs.run(typed, "tolerance 1e-8"))) {
      assertRates(result, builtIn);
    }
  }

  @Property(tries = 25, seed = "15")
  void mixedConcaveFormulasAreSolvedOnRandomNetworks(@ForAll long seed) {
    List<FormulaUtility> kinds =
        Stream.of("log(1 + x)", "8*x - x^2", "sqrt(x)", "1 - exp(-x / 10)", "x / (1 + x)")
            .map(FormulaUtility::of)
            .toList();
    Network plain = Runs.random(seed, 1, 1).network();
    Scenario scenario =
        new Scenario(
            "mixed", plain.withUtilities(f -> kinds.get(f % 5).withWeight(plain.weights()[f])));
    Result solved = solve(scenario);
    assertThat(solved.status()).isEqualTo(Status.CONVERGED);
    assertThat(solved.warnings()).isEmpty();
    assertRates(Runs.run(scenario, "tolerance 1e-8"), solved.last().rates());
  }

  /**
   * One flow with U = x² may ask for 2c. The dual is c · 2c at the price 2c, and the optimum c².
   */
  @Test
  void aConvexUtilityHasTheDualityGapOfItsChord() {
    DualityGap gap = new Solver(1e-6).solve(oneLink(3, "x^2").network()).dualityGap();
    assertThat(gap.dualValue()).isCloseTo(18, within(1e-6));
    assertThat(gap.bestUtility()).isCloseTo(9, within(1e-6));
    assertThat(gap.proved()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"3", "9", "10.5", "12"})
  void twoSigmoidsGetTheBestRatesAndGapOfAGridSearch(double capacity) {
    double best = 0;
    double steepest = 0;
    for (int k = 0; k <= 100_000; k++) {
      double x = capacity * k / 100_000;
      best = Math.max(best, sigmoid(x) + sigmoid(capacity - x));
      steepest = k == 0 ? 0 : Math.max(steepest, (sigmoid(2 * x) - sigmoid(0)) / (2 * x));
    }
    Result result = solve(oneLink(capacity, SIGMOID + ";" + SIGMOID));
    assertThat(result.status()).isNotEqualTo(Status.CONVERGED);
    assertThat(result.advice()).contains("This is a duality gap of");
    DualityGap gap = result.last().optimum().dualityGap();
    assertThat(gap.bestUtility()).isCloseTo(best, within(1e-6));
    assertThat(gap.utilityBound()).isEqualTo(gap.bestUtility());
    assertThat(gap.dualValue()).isCloseTo(2 * sigmoid(0) + steepest * capacity, within(1e-6));
  }

  private static double sigmoid(double x) {
    return 1 / (1 + Math.exp(5 - x));
  }

  @Test
  void aSearchThatRunsOutClaimsOnlyAnUpperLimit() {
    Optimum found =
        new Solver(1e-6).solve(oneLink(100, (SIGMOID + ";").repeat(59) + SIGMOID).network());
    DualityGap gap = found.dualityGap();
    assertThat(gap.bestUtility()).isGreaterThan(14 * sigmoid(100.0 / 14) + 46 * sigmoid(0) - 1e-6);
    assertThat(gap.describe()).contains("at most", "Better rates may exist");
  }

  @Test
  void agentsThatFindNoPricesAreToldOfTheDualityGap() {
    Result result = Runs.run(oneLink(9, SIGMOID + ";" + SIGMOID), "");
    assertThat(result.status()).isEqualTo(Status.OSCILLATING);
    assertThat(result.advice()).contains("This is a duality gap of").doesNotContain("--step");
  }

  /** Each short range of it is nearly straight, but they add up to a convex curve. */
  @Test
  void aSlightConvexityIsNotOverlooked() {
    assertThat(FormulaUtility.of("log(1 + exp(x))").concave(6, 12)).isFalse();
  }

  /** Two links pool their 3 units. At the price q, the flows take 4 − q/2 and 3 − q/2. */
  @Test
  void withSeveralPathsAUtilityWithATopNeedsAMax() {
    String text =
        """
        links: [{id: L, from: A, to: B, capacity: %s}, {id: M, from: A, to: B, capacity: 1}]
        flows:
        - {paths: [[L], [M]], utility: 8*x - x^2%s}
        - {paths: [[L], [M]], utility: 6*x - x^2%s}
        """;
    assertThatThrownBy(() -> solve(Runs.yaml(text.formatted(20, "", ""))))
        .hasMessageContainingAll("stops at x = 4", "max a little below");
    assertRates(
        solve(Runs.yaml(text.formatted(20, ", max: 3.99", ", max: 2.99"))), numbers("3.99 2.99"));
    assertRates(solve(Runs.yaml(text.formatted(2, ", max: 3.99", ", max: 2.99"))), numbers("2 1"));
  }

  @Test
  void formulasSurviveSaving(@TempDir Path folder) {
    Scenario scenario =
        Runs.yaml(
            """
            utility: log(1 + x)
            links: [{id: L, from: A, to: B, capacity: 9}]
            flows:
            - {id: a, path: [L], weight: 2}
            - {id: b, path: [L], alpha: 1}
            - {id: c, path: [L], utility: "min(x, 3)"}
            """);
    assertThat(scenario.network().utility(0))
        .isEqualTo(FormulaUtility.of("log(1 + x)").withWeight(2));
    assertThat(scenario.network().utility(1)).isEqualTo(AlphaFair.LOG);
    Path file = folder.resolve("saved.yaml");
    ScenarioWriter.write(scenario, file);
    assertThat(Scenarios.read(file).network().flows()).isEqualTo(scenario.network().flows());
    Path result = folder.resolve("result.json");
    assertThat(Cli.run("solve", file.toString(), "--out", folder).status()).isZero();
    assertThat(Scenarios.read(result).network().flows()).isEqualTo(scenario.network().flows());
  }

  @Test
  void aBadFormulaGetsItsFileLineAndColumn() {
    assertThatThrownBy(() -> oneLink(1, "log(x); 8x - x^2"))
        .hasMessageContainingAll("test.yaml:5", "column 2");
    assertThatThrownBy(() -> oneLink(9, "log(x - 1)"))
        .hasMessageContainingAll("test.yaml:4", "min of 1");
    assertThatThrownBy(() -> oneLink(1000, "log(1 + exp(x))")).hasMessageContaining("too large");
    assertThat(solve(oneLink(2000, "1 / (1 + exp(900 - x))")).last().certificate().utility())
        .isCloseTo(1, within(1e-6));
    assertThatThrownBy(() -> oneLink(9, "sqrt(-1 - x)")).hasMessageContaining("no finite value");
  }
}
