package org.numsim.chart.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.numsim.chart.Chart;
import org.numsim.chart.Item;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.network.Network;
import org.numsim.simulation.SampleDetails.RecordedPath;
import org.numsim.simulation.Trace;
import org.numsim.simulation.Trace.Sample;
import org.numsim.simulation.Trace.Subject;

/** Plots the rate on each path of the selected flow, or of the first flows that have several. */
@API(status = API.Status.INTERNAL)
public final class PathRatesPlot {
  private static final int MOST_LINES = 6;

  private record NamedPath(RecordedPath path, String name, int colour) {}

  private PathRatesPlot() {}

  /**
   * Makes the plot.
   *
   * @param averaging a clause that says how the rates are averaged; may be empty
   */
  public static Plot of(RunHistory history, Network network, RunUnits units, String averaging) {
    Trace trace = history.trace();
    Map<RecordedPath, Double> traffic = new LinkedHashMap<>();
    for (Sample sample : trace.samples()) {
      sample.details().pathRates().forEach((path, rate) -> traffic.merge(path, rate, Double::sum));
    }
    Map<String, List<RecordedPath>> byFlow =
        traffic.keySet().stream().collect(Collectors.groupingBy(RecordedPath::flow));
    List<Subject> flows = candidates(history, byFlow);
    // The paths take the colours that follow those of the flows on the chart of rates.
    int firstColour = Math.min(trace.flows().size(), MOST_LINES);
    List<NamedPath> drawn = new ArrayList<>();
    boolean more = false;
    for (Subject flow : flows) {
      List<RecordedPath> own = byFlow.getOrDefault(flow.id(), List.of());
      more |= drawn.size() + own.size() > MOST_LINES;
      if (drawn.isEmpty() || !more) {
        drawn.addAll(named(network, flow, busiest(own, traffic), firstColour + drawn.size()));
      }
    }
    String omitted =
        flows.size() > 1
            ? "select a flow to see its paths"
            : "the " + MOST_LINES + " busiest paths";
    PinnedLines pinned = history.pinned(units::sharesRates, run -> lines(run, drawn));
    return history.plot(
        Chart.PATH_RATES,
        units.rateTitle(),
        lines(trace, drawn),
        pinned,
        averaging,
        more ? omitted : "",
        lateStart(history, drawn));
  }

  /** In a large network, the paths of a flow are recorded only from when it is selected. */
  private static String lateStart(RunHistory history, List<NamedPath> drawn) {
    List<Sample> samples = history.trace().samples();
    return samples.stream()
        .filter(
            sample -> drawn.stream().anyMatch(named -> !Double.isNaN(rate(sample, named.path()))))
        .findFirst()
        .filter(first -> first.time() > samples.get(0).time())
        .map(first -> "these paths are recorded from " + history.clock().describe(first.time()))
        .orElse("");
  }

  /** The selected flow, or else the flows that have used several paths, or else all that may. */
  private static List<Subject> candidates(
      RunHistory history, Map<String, List<RecordedPath>> byFlow) {
    List<Subject> all =
        history.trace().flows().stream().filter(flow -> byFlow.containsKey(flow.id())).toList();
    for (Subject flow : all) {
      if (Item.flow(flow.id()).equals(history.view().selected())) {
        return List.of(flow);
      }
    }
    List<Subject> split =
        all.stream().filter(flow -> byFlow.getOrDefault(flow.id(), List.of()).size() > 1).toList();
    return split.isEmpty() ? all : split;
  }

  /** They stay in the order in which they appeared, so that their colours change little. */
  private static List<RecordedPath> busiest(
      List<RecordedPath> paths, Map<RecordedPath, Double> traffic) {
    List<RecordedPath> kept =
        paths.stream()
            .sorted(Comparator.comparingDouble(path -> -traffic.getOrDefault(path, 0.0)))
            .limit(MOST_LINES)
            .toList();
    return paths.stream().filter(kept::contains).toList();
  }

  private static List<NamedPath> named(
      Network network, Subject flow, List<RecordedPath> paths, int firstColour) {
    List<String> names =
        PathNames.of(
            network,
            paths.stream()
                .map(
                    path ->
                        path.links().stream().mapToInt(network.topology()::linkNumber).toArray())
                .toList());
    List<NamedPath> named = new ArrayList<>();
    for (int k = 0; k < paths.size(); k++) {
      named.add(new NamedPath(paths.get(k), flow.label() + ": " + names.get(k), firstColour + k));
    }
    return named;
  }

  private static List<Series> lines(Trace run, List<NamedPath> paths) {
    return paths.stream()
        .map(
            named ->
                RunHistory.line(
                        run, named.name(), named.colour(), sample -> rate(sample, named.path()))
                    .about(Item.flow(named.path().flow())))
        .toList();
  }

  /** A path that is missing carried nothing, unless its flow was not recorded at all. */
  private static double rate(Sample sample, RecordedPath path) {
    Map<RecordedPath, Double> rates = sample.details().pathRates();
    Double rate = rates.get(path);
    if (rate != null) {
      return rate;
    }
    return rates.keySet().stream().anyMatch(other -> other.flow().equals(path.flow()))
        ? 0
        : Double.NaN;
  }
}
