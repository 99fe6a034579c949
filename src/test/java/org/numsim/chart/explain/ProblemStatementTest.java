package org.numsim.chart.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.numsim.chart.ChartFixtures;
import org.numsim.chart.Colours;
import org.numsim.chart.Explanation;
import org.numsim.chart.Item;
import org.numsim.method.Method;
import org.numsim.method.Methods;
import org.numsim.method.Settings;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Result;
import org.numsim.simulation.Runs;
import org.numsim.simulation.Solving;

class ProblemStatementTest {
  private static final String LINE =
      """
      links:
        - {id: a, capacity: 10}
        - {id: b, capacity: 4}
      flows:
        - {id: x1, path: [a, b], weight: 2}
        - {id: x2, path: [a]}
        - {id: x3, path: [b], weight: 1.5}
      """;

  private static List<MathLine> lines(String scenario, Object... settings) {
    Result result = ChartFixtures.start(scenario, settings).result();
    return ProblemStatement.of(
        result.scenario(), result.settings(), result.last(), result.parameters());
  }

  private static void assertShows(List<MathLine> lines, String... expected) {
    String text = lines.stream().map(MathLine::toString).collect(Collectors.joining("\n"));
    for (String part : expected) {
      assertTrue(text.contains(part), part + " is not in\n" + text);
    }
  }

  @Test
  void aSmallNetworkIsWrittenOut() {
    assertShows(
        lines(LINE, "method", "gradient", "step", 0.05),
        "maximise 2 log x[1] + log x[2] + 1.5 log x[3]",
        "subject to x[1] + x[2] ≤ 10   (a)",
        "x[1] + x[3] ≤ 4   (b)",
        "minimise 10 λ[a] + 4 λ[b] + 2 log(2 / q[1]) − 2",
        "where q[1] = λ[a] + λ[b]",
        "λ[new] = max(0, λ + step × (y − c))",
        "x[new] = w / q",
        "step = 0.05");
  }

  /** Strong duality, worked out from nothing but the text and the optimum. */
  @Test
  void theShownDualMeetsTheShownObjectiveAtTheOptimum() {
    for (String network : List.of(LINE, LINE.replace("path: [a]", "paths: [[a], [b]]"))) {
      for (double alpha : new double[] {0, 0.3, 0.5, 1, 2, 3}) {
        Result result =
            ChartFixtures.start(network + "alpha: " + alpha, "method", "gradient").result();
        Optimum optimum = result.last().optimum();
        Map<String, Double> symbols =
            new HashMap<>(Map.of("λ_{a}", optimum.prices()[0], "λ_{b}", optimum.prices()[1]));
        IntStream.range(0, 3)
            .forEach(flow -> symbols.put("x_{" + (flow + 1) + "}", optimum.rates()[flow]));
        List<MathLine> lines = ProblemStatement.problem(result.scenario(), result.last());
        lines.stream()
            .filter(line -> line.text().matches("q_\\{\\d} = .*"))
            .forEach(
                line ->
                    symbols.put(
                        line.text().substring(0, 5),
                        Calculator.value(line.text().substring(8), symbols)));
        double[] values =
            lines.stream()
                .filter(line -> line.lead().endsWith("imise"))
                .mapToDouble(line -> Calculator.value(line.text(), symbols))
                .toArray();
        assertEquals(optimum.certificate().utility(), values[0], 1e-4, lines.toString());
        assertEquals(values[0], values[1], 1e-4, lines.toString());
      }
    }
  }

  @Test
  void pathsBoundsAndFormulasAreStated() {
    assertShows(
        lines(LINE.replace("path: [a]", "paths: [[a], [b]]")),
        "x[1] + x[2,2] + x[3] ≤ 4",
        "x[2] = x[2,1] + x[2,2]",
        "q[2] = min(λ[a], λ[b])",
        "κ[p] =");
    assertShows(
        lines(LINE.replace("path: [a]", "path: [a], min: 1, max: 3")),
        "1 ≤ x[2] ≤ 3",
        "max(log x[2] − q[2] x[2])");
    assertShows(
        lines(LINE.replace("weight: 1.5", "weight: 1.5, utility: \"1 - exp(-x)\"")),
        "1.5 (1 − exp(−x[3]))");
    assertShows(
        lines(LINE + "alpha: 0", "method", "gradient"),
        "maximise 2 x[1] + x[2] + 1.5 x[3]",
        "q[1] ≥ 2");
  }

