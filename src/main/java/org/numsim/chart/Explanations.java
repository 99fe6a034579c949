package org.numsim.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Settings;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;

/** Chooses the explainer for a flow or a link. */
final class Explanations {
  private Explanations() {}

  /** Does the work of {@link Explanation#of}. */
  static Explanation of(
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
