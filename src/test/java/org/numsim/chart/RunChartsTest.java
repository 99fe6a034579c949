package org.numsim.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;
import org.numsim.network.Scenario;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;

class RunChartsTest {
  @Test
  void theOptimumStepsAtEventsInItsFlowsColour() {
    Plot rates =
        ChartFixtures.plot(
            ChartFixtures.run("lesson-10-joins-and-failures"), Chart.RATES, View.PLAIN);
    Series optimum = ChartFixtures.named(rates, "first (optimum)");
    assertThat(optimum.style()).isEqualTo(Style.STEPS);
    assertThat(optimum.colour()).isEqualTo(ChartFixtures.named(rates, "first").colour());
    assertThat(IntStream.of(29, 30, 59, 60, 100).mapToDouble(t -> optimum.y()[t]).toArray())
        .containsExactly(new double[] {12, 4, 4, 1, 4}, within(1e-6));
    assertThat(rates.markers()).extracting(Plot.Marker::x).containsExactly(30.0, 60.0, 100.0);
  }

  @Test
  void theOptimumStepsAtTheMarkerOfAnEdit() {
    Simulation run = ChartFixtures.start("lesson-01-one-link", "rounds", 5);
    Result before = run.run();
    Scenario wider = before.scenario().withNetwork(before.scenario().network().withCapacity(0, 24));
    run.change(wider, before.settings(), "edit");
    run.step();
    Series optimum =
        ChartFixtures.named(
            ChartFixtures.plot(run.result(), Chart.RATES, View.PLAIN), "small (optimum)");
    assertThat(optimum.y()).containsExactly(new double[] {2, 2, 2, 2, 2, 4, 4}, within(1e-6));
  }

  @Test
  void manyFlowsAreCutToAFewAndTheSelection() {
    Simulation run = ChartFixtures.start("abilene");
    Item selected = Item.flow(run.trace().flows().get(48).id());
    Plot rates = ChartFixtures.plot(run.run(), Chart.RATES, View.PLAIN.selecting(selected));
    List<Series> lines = rates.series().stream().filter(s -> s.style() == Style.SOLID).toList();
    assertThat(rates.note()).startsWith("7 of 110 flows");
    assertThat(rates.y().title()).isEqualTo("Rate (Mbps)");
    assertThat(lines).extracting(Series::colour).hasSize(7).doesNotHaveDuplicates();
    assertThat(lines)
        .filteredOn(s -> s.emphasis() == Emphasis.STRONG)
        .extracting(Series::item)
        .containsExactly(selected);
  }

  @Test
  void anEarlyPeakIsCutOffAndLabelled() {
    String lopsided =
        "{links: [{id: L, capacity: 1}, {id: M, capacity: 1000}], flows: [{id: f, path: [L]}]}";
    Result result = ChartFixtures.run(lopsided, "method", "gradient", "step", 0.001, "rounds", 500);
    Plot rates = ChartFixtures.plot(result, Chart.RATES, View.PLAIN);
    assertThat(rates.y().max()).isBetween(1.0, 3.0);
    assertThat(Export.SLIDE.svg(rates)).contains("peak 1100");
  }

  @Test
  void ratesThatLieFarApartGetALogarithmicAxis() {
    String uneven =
        "{links: [{id: L, capacity: 1}], flows: [{id: a, path: [L]}, {id: b, path: [L], weight: %s}]}";
    assertThat(
            View.defaultFor(Chart.RATES, ChartFixtures.run(uneven.formatted(100)).trace())
                .logValues())
        .isTrue();
    assertThat(
            View.defaultFor(Chart.RATES, ChartFixtures.run(uneven.formatted(10)).trace())
                .logValues())
        .isFalse();
  }

  @Test
  void aLastingOscillationIsShownWhole() {
    Plot prices =
        ChartFixtures.plot(ChartFixtures.run("lesson-14-reno-and-red"), Chart.PRICES, View.PLAIN);
    assertThat(prices.y().max()).isNaN();
    assertThat(prices.y().title()).isEqualTo("Price (marking probability)");
    assertThat(prices.x().title()).isEqualTo("Time (s)");
  }

  @Test
  void eachRunHasItsOwnCharts() {
    Result fast = ChartFixtures.run("lesson-13-fast-latecomer");
    assertThat(Chart.of(fast.trace()))
        .contains(Chart.WINDOWS, Chart.QUEUES)
        .doesNotContain(Chart.BOUNDS);
    assertThat(ChartFixtures.plot(fast, Chart.PRICES, View.PLAIN).y().title())
        .isEqualTo("Price (delay, s)");
    assertThat(Chart.of(ChartFixtures.run("lesson-06-virtual-queues").trace()))
        .contains(Chart.VIRTUAL_QUEUES)
        .doesNotContain(Chart.QUEUES);
  }

