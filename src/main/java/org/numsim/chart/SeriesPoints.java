package org.numsim.chart;

import java.util.stream.IntStream;

/** Makes the points of a series. */
final class SeriesPoints {
  private SeriesPoints() {}

  /** A series that is one dot. */
  static Series single(String name, double x, double y, int colour) {
    return Series.of(name, new double[] {x}, new double[] {y}, colour).styled(Series.Style.POINTS);
  }

  /** Evenly spaced values, including both ends. */
  static double[] evenlySpaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> from + (to - from) * k / (count - 1))
        .toArray();
  }
}
