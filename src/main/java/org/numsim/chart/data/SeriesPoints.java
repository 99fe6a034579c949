package org.numsim.chart.data;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.chart.Series;

/** Makes the points of a series. */
@API(status = API.Status.INTERNAL)
public final class SeriesPoints {
  private SeriesPoints() {}

  /** A series that is one dot. */
  public static Series single(String name, double x, double y, int colour) {
    return Series.of(name, new double[] {x}, new double[] {y}, colour).styled(Series.Style.POINTS);
  }

  /** Evenly spaced values, including both ends. */
  public static double[] evenlySpaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> from + (to - from) * k / (count - 1))
        .toArray();
  }
}
