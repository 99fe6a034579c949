package org.numsim.chart.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.numsim.chart.Chart;
import org.numsim.chart.ChartFixtures;
import org.numsim.chart.Colours;
import org.numsim.chart.Explanation;
import org.numsim.chart.Item;
import org.numsim.chart.Series;
import org.numsim.chart.Theme;
import org.numsim.chart.View;
import org.numsim.method.Methods;
import org.numsim.network.Progress;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Solving;

class ExplanationTest {
  private static Explanation why(Result result, Snapshot before, Item item) {
    return Explanation.of(
        result.scenario(), result.settings(), result.last(), before, item, Colours.NONE);
  }

  private static String words(Result result, Item item) {
    return String.join(" ", why(result, null, item).sentences());
  }

  @Test
  void aFlowPaysItsPathAndThePriceLineTouchesItsUtility() {
    Result result = ChartFixtures.run("three-flows", "tolerance", 1e-9);
    Explanation why = why(result, null, Item.flow("x2"));
    assertThat(why.rows())
        .extracting(Explanation.Row::label, Explanation.Row::value)
        .containsExactly(
            tuple("L2", "0"),
            tuple("L1", "0.5"),
            tuple("L3", "0.125"),
            tuple("Path price q", "0.625"));
    assertThat(words(result, Item.flow("x2")))
        .contains("x = 3.2", "L1, which charges 80%")
        .doesNotContain("At the moment");
    Series curve = ChartFixtures.named(why.plot(), "U(x)");
    Series line = ChartFixtures.named(why.plot(), "slope q");
    assertThat(
            IntStream.range(0, curve.x().length)
                .mapToDouble(k -> line.y()[k] - curve.y()[k])
                .min()
                .orElseThrow())
        .isBetween(0.0, 1e-3);
  }

  @Test
  void aLinkShowsItsUpdateAndTheValueOfMoreCapacity() {
    Simulation run = ChartFixtures.start("lesson-01-one-link", "step", 0.006, "start-price", 0);
    Snapshot start = run.snapshot();
    run.step();
    Explanation why = why(run.result(), start, Item.link("L"));
    // Three flows at the cap of 13.2 exceed 12 by 27.6, and the step is 0.006.
    assertThat(String.join(" ", why.sentences()))
        .contains("was 27.6, and the price rose by 0.1656", "its price is 0.5: one more unit");
    Series demand = ChartFixtures.named(why.plot(), "demand");
    assertThat(demand.y()[30]).isCloseTo(6 / demand.x()[30], within(1e-9));
    assertThat(words(ChartFixtures.run("three-flows"), Item.link("L2")))
        .contains("2.8 is unused", "would not raise");
  }

  @Test
  void boundsThatBindAreNamed() {
    Result result =
        ChartFixtures.run(
            "{links: [{id: L, capacity: 10}], flows: [{id: a, path: [L], min: 6}, {id: b, path: [L], max: 1}, {id: c, path: [L]}]}");
    assertThat(words(result, Item.flow("a"))).contains("its minimum rate is 6");
    assertThat(words(result, Item.flow("b"))).contains("its maximum rate is 1");
    assertThat(words(result, Item.flow("c")))
        .contains("x = 3")
        .doesNotContain("minimum", "maximum");
  }

  @Test
  void aRateThatIsNotTheBestRateIsExplained() {
    assertThat(
            words(
                ChartFixtures.run("lesson-01-one-link", "rounds", 0, "start-price", 0),
                Item.flow("small")))
        .contains("sends 13.2", "upper limit");
    assertThat(words(ChartFixtures.run("lesson-09-stale-prices", "rounds", 40), Item.flow("small")))
        .contains("out of date");
    assertThat(words(ChartFixtures.run("lesson-05-averages", "rounds", 100), Item.flow("x1")))
        .contains("running average")
        .doesNotContain("At the moment");
    assertThat(
            words(
                ChartFixtures.run("lesson-13-fast-latecomer", "duration", 10.3),
                Item.flow("first")))
        .contains("queueing delay", "20 log x", "does not compute its best rate");
    assertThat(
            words(
                ChartFixtures.run("lesson-10-joins-and-failures", "rounds", 5),
                Item.flow("second")))
        .contains("not running");
  }

  @Test
  void aLatecomerIsToldWhyItGetsMore() {
    assertThat(words(ChartFixtures.run("lesson-13-fast-latecomer"), Item.flow("second")))
        .contains("already waiting for 20 ms");
  }

  @Test
  void aUtilityIsWrittenAsInTheProblem() {
    assertThat(words(ChartFixtures.run("three-flows", "alpha", 2), Item.flow("x2")))
        .contains("U(x) = −2 / x");
  }

  @Test
  void mixedProtocolsClaimNoOptimum() {
    Result result =
        ChartFixtures.run(
            "{links: [{id: L, capacity: 1000}], flows: [{id: a, path: [L], tcp: reno}, {id: b, path: [L], tcp: fast}]}",
            "method",
            "tcp",
            "duration",
            5);
    assertThat(words(result, Item.flow("a"))).contains("No optimum explains");
    assertThat(ChartFixtures.plot(result, Chart.ERROR, View.PLAIN).note())
        .contains("no prediction or optimum");
  }

  @Test
  void maxMinNamesTheLinkThatStoppedTheFlow() {
    Result run =
        ChartFixtures.run(
            "{links: [{id: wide, capacity: 10}, {id: narrow, capacity: 4}], flows: [{id: a, path: [wide, narrow]}, {id: b, path: [narrow]}, {id: c, path: [wide]}]}");
    Result solved =
        Solving.solve(run.scenario(), run.settings().with("alpha", "max-min"), Progress.NONE);
    assertThat(words(solved, Item.flow("a"))).contains("bottleneck is narrow");
    assertThat(words(solved, Item.flow("c"))).contains("bottleneck is wide");
  }

  static List<String> methods() {
    return Methods.names();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodIsExplainedFromItsFirstRound(String method) {
    Simulation run = ChartFixtures.start("dumbbell", "method", method);
    for (int round = 0; round < 3; round++) {
      Snapshot before = run.snapshot();
      run.step();
      for (Item item : List.of(Item.flow("backup"), Item.link("core"))) {
        Explanation why = why(run.result(), before, item);
        assertThat(why.sentences())
            .hasSizeGreaterThan(1)
            .noneMatch(s -> s.matches(".*(inf\\b|NaN| - ).*"));
        assertThat(
                ChartFixtures.pixels(ChartFixtures.render(why.plot()).image(), Theme.LIGHT.text()))
            .isGreaterThan(100);
      }
    }
  }
}
