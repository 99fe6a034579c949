package org.numsim.chart.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.numsim.chart.Chart;
import org.numsim.chart.ChartFixtures;
import org.numsim.chart.Export;
import org.numsim.chart.Item;
import org.numsim.chart.Plot;
import org.numsim.chart.View;
import org.numsim.chart.plot.Readout.ReadValue;
import org.numsim.simulation.Result;

class PlotHitsTest {
  /** Its prices are 1, 0.91, 0.91 + 0.01 · (3 / 0.91 − 12), and so on. */
  private final Result result =
      ChartFixtures.run(
          "{links: [{id: L, capacity: 12}], flows: [{id: a, path: [L]}, {id: b, path: [L], weight: 2}]}",
          "method",
          "gradient",
          "step",
          0.01,
          "start-price",
          1,
          "rounds",
          10,
          "bounds",
          true);

  private static PlotHits hits(Plot plot) {
    return (PlotHits) ChartFixtures.render(plot).hits();
  }

  private static Point2D place(PlotArea area, double x, double y) {
    return area.place(area.xScale().position(x), area.yScale().position(y));
  }

  @Test
  void thePointerGetsEveryValueOfTheNearestRound() {
    PlotHits hits = hits(ChartFixtures.plot(result, Chart.RATES, View.PLAIN));
    Point2D at = place(hits.areas().get(0), 1.3, 6);
    Readout readout = hits.readout(at.getX(), at.getY()).orElseThrow();
    assertThat(readout.heading()).isEqualTo("round 1");
    assertThat(readout.values())
        .map(value -> value.name() + " " + value.text())
        .containsExactly("a 1.099", "b 2.198", "a (optimum) 4", "b (optimum) 8");
    assertThat(hits.readout(2, 2)).isEmpty();
  }

  @Test
  void pastTheLiveRunsEndOnlyAPinnedRunHasValues() {
    Result longer = ChartFixtures.run("three-flows", "method", "gradient", "rounds", 30);
    Result live = ChartFixtures.run("three-flows", "method", "gradient", "rounds", 10);
    PlotHits hits =
        hits(
            ChartFixtures.plot(
                live, Chart.RATES, View.PLAIN.pinning(ChartFixtures.pin("p", longer))));
    Point2D at = place(hits.areas().get(0), 20, 3);
    assertThat(hits.readout(at.getX(), at.getY()).orElseThrow().values())
        .map(ReadValue::name)
        .containsExactly("x1 (p)", "x2 (p)", "x3 (p)");
  }

  @Test
  void aPointOfThePricePathHasBothCoordinatesAndNoTimeAxis() {
    Plot plot = ChartFixtures.pricePath(result, "L", "L", View.PLAIN.hidingOptimum(true));
    PlotHits hits = hits(plot);
    Point2D at = place(hits.areas().get(0), 0.91, ChartFixtures.named(plot, "rounds").y()[1]);
    assertThat(hits.readout(at.getX() + 2, at.getY()).orElseThrow().values())
        .map(value -> value.name() + " " + value.text())
        .containsExactly("Price of L 0.91", "Total utility 9.589");
    assertThat(hits.timeAxis(at.getX(), at.getY())).isEmpty();
  }

  @Test
  void aDragFindsTheRoundOnEitherKindOfAxisAndInEveryPanel() {
    for (Chart chart : List.of(Chart.RATES, Chart.BOUNDS)) {
      for (boolean log : List.of(false, true)) {
        PlotHits hits = hits(ChartFixtures.plot(result, chart, View.PLAIN.withAxes(log, false)));
        assertThat(hits.areas())
            .isNotEmpty()
            .allSatisfy(
                area -> {
                  double x = place(area, 4, 1).getX();
                  double under = area.box().getMaxY() + 8;
                  assertThat(hits.onTimeAxis(x, under)).isTrue();
                  assertThat(hits.timeAxis(x, under).orElseThrow().applyAsDouble(x))
                      .isCloseTo(4, within(1e-9));
                  assertThat(hits.timeAxis(x, under).orElseThrow().applyAsDouble(9999))
                      .isCloseTo(10, within(1e-9));
                });
      }
    }
  }

  @Test
  void theShownRoundIsMarkedAndALineCanStillBeSelected() {
    View view = View.PLAIN.showingTime(4);
    assertThat(Chart.of(result.trace()))
        .allSatisfy(
            chart ->
                assertThat(Export.SLIDE.svg(ChartFixtures.plot(result, chart, view)))
                    .contains(">round 4<"));
    Plot rates = ChartFixtures.plot(result, Chart.RATES, view);
    PlotHits hits = hits(rates);
    Point2D marked = place(hits.areas().get(0), 4, 7);
    BufferedImage image =
        ChartFixtures.render(rates)
            .image()
            .getSubimage((int) marked.getX() - 2, (int) marked.getY(), 5, 1);
    assertThat(
            IntStream.range(0, 5)
                .map(x -> new Color(image.getRGB(x, 0)).getRed())
                .min()
                .orElseThrow())
        .isLessThan(110);
    Point2D onLine = place(hits.areas().get(0), 1, 2 / 0.91);
    assertThat(hits.at(onLine.getX(), onLine.getY())).contains(Item.flow("b"));
  }
}
