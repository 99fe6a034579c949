package org.numsim.chart.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.numsim.chart.ChartFixtures;
import org.numsim.chart.Colours;
import org.numsim.chart.Explanation;
import org.numsim.chart.Explanation.Row;
import org.numsim.chart.Item;
import org.numsim.chart.Series;
import org.numsim.io.Scenarios;
import org.numsim.method.Settings;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.Progress;
import org.numsim.network.Scenario;
import org.numsim.simulation.Simulation;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Solving;

/**
 * Three parallel links. At the optimum, both and second share a and b equally, at the price 1/4.
 * The flow third keeps c, at the price 1/2.
 */
class SplitExplanationTest {
  private static final Scenario PARALLEL =
      Scenarios.parse(
          "parallel.yaml",
          """
          links: [{id: a, capacity: 3}, {id: b, capacity: 5}, {id: c, capacity: 2}]
          flows:
            - {id: both, paths: [[a], [b], [c]]}
            - {id: second, path: [b]}
            - {id: third, path: [c]}
          """);

  private static final Snapshot OPTIMAL =
      Solving.solve(PARALLEL, Settings.DEFAULTS, Progress.NONE).last();

  private static Explanation explain(Snapshot now, Item item) {
    return Explanation.of(PARALLEL, Settings.DEFAULTS, now, null, item, Colours.of(now.network()));
  }

  @Test
  void thePathsInUseCostTheSameAndTheOtherMore() {
    Explanation why = explain(OPTIMAL, Item.flow("both"));
    assertThat(String.join(" ", why.sentences()))
        .contains("3 paths, and uses 2", "Both cost q = 0.25", "unused path costs more: 0.5");
    assertThat(why.rows())
        .extracting(Row::label, Row::value)
        .startsWith(
            tuple("a", "3, price 0.25"),
            tuple("b", "1, price 0.25"),
            tuple("c", "unused, price 0.5"));
  }

  @Test
  void unequalPricesAreNotCalledEqual() {
    Network network = PARALLEL.network();
    PathRates split = new PathRates(network.paths(), new double[] {3, 1, 0, 4, 2});
    Snapshot early =
        new Snapshot(
            1,
            1,
            network,
            split.totals(),
            new double[] {0.2, 0.3, 0.1},
            split.loads(),
            Map.of(),
            OPTIMAL.certificate(),
            OPTIMAL.optimum(),
            null,
            split);
    assertThat(String.join(" ", explain(early, Item.flow("both")).sentences()))
        .contains("cheapest costs q = 0.1", "one that costs 0.3")
        .doesNotContain("gains nothing");
  }

  @Test
  void aProtocolWithoutAUtilityIsNamedAsTheCause() {
    Simulation run = ChartFixtures.start("two-paths", "method", "tcp", "protocol", "lia");
    assertThat(explain(run.snapshot(), Item.flow("pooled")).sentences())
        .singleElement()
        .asString()
        .contains("No optimum explains", "lia");
  }

  @Test
  void aLinkListsOnlyTheTrafficThatCrossesIt() {
    assertThat(explain(OPTIMAL, Item.link("b")).rows())
        .extracting(Row::label, Row::value)
        .startsWith(tuple("both", "1"), tuple("second", "4"));
    assertThat(explain(OPTIMAL, Item.link("c")).rows())
        .extracting(Row::label)
        .containsExactly("third", "Load");
  }

  @Test
  void theDemandDropsWhereAnotherPathIsCheaper() {
    Series demand = ChartFixtures.named(explain(OPTIMAL, Item.link("c")).plot(), "demand");
    for (int k = 0; k < demand.x().length; k++) {
      double price = demand.x()[k];
      if (price > 0.1) {
        assertThat(demand.y()[k]).isCloseTo((price < 0.25 ? 2 : 1) / price, within(1e-9));
      }
    }
  }
}
