package org.numsim.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.numsim.chart.ChartFixtures.named;
import static org.numsim.chart.ChartFixtures.plot;
import static org.numsim.chart.ChartFixtures.pricePath;
import static org.numsim.chart.ChartFixtures.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.numsim.chart.Series.Style;
import org.numsim.chart.data.ReferenceName;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Result;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;

/** The charts that make a lesson's point: duality, paths, queues, and what the reference is. */
class LessonChartsTest {
  private static final String ONE_LINK =
      "{links: [{id: L, capacity: 12}], flows: [{id: a, path: [L]}, {id: b, path: [L], weight: 2}]}";

  /** The rates are 4 and 8, at the price 1/4. */
  private static final double BEST = Math.log(4) + 2 * Math.log(8);

  private static double dual(double price) {
    return 12 * price + Math.log(1 / price) + 2 * Math.log(2 / price) - 3;
  }

  private static Result fromPrice(double price) {
    return run(ONE_LINK, "method", "gradient", "step", 0.01, "start-price", price, "rounds", 8);
  }

  private static double last(Plot plot, String name) {
    double[] y = named(plot, name).y();
    return y[y.length - 1];
  }

  @Test
  void theDualityChartHasTheDualFunctionAndTheUtilityOfRatesThatFit() {
    Plot tooLow = plot(fromPrice(0.2), Chart.DUALITY, View.PLAIN);
    assertThat(named(tooLow, "dual function").y()[0]).isCloseTo(dual(0.2), within(1e-12));
    // The flows ask for 5 and 10, and are cut to 4 and 8.
    assertThat(named(tooLow, "utility of rates that fit").y()[0]).isCloseTo(BEST, within(1e-12));
    Plot tooHigh = plot(fromPrice(1), Chart.DUALITY, View.PLAIN);
    assertThat(named(tooHigh, "utility of rates that fit").y()[0])
        .isCloseTo(2 * Math.log(2), within(1e-12));
    assertThat(last(tooHigh, "optimum")).isCloseTo(BEST, within(1e-9));
  }

  @Property(seed = "1", tries = 12)
  void weakDualityHoldsInEveryRound(
      @ForAll @IntRange(min = 1, max = 200) int thousandths, @ForAll boolean severalPaths) {
    String name = severalPaths ? "two-paths" : "three-flows";
    double best =
        severalPaths ? 2 * Math.log(15) : Math.log(2) + 2 * Math.log(3.2) + 3 * Math.log(4.8);
    Plot plot =
        plot(
            run(name, "method", "gradient", "step", thousandths / 1e3, "rounds", 30),
            Chart.DUALITY,
            View.PLAIN);
    assertThat(Arrays.stream(named(plot, "dual function").y()))
        .allMatch(value -> value >= best - 1e-9);
    assertThat(Arrays.stream(named(plot, "utility of rates that fit").y()))
        .allMatch(value -> value <= best + 1e-9);
  }

  @Test
  void oneLinkHasItsPricesOnTheCurveOfTheDualFunction() {
    Plot plot = pricePath(fromPrice(1), "L", "L", View.PLAIN);
    assertThat(named(plot, "rounds").x()[1]).isCloseTo(1 + 0.01 * (3 - 12), within(1e-12));
    assertThat(named(plot, "rounds").y()[1]).isCloseTo(dual(0.91), within(1e-12));
    Series curve = named(plot, "dual function");
    assertThat(curve.y()[100]).isCloseTo(dual(curve.x()[100]), within(1e-12));
    assertThat(named(plot, "optimum").x()).containsExactly(new double[] {0.25}, within(1e-9));
  }

  @Test
  void aHiddenOptimumIsOnNoChart() {
    View hidden = View.PLAIN.hidingOptimum(true);
    Result one = fromPrice(1);
    Result three = run("three-flows", "method", "gradient", "rounds", 3, "bounds", true);
    Result late = run("lesson-13-fast-latecomer");
    List<Plot> plots =
        new ArrayList<>(
            List.of(pricePath(one, "L", "L", hidden), pricePath(three, "L1", "L3", hidden)));
    assertThat(plots)
        .allSatisfy(
            plot ->
                assertThat(plot.series()).map(Series::name).isSubsetOf("path", "rounds", "now"));
    for (Result result : List.of(one, three, late)) {
      Chart.of(result.trace()).forEach(chart -> plots.add(plot(result, chart, hidden)));
    }
    assertThat(plots)
        .flatMap(Plot::series)
        .map(Series::name)
        .noneMatch(name -> name.matches(".*(optim|prediction|fair|dual gap).*"));
    assertThat(last(plot(one, Chart.LOADS, hidden), "L (capacity)")).isEqualTo(12);
    // An axis that ended at twice the optimal price of 0.5 would give that price away.
    assertThat(plots.get(1).x().max()).isLessThan(0.5);
  }

  @Test
  void theLatecomersSplitIsAPredictionBesideTheFairShare() {
    Plot rates = plot(run("lesson-13-fast-latecomer"), Chart.RATES, View.PLAIN);
    // 20 / q + 20 / (q − 0.02) = 1000 gives the golden ratio.
    assertThat(last(rates, "second (prediction)")).isCloseTo(500 * (Math.sqrt(5) - 1), within(2.0));
    assertThat(last(rates, "second (fair share)")).isCloseTo(500, within(0.01));
    assertThat(rates.series())
        .filteredOn(Series::listed)
        .map(Series::name)
        .containsExactly("first", "second", "prediction", "fair share");
  }

