package org.numsim.chart;

/**
 * One axis of a plot. A logarithmic y axis draws values of 0 or less along its bottom edge. A
 * logarithmic x axis leaves them out.
 *
 * @param title the quantity with its unit
 * @param min where it starts, or NaN to fit the data
 * @param max where it ends, or NaN to fit the data
 * @param whole whether only whole numbers get ticks
 */
public record Axis(String title, boolean logarithmic, double min, double max, boolean whole) {
  /** A linear axis that fits the data. */
  public static Axis linear(String title) {
    return new Axis(title, false, Double.NaN, Double.NaN, false);
  }

  /** A logarithmic axis that fits the data. */
  public static Axis log(String title) {
    return new Axis(title, true, Double.NaN, Double.NaN, false);
  }

  /** This axis with fixed ends. An end that is NaN is fitted to the data. */
  public Axis between(double from, double to) {
    return new Axis(title, logarithmic, from, to, whole);
  }

  /** This axis with ticks at whole numbers only. */
  public Axis inWholeNumbers() {
    return new Axis(title, logarithmic, min, max, true);
  }
}
