package org.numsim.chart.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Chart;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Theme;
import org.numsim.simulation.SampleDetails;
import org.numsim.simulation.Trace;

/** The plots of what belongs to the whole network, not to one flow or link. */
@API(status = API.Status.INTERNAL)
public final class DetailPlots {
  private DetailPlots() {}

  /**
   * Weak duality: the dual function is never below the optimal utility, and the utility of rates
   * that fit the links is never above it. A pinned run may have other utilities, so it is left out.
   *
   * @param reference what to call the optimum
   */
  public static Plot duality(RunHistory history, String reference) {
    Trace trace = history.trace();
    List<Series> series = new ArrayList<>();
    series.add(RunHistory.line(trace, "dual function", 1, sample -> sample.details().dualValue()));
    series.add(
        RunHistory.line(
            trace, "utility of rates that fit", 0, sample -> sample.details().feasibleUtility()));
    if (!history.view().optimumHidden()) {
      series.add(
          history.stepped(
              RunHistory.line(
                  trace, reference, Theme.GREY, sample -> sample.details().bestUtility())));
    }
    return history.marked(
        new Plot(Chart.DUALITY.title(), history.axis(), Axis.linear("Total utility"), series)
            .withNote("the optimal utility lies between the two solid lines"));
  }

  /** The sum of all queues of a method whose prices are queues. */
  public static Plot backlog(RunHistory history, RunUnits units) {
    return queues(
        Chart.BACKLOG,
        history,
        units,
        run ->
            List.of(
                RunHistory.line(
                    run, "all queues", Theme.INK, sample -> sample.details().backlog())),
        "");
  }

  /** The queues that a method keeps at its nodes. */
  public static Plot nodeQueues(RunHistory history, RunUnits units) {
    SampleDetails last = RunHistory.latest(history.trace()).details();
    List<String> names = List.copyOf(last.queues().keySet());
    double shown = last.queues().values().stream().mapToDouble(Double::doubleValue).sum();
    return queues(
        Chart.NODE_QUEUES,
        history,
        units,
        run ->
            IntStream.range(0, names.size())
                .mapToObj(
                    k ->
                        RunHistory.line(
                            run,
                            names.get(k),
                            k,
                            sample ->
                                sample.details().queues().getOrDefault(names.get(k), Double.NaN)))
                .toList(),
        shown < (1 - 1e-9) * last.backlog() ? "only the first " + names.size() + " queues" : "");
  }

  private static Plot queues(
      Chart chart,
      RunHistory history,
      RunUnits units,
      Function<Trace, List<Series>> lines,
      String note) {
    PinnedLines pinned = history.pinned(units::sharesRates, lines);
    return history.plot(chart, units.backlogTitle(), lines.apply(history.trace()), pinned, note);
  }
}
