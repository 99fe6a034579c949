package org.numsim.chart.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.network.Figures;

/**
 * An axis fitted to its data. JFreeChart is given only positions from 0 to 1, because its own axes
 * choose a wrong range for zeros and for very small or very large numbers.
 *
 * @param low the value at position 0, or its logarithm
 * @param high the value at position 1, or its logarithm
 */
@API(status = API.Status.INTERNAL)
public record AxisScale(Axis axis, double low, double high) {
  /** Larger values are drawn as this, so that differences do not overflow. */
  private static final double HUGE = 1e300;

  /** A labelled place on the axis. */
  public record AxisTick(double position, String label) {}

  /**
   * Fits the ends of the axis that are not fixed, and adds the fraction {@code padding} of the
   * range at each.
   */
  public static AxisScale fit(Axis axis, List<double[]> data, double padding) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double[] values : data) {
      for (double value : values) {
        if (Double.isFinite(value) && (value > 0 || !axis.logarithmic())) {
          least = Math.min(least, value);
          most = Math.max(most, value);
        }
      }
    }
    double from = along(axis, axis.min());
    double to = along(axis, axis.max());
    double low = Double.isFinite(from) ? from : least > most ? 0 : along(axis, least);
    double high = Double.isFinite(to) ? to : least > most ? low : along(axis, most);
    if (!(high - low > 1e-9 * Math.abs(low) + 1 / HUGE)) {
      double spread = axis.logarithmic() || Math.abs(low) < 1 / HUGE ? 1 : Math.abs(low) / 2;
      boolean anchored = Double.isFinite(from) || (low == 0 && !axis.logarithmic());
      return new AxisScale(axis, anchored ? low : low - spread, low + spread);
    }
    double spare = padding * (high - low);
    // A line along 0 must not hide under the axis.
    double below = !Double.isFinite(from) ? spare : low == 0 && !axis.logarithmic() ? spare / 2 : 0;
    return new AxisScale(axis, low - below, Double.isFinite(to) ? high : high + spare);
  }

  private static double along(Axis axis, double value) {
    return axis.logarithmic() ? Math.log10(value) : Math.max(-HUGE, Math.min(value, HUGE));
  }

  /** This scale, with a fraction of its length left free at the high end. */
  public AxisScale withSpare(double share) {
    return new AxisScale(axis, low, low + (high - low) / (1 - share));
  }

  /**
   * The position of a value, from 0 to 1 if it is in the range. On a logarithmic axis, a value of 0
   * or less gives negative infinity.
   */
  public double position(double value) {
    if (axis.logarithmic() && value <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return (along(axis, value) - low) / (high - low);
  }

  /** The value at a position. */
  public double value(double position) {
    double along = low + position * (high - low);
    return axis.logarithmic() ? Math.pow(10, along) : along;
  }

  /** Ticks at round values in the range. There are at most about {@code most} of them. */
  public List<AxisTick> ticks(double most) {
    double wanted = Math.max(2.5, most);
    List<AxisTick> ticks = axis.logarithmic() ? logTicks(wanted) : evenTicks(low, high, wanted);
    return ticks.stream()
        .filter(tick -> tick.position() >= -1e-9 && tick.position() <= 1 + 1e-9)
        .toList();
  }

  private List<AxisTick> evenTicks(double from, double to, double most) {
    double rough = Math.max((to - from) / most, axis.whole() ? 1 : 0);
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int multiple = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent);
    List<AxisTick> ticks = new ArrayList<>();
    // All labels of an axis take the same exponent, or none.
    int magnitude = (int) Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to))));
    int shared = magnitude >= -3 && magnitude < 7 ? 0 : magnitude;
    long last = (long) Math.ceil(to / step.doubleValue());
    for (long k = (long) Math.floor(from / step.doubleValue()); k <= last; k++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(k));
      String digits = value.scaleByPowerOfTen(-shared).stripTrailingZeros().toPlainString();
      ticks.add(
          new AxisTick(
              position(value.doubleValue()),
              k == 0 || shared == 0 ? digits : digits + "e" + shared));
    }
    return ticks;
  }

  private List<AxisTick> logTicks(double most) {
    double decades = high - low;
    if (decades < 0.8) {
      return evenTicks(Math.pow(10, low), Math.pow(10, high), Math.max(2.5, 0.7 * most));
    }
    boolean plain = low > -4 && high < 5;
    boolean between = decades < 2 || (plain && decades < 3 && 3.3 * decades < most);
    int stride = between ? 1 : (int) Math.ceil(decades / most);
    List<AxisTick> ticks = new ArrayList<>();
    for (int power = Math.floorDiv((int) Math.floor(low), stride) * stride;
        power <= high + 1e-9;
        power += stride) {
      for (int multiple : between ? new int[] {1, 2, 5} : new int[] {1}) {
        double value = multiple * Math.pow(10, power);
        String label = plain ? Figures.brief(value) : multiple + (power == 0 ? "" : "e" + power);
        ticks.add(new AxisTick(position(value), label));
      }
    }
    return ticks;
  }
}
