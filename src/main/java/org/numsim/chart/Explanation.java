package org.numsim.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Settings;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;

/**
 * Why a flow has its rate, or a link its price, in the numbers of one moment.
 *
 * @param rows the numbers, such as each price on a flow's path and then their sum
 */
public record Explanation(String title, List<String> sentences, List<Row> rows, Plot plot) {
  /**
   * One number.
   *
   * @param item the flow or link that it belongs to, if it is not the one explained
   */
  public record Row(String label, String value, @Nullable Item item) {
    Row(String label, String value) {
      this(label, value, null);
    }
  }

  /** Copies the lists. */
  public Explanation {
    sentences = List.copyOf(sentences);
    rows = List.copyOf(rows);
  }

  /** Numbers are shown to four digits, so two that agree this well read as the same. */
  static boolean same(double one, double other) {
    return Math.abs(one - other) <= 1e-3 * Math.min(Math.abs(one), Math.abs(other));
  }

  /**
   * Explains a flow or a link. O(flows).
   *
   * @param before an earlier moment, best the round before, to show a link's update
   */
  public static Explanation of(
      Scenario scenario,
      Settings settings,
      Snapshot now,
      @Nullable Snapshot before,
      Item item,
      Colours colours) {
    int number = item.numberIn(now.network());
    if (number < 0) {
      return new Explanation(
          item.id(),
          List.of(item.id() + " is not in the network."),
          List.of(),
          new Plot(item.id(), Axis.linear(""), Axis.linear(""), List.of()));
    }
    IntStream links =
        item.isFlow() ? IntStream.of(now.network().routes().path(number)) : IntStream.of(number);
    Units units = Units.of(scenario, now, links);
    return item.isFlow()
        ? new FlowExplainer(settings, now, number, units).explain(colours.number(item))
        : new LinkExplainer(settings, now, number, units).explain(before, colours.number(item));
  }
}
