package org.numsim.experiments;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.numsim.chart.Series;

/** A number for each step of a run, from step 0. */
record Curve(double[] values) {
  static Curve of(int last, IntToDoubleFunction value) {
    return new Curve(IntStream.rangeClosed(0, last).mapToDouble(value).toArray());
  }

  int last() {
    return values.length - 1;
  }

  double at(int step) {
    return values[step];
  }

  Curve over(Curve other) {
    return of(last(), step -> at(step) / other.at(step));
  }

  /** The largest value between two steps, both included; NaN if any is. */
  double largest(int from, int to) {
    return Arrays.stream(values, from, to + 1).max().orElse(Double.NaN);
  }

  /** The largest value in the last tenth of the run, which no passing dip flatters. */
  double late() {
    return largest(last() - last() / 10, last());
  }

  /** This curve with a gap wherever it is not above {@code floor}, for a logarithmic axis. */
  Curve above(double floor) {
    return of(last(), step -> at(step) > floor ? at(step) : Double.NaN);
  }

  /** The s of the power law t^s that fits best between two steps. */
  double slope(int from, int to) {
    return fit(from, to, Math::log);
  }

  /** The r of the geometric law r^t that fits best between two steps. */
  double ratio(int from, int to) {
    return Math.exp(fit(from, to, step -> step));
  }

  private double fit(int from, int to, IntToDoubleFunction abscissa) {
    SimpleRegression line = new SimpleRegression();
    for (int step = from; step <= to; step++) {
      line.addData(abscissa.applyAsDouble(step), Math.log(at(step)));
    }
    return line.getSlope();
  }

  Series series(String name, int colour) {
    return Series.of(name, of(last(), step -> step).values, values, colour);
  }
}
