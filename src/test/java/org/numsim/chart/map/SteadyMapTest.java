package org.numsim.chart.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numsim.chart.ChartFixtures;
import org.numsim.chart.Colours;
import org.numsim.chart.Export;
import org.numsim.chart.Item;
import org.numsim.chart.MapLayout;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.Theme;
import org.numsim.chart.Viewport;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.network.Link;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;
import org.numsim.simulation.Simulation;

/** What must stay the same on a map while its numbers change. */
class SteadyMapTest {
  private static final Pattern TEXT = Pattern.compile("<text([^>]*)>([^<]*)<");

  private static NetworkMap map(
      MapLayout layout, Scenario scenario, Simulation run, Item selected) {
    return new NetworkMap(
        layout.withPricesOf(run.snapshot()),
        scenario,
        run.snapshot(),
        Colours.of(run.trace()),
        selected,
        Viewport.WHOLE);
  }

  /** The attributes of each text, which include its position, as in the window's left panel. */
  private static Map<String, String> texts(NetworkMap map, double scale) {
    Map<String, String> texts = new HashMap<>();
    Matcher text = TEXT.matcher(new Export(397, 360, Theme.LIGHT.scaled(scale)).svg(map));
    while (text.find()) {
      texts.put(text.group(2), text.group(1));
    }
    return texts;
  }

  @ParameterizedTest
  @CsvSource({
    "three-flows, gradient, x2",
    "dumbbell, adaptive, web",
    "two-paths, adaptive, pooled",
    "two-paths, backpressure, pooled"
  })
  void linkNamesStayWhereTheyAre(String name, String method, String flow) {
    Simulation run = ChartFixtures.start(name, "method", method);
    Scenario scenario = run.result().scenario();
    MapLayout layout = MapLayout.of(scenario.network());
    Map<String, String> first = texts(map(layout, scenario, run, Item.flow(flow)), 1.15);
    first.keySet().removeIf(text -> scenario.network().topology().linkNumber(text) < 0);
    assertThat(first).hasSize(scenario.network().linkCount());
    for (int round = 1; round <= 64; round++) {
      run.step();
      if (Integer.bitCount(round) == 1) {
        assertThat(texts(map(layout, scenario, run, Item.flow(flow)), 1.15))
            .containsAllEntriesOf(first);
      }
    }
  }

  @Test
  void aLinkKeepsItsColourWhenAnotherPriceChanges() {
    // Each link has one flow, so its price is 1 / capacity: 0.1 on a, and 0.25 and then 0.5 on b.
    Simulation run =
        ChartFixtures.start(
            """
            links: [{id: a, from: A, to: B, capacity: 10}, {id: b, from: B, to: C, capacity: 4}]
            flows: [{path: [a]}, {path: [b]}]
            events: [{at: 50, link: b, capacity: 2}]
            """);
    Scenario scenario = run.result().scenario();
    NetworkMap before = map(MapLayout.of(scenario.network()), scenario, run, null);
    run.run();
    NetworkMap after = map(before.layout(), scenario, run, null);
    assertThat(after.now().prices()[1]).isBetween(0.499, 0.501);
    Color ofA = ThemeColours.priceRamp(Theme.LIGHT, 0.1 / 0.3);
    assertThat(ChartFixtures.pixels(ChartFixtures.render(after).image(), ofA))
        .isGreaterThan(1000)
        .isEqualTo(ChartFixtures.pixels(ChartFixtures.render(before).image(), ofA));
  }

  @Test
  void theColourScaleDoesNotRevealAHiddenOptimum() {
    // The optimal price is 0.5, and the price after one round is 0.94.
    Simulation run = ChartFixtures.start("lesson-01-one-link");
    PriceScale ofOptimum = PriceScale.NONE.following(run.snapshot());
    run.step();

    assertThat(ofOptimum.high()).isEqualTo(0.6);
    assertThat(ofOptimum.following(run.snapshot().withoutOptimum()).high()).isEqualTo(2);
  }

