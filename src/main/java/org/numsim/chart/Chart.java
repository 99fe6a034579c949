package org.numsim.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.numsim.method.Quantity;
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
  BOUNDS("Bounds");

  private final String title;

  Chart(String title) {
    this.title = title;
  }

  /** Those that this run has the numbers for. */
  public static List<Chart> of(Trace trace) {
    return Arrays.stream(values()).filter(chart -> chart.isIn(trace)).toList();
  }

  private boolean isIn(Trace trace) {
    return switch (this) {
      case RATES, PRICES, LOADS, ERROR -> true;
      case WINDOWS -> trace.has(Quantity.WINDOW);
      case QUEUES -> trace.has(Quantity.QUEUE);
      case VIRTUAL_QUEUES -> trace.has(Quantity.VIRTUAL_QUEUE);
      case BOUNDS -> !trace.bounds().isEmpty();
    };
  }

  /** What a tab or a heading calls it. */
  public String title() {
    return title;
  }

  /** What a file of it is called, less the extension. */
  public String fileName() {
    return title.toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
