package org.numsim.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.numsim.method.Quantity;
import org.numsim.simulation.SampleDetails;
import org.numsim.simulation.Trace;

/** The charts of a run against time, which {@link RunCharts} draws. */
public enum Chart {
  RATES("Rates"),
  PRICES("Prices"),
  LOADS("Loads"),
  ERROR("Error"),
  WINDOWS("Windows"),
  QUEUES("Queues"),
  VIRTUAL_QUEUES("Virtual queues"),
  BOUNDS("Bounds"),
  DUALITY("Duality"),
  PATH_RATES("Rates by path"),
  ROUND_TRIPS("Round trips"),
  NODE_QUEUES("Queues at the nodes"),
  BACKLOG("Total backlog");

  private final String title;

  Chart(String title) {
    this.title = title;
  }

  /** The charts for which this run has data. */
  public static List<Chart> of(Trace trace) {
    return Arrays.stream(values()).filter(chart -> chart.isIn(trace)).toList();
  }

  /** Whether this run has data for the chart. */
  public boolean isIn(Trace trace) {
    return switch (this) {
      case RATES, PRICES, LOADS, ERROR -> true;
      case WINDOWS -> trace.has(Quantity.WINDOW);
      case QUEUES -> trace.has(Quantity.QUEUE);
      case VIRTUAL_QUEUES -> trace.has(Quantity.VIRTUAL_QUEUE);
      case BOUNDS -> !trace.bounds().isEmpty();
      case ROUND_TRIPS -> trace.has(Quantity.RTT);
      case DUALITY -> ever(trace, details -> !Double.isNaN(details.dualValue()));
      case PATH_RATES -> ever(trace, details -> !details.pathRates().isEmpty());
      case NODE_QUEUES -> ever(trace, details -> !details.queues().isEmpty());
      // With one link, the total would repeat the chart of its queue.
      case BACKLOG ->
          trace.links().size() > 1 && ever(trace, details -> !Double.isNaN(details.backlog()));
    };
  }

  private static boolean ever(Trace trace, Predicate<SampleDetails> test) {
    return trace.samples().stream().map(Trace.Sample::details).anyMatch(test);
  }

  /** The name shown on a tab or in a heading. */
  public String title() {
    return title;
  }

  /** The name of the chart's file, without the extension. */
  public String fileName() {
    return title.toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
