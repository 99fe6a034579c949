package org.numsim.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.data.RunHistory;
import org.numsim.chart.data.RunUnits;
import org.numsim.method.Quantity;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.Trace;

/**
 * How the viewer wants a run's charts drawn.
 *
 * @param logValues whether rates, prices, windows and queues get a logarithmic axis; errors always
 *     do
 * @param iterates whether a run that reports an average also shows its last iterates, faintly
 * @param selected the flow or link to emphasise; it has a line only if the trace records it
 * @param pins other runs to compare with, oldest first; each gets its own symbol
 * @param optimumHidden whether to leave out everything that would tell a student the optimum
 * @param shownTime the earlier round, or second, that the charts mark; NaN for the latest
 */
public record View(
    boolean logTime,
    boolean logValues,
    boolean iterates,
    @Nullable Item selected,
    List<Pinned> pins,
    boolean optimumHidden,
    double shownTime) {
  /** Linear axes, with nothing selected or pinned. */
  public static final View PLAIN = new View(false, false, true, null, null);

  /** More pinned runs than this could not be told apart. */
  public static final int MOST_PINS = 4;

  private static final double LOG_AXIS_RATIO = 25;

  /**
   * A run kept for comparison, and what the legend calls it. A chart draws it only if its units are
   * those of the live run.
   *
   * @param rateUnit empty if rates have no unit; null to assume that of the live run
   * @param priceUnit likewise
   */
  public record Pinned(
      String name, Trace trace, @Nullable String rateUnit, @Nullable String priceUnit) {
    /** A run that is assumed to have the units of the live run. */
    public Pinned(String name, Trace trace) {
      this(name, trace, null, null);
    }

    /** A run with its own units, whose latest snapshot is {@code now}. */
    public static Pinned of(String name, Scenario scenario, Snapshot now, Trace trace) {
      RunUnits units = RunUnits.of(scenario, now);
      return new Pinned(name, trace, units.rate(), units.price());
    }

    /** This run under another name. */
    public Pinned named(String changed) {
      return new Pinned(changed, trace, rateUnit, priceUnit);
    }
  }

  /** Keeps the newest {@link #MOST_PINS} pins. */
  public View {
    pins = List.copyOf(pins.subList(Math.max(0, pins.size() - MOST_PINS), pins.size()));
  }

  /** A view of the latest round, with the optimum and at most one pinned run. */
  public View(
      boolean logTime,
      boolean logValues,
      boolean iterates,
      @Nullable Item selected,
      @Nullable Pinned pinned) {
    this(logTime, logValues, iterates, selected, listOf(pinned), false, Double.NaN);
  }

  private static List<Pinned> listOf(@Nullable Pinned run) {
    return run == null ? List.of() : List.of(run);
  }

  /** The newest pinned run, if there is one. */
  public @Nullable Pinned pinned() {
    return pins.isEmpty() ? null : pins.get(pins.size() - 1);
  }

  /**
   * The default view of one chart. Its y axis is logarithmic if the optimal values are so far apart
   * that most lines would look flat on a linear axis.
   */
  static View defaultFor(Chart chart, Trace trace) {
    if (chart != Chart.RATES && chart != Chart.PRICES) {
      return PLAIN;
    }
    Quantity optimal = chart == Chart.RATES ? Quantity.OPTIMAL_RATE : Quantity.OPTIMAL_PRICE;
    Trace.Sample last = RunHistory.latest(trace);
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
    return new View(timeIsLog, valuesAreLog, iterates, selected, pins, optimumHidden, shownTime);
  }

  /** This view with another selection, or none. */
  public View selecting(@Nullable Item item) {
    return new View(logTime, logValues, iterates, item, pins, optimumHidden, shownTime);
  }

  /** This view with only this pinned run, or none. */
  public View pinning(@Nullable Pinned run) {
    return withPins(listOf(run));
  }

  /** This view with other pinned runs. */
  public View withPins(List<Pinned> runs) {
    return new View(logTime, logValues, iterates, selected, runs, optimumHidden, shownTime);
  }

  /** This view with the optimum hidden or drawn. */
  public View hidingOptimum(boolean hidden) {
    return new View(logTime, logValues, iterates, selected, pins, hidden, shownTime);
  }

  /** This view with an earlier round or second marked, or with no mark if the time is NaN. */
  public View showingTime(double time) {
    return new View(logTime, logValues, iterates, selected, pins, optimumHidden, time);
  }
}
