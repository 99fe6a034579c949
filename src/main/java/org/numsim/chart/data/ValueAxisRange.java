package org.numsim.chart.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;

/**
 * Chooses the y axis for a quantity that converges, so that one high peak does not make the rest
 * look flat.
 */
@API(status = API.Status.INTERNAL)
public final class ValueAxisRange {
  /** A peak is shown in full if it is at most this many times the settled values. */
  private static final double HIGHEST_WHOLE_PEAK = 3;

  /** When a peak is cut off, the axis ends at this many times the settled values. */
  private static final double HEADROOM = 1.6;

  /**
   * A logarithmic axis goes no lower than this fraction of the smallest optimal value. Prices that
   * fall towards 0 go below the axis.
   */
  private static final double LOG_FLOOR = 1e-3;

  private ValueAxisRange() {}

  public static Axis axis(String title, boolean logarithmic, List<Series> series) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    DoubleSummaryStatistics settled = new DoubleSummaryStatistics();
    DoubleSummaryStatistics optima = new DoubleSummaryStatistics();
    for (Series line : series) {
      double[] values =
          Arrays.stream(line.y())
              .filter(value -> Double.isFinite(value) && (value > 0 || !logarithmic))
              .toArray();
      Arrays.stream(values).forEach(all);
      if (line.style() == Style.STEPS) {
        Arrays.stream(values).forEach(optima.andThen(settled));
      } else {
        settled.accept(settledMaximum(line));
      }
    }
    if (logarithmic) {
      double floor = LOG_FLOOR * Math.max(optima.getMin(), 1e-9 * optima.getMax());
      boolean deep = optima.getCount() > 0 && all.getMin() < floor;
      return Axis.log(title).between(deep ? floor : Double.NaN, Double.NaN);
    }
    double usual = settled.getMax();
    boolean spike = usual > 0 && all.getMax() > HIGHEST_WHOLE_PEAK * usual;
    double top = spike ? HEADROOM * usual : Double.NaN;
    double bottom = all.getMin() >= 0 ? 0 : all.getMin() < -top ? -top : Double.NaN;
    return Axis.linear(title).between(bottom, top);
  }

  /**
   * The highest value of a line after the first fifth of the time, ignoring the top 3% of its
   * points.
   */
  private static double settledMaximum(Series line) {
    double[] time = line.x();
    double[] late =
        IntStream.range(0, time.length)
            .filter(k -> time[k] >= time[time.length - 1] / 5)
            .mapToDouble(k -> line.y()[k])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return late.length == 0 ? 0 : Math.max(0, late[(int) (0.97 * late.length)]);
  }
}
