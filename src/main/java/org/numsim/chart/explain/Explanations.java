package org.numsim.chart.explain;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Axis;
import org.numsim.chart.Colours;
import org.numsim.chart.Explanation;
import org.numsim.chart.Item;
import org.numsim.chart.Plot;
import org.numsim.chart.data.RunUnits;
import org.numsim.method.Settings;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;

/** Chooses the explainer for a flow or a link. */
@API(status = API.Status.INTERNAL)
public final class Explanations {
  private Explanations() {}

  /** Does the work of {@link Explanation#of}. */
  public static Explanation of(
      Scenario scenario,
      Settings settings,
      Snapshot now,
      @Nullable Snapshot before,
      Item item,
      Colours colours,
      boolean optimumHidden) {
    int number = item.numberIn(now.network());
    if (number < 0) {
      return new Explanation(
          item.id(),
          List.of(item.id() + " is not in the network."),
          List.of(),
          new Plot(item.id(), Axis.linear(""), Axis.linear(""), List.of()));
    }
    IntStream links =
        item.isFlow() ? IntStream.of(now.pathRates().mainPath(number)) : IntStream.of(number);
    RunUnits units = RunUnits.of(scenario, now, links);
    return item.isFlow()
        ? new FlowExplainer(settings, now, number, units)
            .explain(colours.number(item), optimumHidden)
        : new LinkExplainer(settings, now, number, units)
            .explain(before, colours.number(item), optimumHidden);
  }
}