  @Test
  void maxMinFairnessHasNoDual() {
    Scenario scenario = Runs.yaml(LINE + "alpha: inf");
    List<MathLine> lines =
        ProblemStatement.problem(
            scenario, Solving.solve(scenario, Settings.DEFAULTS, Progress.NONE).last());
    assertShows(lines, "maximise the smallest rate", "x[1] + x[3] ≤ 4", "no dual");
  }

  @Test
  void tcpShowsTheImpliedUtilitiesInPackets() {
    // 12 Mbps is 1000 packets of 1500 bytes each second.
    String fast =
        "links: [{id: L, capacity: 12 Mbps}]\nflows: [{id: f, path: [L], tcp: fast, backlog: 20, rtt: 40 ms}]";
    assertShows(
        lines(fast, "method", "tcp"),
        "maximise 20 log x[f]",
        "x[f] ≤ 1000",
        "dw/dt = 0.4 (backlog − x q) / T",
        "λ = b / c");
    assertShows(
        lines(fast.replace("fast, backlog: 20", "bbr"), "method", "tcp", "packets", true),
        "solve no optimisation problem");
  }

  @Test
  void aLargeNetworkGetsTheGeneralForm() {
    assertShows(
        lines("abilene"), "maximise Σ[i] U[i](x[i])", "Σ[i on l] x[i] ≤ c[l]", "general form");
    assertShows(lines("abilene", "paths", 2), "x[i] = Σ[p of i] x[p]");
  }

  @Test
  void everyMethodWithAgentsStatesItsRule() {
    for (Method method : Methods.ALL) {
      boolean stated =
          lines(LINE, "method", method.name()).stream()
              .dropWhile(line -> !line.text().startsWith("The rule of"))
              .anyMatch(MathLine::isFormula);
      assertEquals(!method.centralised(), stated, method.name());
    }
  }

  @Test
  void aFormulaBreaksAtItsOutermostSignsFirst() {
    MathLine line = MathLine.formula("", "1000 + 2000 × (x_{a + b} − 1) + 3");
    assertEquals(List.of(line.text()), LineBreaks.rows(line, String::length, 40, 40));
    assertEquals(
        List.of("1000 + 2000", "× (x_{a + b} − 1) + 3"),
        LineBreaks.rows(line, String::length, 25, 25));
    assertEquals(
        List.of("1000", "+ 2000", "× (x_{a + b}", "− 1)", "+ 3"),
        LineBreaks.rows(line, String::length, 0, 0));
  }

  @Test
  void aShortFirstRowIsAllowedIfTheRestThenFitsInOneRow() {
    MathLine line = MathLine.formula("", "max(0, 1 + 0.05 × (2.6667 − 10))");
    assertEquals(
        List.of("max(0,", "1 + 0.05 × (2.6667 − 10))"),
        LineBreaks.rows(line, String::length, 28, 28));
  }

  @Test
  void htmlEscapesNames() {
    String html = MathHtml.of(lines(LINE.replace("x2", "\"<b>}\"")));
    assertTrue(html.contains("<i>x</i><sub>&lt;b&gt;)</sub>"), html);
  }

  @Test
  void aHiddenOptimumIsInNeitherTheWordsNorThePlot() {
    // Another capacity for b moves the optimum of link a and flow x2, but not their round 0.
    for (Item item : List.of(Item.link("a"), Item.flow("x2"))) {
      assertEquals(
          explained(LINE, item, true),
          explained(LINE.replace("capacity: 4", "capacity: 3"), item, true));
      assertNotEquals(
          explained(LINE, item, false),
          explained(LINE.replace("capacity: 4", "capacity: 3"), item, false));
    }
  }

  private static List<Object> explained(String scenario, Item item, boolean hidden) {
    Result result = ChartFixtures.start(scenario, "method", "gradient", "start-price", 1).result();
    Explanation found =
        Explanation.of(
            result.scenario(),
            result.settings(),
            result.last(),
            null,
            item,
            Colours.of(result.trace()),
            hidden);
    return List.of(
        found.title(), found.sentences(), found.rows(), found.plot().x(), found.plot().y());
  }
}
