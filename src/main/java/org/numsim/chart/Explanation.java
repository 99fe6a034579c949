package org.numsim.chart;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.explain.Explanations;
import org.numsim.method.Settings;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;

/**
 * Explains why a flow has its rate, or why a link has its price, with the numbers of one snapshot.
 *
 * @param rows the numbers, such as each price on a flow's path and then their sum
 */
public record Explanation(String title, List<String> sentences, List<Row> rows, Plot plot) {
  /**
   * One labelled number.
   *
   * @param item the flow or link that the number belongs to; null if that is the one being
   *     explained
   */
  public record Row(String label, String value, @Nullable Item item) {
    /** A number that belongs to the flow or link being explained. */
    @API(status = API.Status.INTERNAL)
    public Row(String label, String value) {
      this(label, value, null);
    }
  }

  /** Copies the lists. */
  public Explanation {
    sentences = List.copyOf(sentences);
    rows = List.copyOf(rows);
  }

  /**
   * Explains a flow or a link. O(flows).
   *
   * @param before an earlier snapshot; if it is of the previous round, a link's explanation
   *     includes its last price update
   */
  public static Explanation of(
      Scenario scenario,
      Settings settings,
      Snapshot now,
      @Nullable Snapshot before,
      Item item,
      Colours colours) {
    return of(scenario, settings, now, before, item, colours, false);
  }

  /** The same. If the optimum is hidden, neither the words nor the plot depend on it. */
  @API(status = API.Status.INTERNAL)
  public static Explanation of(
      Scenario scenario,
      Settings settings,
      Snapshot now,
      @Nullable Snapshot before,
      Item item,
      Colours colours,
      boolean optimumHidden) {
    return Explanations.of(scenario, settings, now, before, item, colours, optimumHidden);
  }
}