  @Test
  void bbrHasNoReference() {
    Result bbr =
        run("dumbbell", "method", "tcp", "packets", true, "protocol", "bbr", "duration", 1);
    assertThat(plot(bbr, Chart.RATES, View.PLAIN).series())
        .isNotEmpty()
        .noneMatch(line -> line.style() == Style.STEPS);
    assertThat(Chart.of(bbr.trace())).doesNotContain(Chart.DUALITY);
  }

  @Test
  void anUnfinishedSearchHasOnlyTheBestRatesFound() {
    Snapshot now = fromPrice(1).last();
    assertThat(ReferenceName.ofRates(withGap(now, new DualityGap(3, 1, 2, true))))
        .isEqualTo("best found");
    assertThat(ReferenceName.ofRates(withGap(now, new DualityGap(3, 1, 1, true))))
        .isEqualTo("optimum");
    assertThat(ReferenceName.ofPrices(withGap(now, new DualityGap(3, 1, 1, true))))
        .isEqualTo("best price");
  }

  private static Snapshot withGap(Snapshot now, DualityGap gap) {
    Optimum found =
        new Optimum(
            now.rates(), now.prices(), now.certificate(), 0, "", null, new int[0], null, null, gap);
    return new Snapshot(
        0,
        0,
        now.network(),
        now.rates(),
        now.prices(),
        now.loads(),
        now.extras(),
        now.certificate(),
        found,
        null);
  }

  @Test
  void eachPathOfAFlowHasALine() {
    Plot paths = plot(run("two-paths"), Chart.PATH_RATES, View.PLAIN);
    assertThat(paths.series()).hasSize(2);
    assertThat(paths.note()).isEmpty();
    assertThat(last(paths, "pooled: via B")).isCloseTo(10, within(1e-3));
    assertThat(last(paths, "pooled: via C")).isCloseTo(5, within(1e-3));
    assertThat(Chart.of(run("three-flows").trace())).doesNotContain(Chart.PATH_RATES);
  }

  @Test
  void pathsThatAreRecordedLateSayFromWhen() {
    Simulation run = ChartFixtures.start("two-paths", "paths", 1, "rounds", 5);
    Result before = run.run();
    run.change(before.scenario(), before.settings().with("paths", 2), "edit");
    run.step();
    assertThat(plot(run.result(), Chart.PATH_RATES, View.PLAIN).note())
        .matches("these paths are recorded from round [56]");
  }

  @Test
  void backpressuresQueuesAddUpToItsBacklog() {
    String line =
        """
        links: [{id: L1, from: A, to: B, capacity: 10}, {id: L2, from: B, to: C, capacity: 4}]
        flows: [{id: f, from: A, to: C}]
        """;
    Result result = run(line, "method", "backpressure", "v", 1000, "rounds", 900);
    Plot queues = plot(result, Chart.NODE_QUEUES, View.PLAIN);
    Plot backlog = plot(result, Chart.BACKLOG, View.PLAIN);
    assertThat(Chart.of(result.trace())).contains(Chart.NODE_QUEUES, Chart.BACKLOG);
    // The source admits V / Q, which must be the capacity 4.
    assertThat(last(queues, "at A for C")).isCloseTo(250, withinPercentage(5));
    assertThat(last(backlog, "all queues"))
        .isEqualTo(last(queues, "at A for C") + last(queues, "at B for C"), within(1e-9));
    // The queues start empty, so in the first round the source admits its ceiling.
    assertThat(named(backlog, "all queues").y()).startsWith(0, 20);
  }

  @Test
  void aThinnedTraceHasTheBacklogOfEachOfItsRounds() {
    Result result = run(ONE_LINK, "method", "drift-plus-penalty", "v", 1e6, "rounds", 5000);
    double[] backlog = named(plot(result, Chart.BACKLOG, View.PLAIN), "all queues").y();
    assertThat(backlog)
        .hasSizeLessThan(2000)
        .containsExactly(
            named(plot(result, Chart.VIRTUAL_QUEUES, View.PLAIN), "L").y(), within(1e-6));
    assertThat(Chart.of(result.trace()))
        .contains(Chart.VIRTUAL_QUEUES)
        .doesNotContain(Chart.BACKLOG);
  }

  @Test
  void aRoundTripIsThePropagationDelayAndTheQueue() {
    String alone =
        "{links: [{id: L, capacity: 1000, delay: 25 ms}], flows: [{id: f, path: [L], tcp: fast, backlog: 20}]}";
    assertThat(last(plot(run(alone, "method", "tcp"), Chart.ROUND_TRIPS, View.PLAIN), "f"))
        .isCloseTo(50 + 20, within(0.1));
  }

  @Test
  void aFadingLinkHasItsDrawsAndTheirMean() {
    String fading = "{links: [{id: L, capacity: {values: [10, 2]}}], flows: [{id: f, path: [L]}]}";
    Plot loads = plot(run(fading, "rounds", 50), Chart.LOADS, View.PLAIN);
    assertThat(named(loads, "L (random capacity)").y()).containsOnly(10, 2);
    assertThat(named(loads, "L (mean capacity)").y()).containsOnly(6);
  }
}
