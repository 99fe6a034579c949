package org.numsim.experiments.measure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apiguardian.api.API;
import org.numsim.chart.Series;

/** A number for each step of a run, from step 0. */
@API(status = API.Status.INTERNAL)
public record StepValues(double[] values) {
  public static StepValues of(int last, IntToDoubleFunction value) {
    return new StepValues(IntStream.rangeClosed(0, last).mapToDouble(value).toArray());
  }

  public int last() {
    return values.length - 1;
  }

  public double at(int step) {
    return values[step];
  }

  StepValues dividedBy(StepValues other) {
    return of(last(), step -> at(step) / other.at(step));
  }

  /** The largest value between two steps, both included; NaN if any is. */
  public double largest(int from, int to) {
    return Arrays.stream(values, from, to + 1).max().orElse(Double.NaN);
  }

  /**
   * The largest value in the last tenth of the run. Unlike the last value, it is not lowered by a
   * short dip.
   */
  public double finalMaximum() {
    return largest(last() - last() / 10, last());
  }

  /** These values with NaN wherever they are not above {@code floor}, for a logarithmic axis. */
  public StepValues above(double floor) {
    return of(last(), step -> at(step) > floor ? at(step) : Double.NaN);
  }

  /** The exponent s of the power law t^s that fits best between two steps. */
  public double slope(int from, int to) {
    return fit(from, to, Math::log);
  }

  /** The ratio r of the geometric law r^t that fits best between two steps. */
  public double ratio(int from, int to) {
    return Math.exp(fit(from, to, step -> step));
  }

  private double fit(int from, int to, IntToDoubleFunction abscissa) {
    SimpleRegression line = new SimpleRegression();
    for (int step = from; step <= to; step++) {
      line.addData(abscissa.applyAsDouble(step), Math.log(at(step)));
    }
    return line.getSlope();
  }

  public Series series(String name, int colour) {
    return Series.of(name, of(last(), step -> step).values, values, colour);
  }
}