  @Test
  void coloursStayWhenTheOptimumIsRevealed() {
    Simulation run = ChartFixtures.start("lesson-01-one-link");
    PriceScale hidden = PriceScale.NONE.following(run.snapshot().withoutOptimum());

    assertThat(hidden.following(run.snapshot())).isEqualTo(hidden);
  }

  @Test
  void eachOfTwoParallelLinksIsNamedOnItsOwnSide() {
    // The first link lies above the second, which has the flow and so is labelled first.
    Map<String, String> texts =
        texts(
            atRoundZero(
                """
                nodes: [{id: A, x: 0, y: 0}, {id: B, x: 1, y: 0}]
                links: [{id: a, from: A, to: B, capacity: 4}, {id: b, from: A, to: B, capacity: 12}]
                flows: [{path: [b]}]
                """),
            1.15);
    assertThat(y(texts.get("a"))).isLessThan(y(texts.get("A")));
    assertThat(y(texts.get("b"))).isGreaterThan(y(texts.get("A")));
  }

  @Test
  void parallelLinksAreCentredAndEachPathRunsBesideItsOwnLink() {
    Topology topology =
        new Topology(List.of(), List.of(new Link("a", "A", "B", 1), new Link("b", "A", "B", 1)));
    List<Point2D> nodes = List.of(new Point2D.Double(0, 0), new Point2D.Double(100, 0));
    StripLayout layout = new StripLayout(topology, nodes, 5, link -> 10);
    double upper = layout.strip(0).from().getY();
    double lower = layout.strip(1).from().getY();
    Strip overUpper = layout.route(new int[] {0}, 2).get(0);

    assertThat(upper).isNegative().isCloseTo(-lower, within(1e-9));
    assertThat(overUpper.from().getY()).isLessThan(upper - 5);
    assertThat(overUpper.from().getX()).isLessThan(overUpper.to().getX());
    assertThat(layout.route(new int[] {1}, 2).get(0).from().getY()).isGreaterThan(lower + 5);
  }

  @Test
  void aPriceThatHasTheColourOfZeroIsNotWrittenOut() {
    // L2 is exactly full from round 100, so rounding errors give it a price of about 1e-12.
    Simulation run = ChartFixtures.start("lesson-11-many-prices", "rounds", 120);
    Scenario scenario = run.run().scenario();

    assertThat(run.snapshot().prices()[1]).isStrictlyBetween(0.0, 1e-9);
    assertThat(texts(map(MapLayout.of(scenario.network()), scenario, run, null), 1.15).keySet())
        .anyMatch(text -> text.endsWith("price ≈ 0"));
  }

  @Test
  void aLoadIsComparedWithTheCapacityThatWasDrawn() {
    NetworkMap map =
        atRoundZero("links: [{from: A, to: B, capacity: {values: [10, 2]}}]", "average", "none");
    assertThat(texts(map, 1.15).keySet()).anyMatch(text -> text.matches(".*/(10|2), price.*"));
  }

  @Test
  void aSelectedLinkAtTheEdgeOfTheMapIsNamed() {
    Simulation run = ChartFixtures.start("abilene");
    Scenario scenario = run.result().scenario();
    NetworkMap map =
        map(MapLayout.of(scenario.network()), scenario, run, Item.link("Seattle->Denver"));
    assertThat(texts(map, 1.15).keySet()).anyMatch(text -> text.matches("Seattle .+ Denver"));
  }

  private static NetworkMap atRoundZero(String nameOrText, Object... settings) {
    Simulation run = ChartFixtures.start(nameOrText, settings);
    Scenario scenario = run.result().scenario();
    return map(MapLayout.of(scenario.network()), scenario, run, null);
  }

  @Test
  void largeTypeEnlargesTheLabelsOfASmallMap() {
    NetworkMap map = atRoundZero("three-flows");
    // The key's distance from the bottom edge is in proportion to the size of its text.
    double large = 360 - y(texts(map, 1.4).get("price 0"));
    double normal = 360 - y(texts(map, 1.15).get("price 0"));
    assertThat(large / normal).isCloseTo(1.4 / 1.15, within(0.01));
  }

  private static double y(String attributes) {
    return Double.parseDouble(attributes.replaceFirst(".* y=\"([\\d.]+).*", "$1"));
  }
}
