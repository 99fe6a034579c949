package org.numsim.chart.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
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
import org.numsim.network.Node;
import org.numsim.network.Topology;
import org.numsim.simulation.Result;

class NetworkMapTest {
  private static NetworkMap map(Result result, Viewport viewport) {
    MapLayout layout = MapLayout.of(result.last().network());
    return new NetworkMap(
        layout, result.scenario(), result.last(), Colours.of(result.trace()), null, viewport);
  }

  @Test
  void bothDirectionsOfEveryLinkCanBeClicked() {
    assertThat(ChartFixtures.clickable(map(ChartFixtures.run("abilene"), Viewport.WHOLE)))
        .hasSize(28);
  }

  @Test
  void linksWithNoEndNodesAreListedBesideTheirFlows() {
    Result result =
        ChartFixtures.run(
            "{links: [{id: a, capacity: 1}, {id: b, capacity: 2}], flows: [{id: f, path: [a, b]}]}");
    assertThat(ChartFixtures.clickable(map(result, Viewport.WHOLE)))
        .containsExactlyInAnyOrder(Item.link("a"), Item.link("b"), Item.flow("f"));
  }

  @Test
  void aLinkIsFilledAsFarAsItsLoad() {
    long part =
        pixels(ChartFixtures.run("lesson-04-large-step", "step", 0.4 / 7.5, "rounds", 1), 1);
    // The optimal price is 0.2, on a colour scale that ends at 0.3.
    long full = pixels(ChartFixtures.run("lesson-04-large-step", "step", 0.02), 0.2 / 0.3);
    // One round from a load of 22 sets the price to 0.64, at which the flows send 2 / 0.64 of 10.
    assertThat((double) part / full).isCloseTo(0.3125, within(0.03));
  }

  private static long pixels(Result result, double colour) {
    NetworkMap map = map(result, Viewport.WHOLE);

    return ChartFixtures.pixels(
        ChartFixtures.render(map).image(), ThemeColours.priceRamp(Theme.LIGHT, colour));
  }

  @Test
  void aFailedLinkSaysSo() {
    NetworkMap map =
        map(ChartFixtures.run("lesson-10-joins-and-failures", "rounds", 90), Viewport.WHOLE);
    assertThat(Export.SLIDE.svg(map)).contains(">failed<", ">6/6, price 1<");
  }

  @Test
  void zoomingKeepsThePointUnderThePointer() {
    Viewport before = Viewport.WHOLE.zoomed(3, 10, 20).panned(-40, 15);
    Viewport after = before.zoomed(2, 200, 100);
    assertThat((200 - after.shiftX()) / 6).isCloseTo((200 - before.shiftX()) / 3, within(1e-9));
    assertThat((100 - after.shiftY()) / 6).isCloseTo((100 - before.shiftY()) / 3, within(1e-9));
    assertThat(
            ChartFixtures.clickable(
                map(ChartFixtures.run("abilene"), Viewport.WHOLE.zoomed(4, 30, 40))))
        .contains(Item.link("Seattle->Denver"))
        .doesNotContain(Item.link("Washington->New York"));
  }

  @Test
  void aRingWithNoPositionsIsDrawnRound() {
    List<Link> ring =
        IntStream.range(0, 20)
            .mapToObj(k -> new Link("l" + k, "n" + k, "n" + (k + 1) % 20, 1))
            .toList();
    List<Point2D> points = NodePlacement.of(new Topology(List.of(), ring));
    double diameter = points.get(0).distance(points.get(10));
    for (int k = 0; k < 10; k++) {
      assertThat(points.get(k).distance(points.get(k + 10)))
          .isCloseTo(diameter, withinPercentage(5));
      assertThat(points.get(k).distance(points.get(k + 1)))
          .isCloseTo(diameter * Math.sin(Math.PI / 20), withinPercentage(15));
    }
  }

  @Test
  void givenPositionsStayAndAnUnplacedNodeGoesBetweenItsNeighbours() {
    List<Node> nodes = List.of(new Node("a", "", 0, 0), new Node("b", "", 4, 2));
    List<Link> links = List.of(new Link("1", "a", "m", 1), new Link("2", "m", "b", 1));
    assertThat(NodePlacement.of(new Topology(nodes, links)))
        .containsExactly(
            new Point2D.Double(0, 0), new Point2D.Double(4, 2), new Point2D.Double(2, 1));
  }

  /**
   * With few positions and few links, many nodes coincide, have no position or are disconnected.
   */
  @Property(seed = "2", tries = 60)
  void everyNodeGetsAPlaceOfItsOwnAndAlwaysTheSame(
      @ForAll @IntRange(min = 1, max = 25) int count, @ForAll long seed) {
    Random random = new Random(seed);
    double placed = random.nextDouble();
    List<Node> nodes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double x = random.nextDouble() < placed ? random.nextInt(3) : Double.NaN;
      nodes.add(new Node("n" + k, "", x, random.nextInt(3)));
      links.add(new Link("l" + k, "n" + random.nextInt(count), "n" + random.nextInt(count), 1));
    }
    List<Point2D> points = NodePlacement.of(new Topology(nodes, links));
    assertThat(points)
        .doesNotHaveDuplicates()
        .allMatch(point -> Double.isFinite(point.getX() + point.getY()))
        .isEqualTo(NodePlacement.of(new Topology(nodes, links)));
  }
}