  @Test
  void eachErrorHasAPanelWithItsBounds() {
    Plot bounds =
        ChartFixtures.plot(
            ChartFixtures.run("lesson-08-bounds", "average", "running", "rounds", 50),
            Chart.BOUNDS,
            View.PLAIN);
    assertThat(bounds.panels())
        .map(panel -> panel.series().stream().map(Series::name).toList())
        .containsExactly(
            List.of("largest violation", "Yu & Neely, Theorem 2"),
            List.of("dual gap", "Yu & Neely, Lemma 7", "Lu & Johansson, Theorem 3 (Corollary 3)"));
    assertThat(bounds.series())
        .filteredOn(Series::listed)
        .map(Series::colour)
        .doesNotHaveDuplicates();
  }

  @Test
  void aPinnedRunIsDottedAndStretchesALogarithmicTimeAxis() {
    Result earlier = ChartFixtures.run("three-flows", "method", "gradient", "rounds", 300);
    View view =
        View.PLAIN.withAxes(true, false).pinning(new View.Pinned("gradient", earlier.trace()));
    Plot rates = ChartFixtures.plot(ChartFixtures.run("three-flows"), Chart.RATES, view);
    assertThat(ChartFixtures.named(rates, "x1 (gradient)").style()).isEqualTo(Style.DOTTED);
    assertThat(ChartFixtures.named(rates, "x1 (gradient)").y()).startsWith(11);
    assertThat(rates.x().max()).isEqualTo(300);
  }

  @Test
  void theContoursSurroundTheOptimalPrices() {
    Result result = ChartFixtures.run("three-flows");
    assertThat(PricePath.suggested(result.last(), result.trace())).containsExactly("L1", "L3");
    Plot plot = PricePath.plot(result.scenario(), result.last(), result.trace(), "L1", "L3");
    Series rings = ChartFixtures.named(plot, "dual function");
    double[] duals =
        IntStream.range(0, 30)
            .filter(k -> k % 3 < 2)
            .mapToDouble(k -> dual(rings.x()[k], rings.y()[k]))
            .toArray();
    double level = Arrays.stream(duals).average().orElseThrow();
    assertThat(level - dual(0.5, 0.125)).isBetween(0.001, 0.1);
    assertThat(Arrays.stream(duals)).allMatch(value -> Math.abs(value - level) < 1e-3);
  }

  /**
   * The dual function when L2's price is 0. A flow of weight w at price q has the surplus w log(w /
   * q) − w.
   */
  private static double dual(double first, double third) {
    double both = first + third;
    return 10 * first
        + 8 * third
        + Math.log(1 / first)
        + 2 * Math.log(2 / both)
        + 3 * Math.log(3 / both)
        - 6;
  }

  @Test
  void anInfeasibleRunHasNoOptimumToDraw() {
    Result run =
        ChartFixtures.run("links: [{id: L, capacity: 1}]\nflows: [{id: f, path: [L], min: 2}]");
    for (Chart chart : List.of(Chart.RATES, Chart.PRICES)) {
      assertThat(ChartFixtures.plot(run, chart, View.PLAIN).series())
          .isNotEmpty()
          .noneMatch(line -> line.name().contains("optimum"));
    }
  }

  @Test
  void stackedPlotsEndAtOneEdgeWhateverTheirLegends() {
    Plot brief = level("a");
    List<Plot> atSide = List.of(brief, level("a longer name"));
    assertThat(lineEnd(brief.among(atSide)))
        .isEqualTo(lineEnd(atSide.get(1).among(atSide)))
        .isLessThan(lineEnd(brief));
    List<Plot> above =
        List.of(brief, level("a name that is much too long for a column at the side"));
    assertThat(lineEnd(brief.among(above)))
        .isEqualTo(lineEnd(above.get(1).among(above)))
        .isGreaterThan(lineEnd(brief));
  }

  private static Plot level(String name) {
    Series line = Series.of(name, new double[] {0, 1}, new double[] {1, 1}, 0);
    return new Plot(
        "Level",
        Axis.linear("x"),
        Axis.linear("y"),
        List.of(line.about(Item.flow(name)).unlisted(), Series.key(name, Style.SOLID)));
  }

  private static int lineEnd(Picture picture) {
    Hits hits = picture.render(800, 200, 1, Theme.LIGHT).hits();
    return IntStream.range(0, 800)
        .filter(x -> IntStream.range(0, 200).anyMatch(y -> hits.at(x, y).isPresent()))
        .max()
        .orElseThrow();
  }
}
