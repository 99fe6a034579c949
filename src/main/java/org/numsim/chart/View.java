package org.numsim.chart;

import org.jspecify.annotations.Nullable;
import org.numsim.method.Quantity;
import org.numsim.simulation.Trace;

/**
 * How the viewer wants a run's charts drawn.
 *
 * @param logValues for rates, prices, windows and queues; errors are always logarithmic
 * @param iterates whether a run that reports an average also shows its last iterates, faintly
 * @param selected drawn strongly; it has a line only if the trace follows it
 * @param pinned another run, drawn dotted
 */
public record View(
    boolean logTime,
    boolean logValues,
    boolean iterates,
    @Nullable Item selected,
    @Nullable Pinned pinned) {
  /** Linear axes, with nothing selected or pinned. */
  public static final View PLAIN = new View(false, false, true, null, null);

  private static final double FLATTENING = 25;

  /** A run kept for comparison, and what the legend calls it. */
  public record Pinned(String name, Trace trace) {}

  /**
   * The plain view of one chart, with logarithmic values if its lines end so far apart that a
   * linear axis would flatten most of them.
   */
  static View suiting(Chart chart, Trace trace) {
    if (chart != Chart.RATES && chart != Chart.PRICES) {
      return PLAIN;
    }
    Quantity optimal = chart == Chart.RATES ? Quantity.OPTIMAL_RATE : Quantity.OPTIMAL_PRICE;
    Trace.Sample last = trace.samples().get(trace.samples().size() - 1);
    double[] ends =
        trace.subjects(optimal).stream()
            .limit(Colours.FEW)
            .mapToDouble(subject -> last.value(optimal, subject))
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    return PLAIN.withAxes(
        false, ends.length > 1 && ends[ends.length - 1] > FLATTENING * ends[(ends.length - 1) / 2]);
  }

  /** This view with other axes. */
  public View withAxes(boolean timeIsLog, boolean valuesAreLog) {
    return new View(timeIsLog, valuesAreLog, iterates, selected, pinned);
  }

  /** This view with another selection, or none. */
  public View selecting(@Nullable Item item) {
    return new View(logTime, logValues, iterates, item, pinned);
  }

  /** This view with another pinned run, or none. */
  public View pinning(@Nullable Pinned run) {
    return new View(logTime, logValues, iterates, selected, run);
  }
}
