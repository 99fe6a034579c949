package org.numsim.chart;

import org.jspecify.annotations.Nullable;
import org.numsim.method.Quantity;
import org.numsim.simulation.Trace;

/**
 * How the viewer wants a run's charts drawn.
 *
 * @param logValues whether rates, prices, windows and queues get a logarithmic axis; errors always
 *     do
 * @param iterates whether a run that reports an average also shows its last iterates, faintly
 * @param selected the flow or link to emphasise; it has a line only if the trace records it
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

  private static final double LOG_AXIS_RATIO = 25;

  /** A run kept for comparison, and what the legend calls it. */
  public record Pinned(String name, Trace trace) {}

  /**
   * The default view of one chart. Its y axis is logarithmic if the optimal values are so far apart
   * that most lines would look flat on a linear axis.
   */
  static View defaultFor(Chart chart, Trace trace) {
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
        false,
        ends.length > 1 && ends[ends.length - 1] > LOG_AXIS_RATIO * ends[(ends.length - 1) / 2]);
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
