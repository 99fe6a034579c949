package org.numsim.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.numsim.chart.ChartFixtures.named;
import static org.numsim.chart.ChartFixtures.pin;
import static org.numsim.chart.ChartFixtures.plot;
import static org.numsim.chart.ChartFixtures.pricePath;
import static org.numsim.chart.ChartFixtures.run;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.numsim.chart.Series.Style;
import org.numsim.simulation.Result;

class PinnedRunsTest {
  private static final String TWO_LINKS =
      """
      links: [{id: L, capacity: 1000, delay: 20 ms}, {id: M, capacity: 2000, delay: 20 ms}]
      flows: [{id: f, path: [L, M]}, {id: g, path: [M]}]
      """;

  private static Result gradient(int rounds, double step) {
    return run("three-flows", "method", "gradient", "step", step, "rounds", rounds);
  }

  private static Result tcp(String protocol) {
    return run(TWO_LINKS, "method", "tcp", "protocol", protocol, "duration", 2);
  }

  private static List<Series> pinned(Plot plot) {
    return plot.series().stream().filter(line -> line.pin() > 0).toList();
  }

  @Test
  void eachPinHasItsOwnNumberOnItsLinesAndInTheLegend() {
    View view =
        View.PLAIN.withPins(
            List.of(pin("slow", gradient(20, 0.001)), pin("fast", gradient(20, 0.01))));
    Result live = gradient(20, 0.005);
    for (Chart chart : List.of(Chart.RATES, Chart.PRICES, Chart.LOADS, Chart.ERROR)) {
      List<Series> lines = pinned(plot(live, chart, view));
      assertThat(lines)
          .filteredOn(Series::listed)
          .map(Series::name)
          .containsExactly("pinned: slow", "pinned: fast");
      assertThat(lines)
          .allMatch(
              line ->
                  line.style() == Style.DOTTED
                      && line.pin() == (line.name().contains("slow") ? 1 : 2));
    }
  }

  @Test
  void noTwoPinsLookAlike() {
    Series line = Series.of("", new double[] {0, 1}, new double[] {1, 1}, 0);
    List<Integer> pictures =
        IntStream.rangeClosed(1, View.MOST_PINS)
            .mapToObj(
                pin -> new Plot("", Axis.linear("x"), Axis.linear("y"), List.of(line.ofPin(pin))))
            .map(plot -> ChartFixtures.render(plot).image().getSubimage(0, 0, 40, 45))
            .map(PinnedRunsTest::fingerprint)
            .toList();
    assertThat(pictures).doesNotHaveDuplicates();
  }

  private static int fingerprint(BufferedImage image) {
    return Arrays.hashCode(
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
  }

  @Test
  void aMarkingProbabilityIsNotDrawnOnAnAxisOfSeconds() {
    View view = View.PLAIN.pinning(pin("reno", tcp("reno")));
    Result live = tcp("fast");
    for (Plot prices : List.of(plot(live, Chart.PRICES, view), pricePath(live, "L", "M", view))) {
      assertThat(prices.y().title()).endsWith("(delay, s)");
      assertThat(pinned(prices)).isEmpty();
      assertThat(prices.note()).contains("“reno” has other units and is not drawn");
    }
    View twice = view.withPins(List.of(view.pinned(), view.pinned().named("again")));
    assertThat(plot(live, Chart.PRICES, twice).note())
        .isEqualTo("2 pinned runs have other units and are not drawn");
    assertThat(pinned(plot(live, Chart.RATES, view))).hasSize(3);
    assertThat(pinned(plot(live, Chart.QUEUES, view))).hasSize(3);
  }

  @Test
  void aRunInSecondsIsNotDrawnOnAnAxisOfRounds() {
    Plot rates = plot(run(TWO_LINKS), Chart.RATES, View.PLAIN.pinning(pin("reno", tcp("reno"))));
    assertThat(pinned(rates)).isEmpty();
    assertThat(rates.note()).isEqualTo("“reno” runs in seconds and is not drawn");
  }

  @Test
  void aLongPinnedRunLeavesTheLiveOneAThirdOfTheAxis() {
    View view = View.PLAIN.pinning(pin("long", gradient(300, 0.001)));
    Plot rates = plot(gradient(20, 0.01), Chart.RATES, view);
    assertThat(rates.x().max()).isEqualTo(60);
    assertThat(named(rates, "x1 (long)").x()).startsWith(0).endsWith(60);
    assertThat(rates.note()).isEqualTo("a pinned run continues to round 300");
    assertThat(plot(gradient(20, 0.01), Chart.RATES, view.withAxes(true, false)).x().max())
        .isEqualTo(300);
    assertThat(plot(gradient(200, 0.001), Chart.RATES, view).x().max()).isEqualTo(300);
  }

  @Test
  void thePricePathHasThePinnedPrices() {
    Result earlier = gradient(30, 0.02);
    Plot plot =
        pricePath(gradient(5, 0.001), "L1", "L3", View.PLAIN.pinning(pin("earlier", earlier)));
    assertThat(named(plot, "path (earlier)").x()).hasSize(31).endsWith(earlier.last().prices()[0]);
    assertThat(named(plot, "path (earlier)").y()).endsWith(earlier.last().prices()[2]);
  }
}
