package org.numsim.chart.plot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.chart.draw.AxisScale;
import org.numsim.chart.draw.SeriesAppearance;

/** A series as it is drawn: in positions from 0 to 1, and with no more points than can be seen. */
record ScaledSeries(Series series, double[] x, double[] y) {
  /**
   * How many plot heights outside the plot a point may lie. Drawing a longer dashed line is slow.
   */
  private static final double FAR = 30;

  /**
   * A value that is too small for a logarithmic axis is drawn at this position, just above the x
   * axis.
   */
  private static final double FLOOR = 0.004;

  /** Two positions that differ by less than this look the same. */
  private static final double UNSEEN = 0.001;

  static ScaledSeries of(Series series, AxisScale xScale, AxisScale yScale, int columns) {
    boolean steps = series.style() == Style.STEPS;
    int count = steps ? 2 * series.x().length : series.x().length;
    double[] x = new double[count];
    double[] y = new double[count];
    for (int k = 0; k < count; k++) {
      double along =
          steps && k == count - 1 ? 1 : xScale.position(series.x()[steps ? (k + 1) / 2 : k]);
      double height = yScale.position(series.y()[steps ? k / 2 : k]);
      boolean shown = Double.isFinite(along) && !Double.isNaN(height);
      boolean floored = yScale.axis().logarithmic() && height < FLOOR;
      x[k] = shown ? clamped(along) : Double.NaN;
      y[k] = !shown ? Double.NaN : floored ? FLOOR : clamped(height);
    }
    ScaledSeries whole = new ScaledSeries(series, x, y);
    return SeriesAppearance.hasLine(series) && count > columns ? whole.thinned(columns) : whole;
  }

  private static double clamped(double position) {
    return Math.max(-FAR, Math.min(position, FAR));
  }

  /**
   * Keeps the first, last, lowest and highest point in each column of the picture, so that no peak
   * is lost.
   */
  private ScaledSeries thinned(int columns) {
    IntStream.Builder kept = IntStream.builder();
    int first = 0;
    while (first < x.length) {
      int last = first;
      int lowest = first;
      int highest = first;
      while (last + 1 < x.length
          && Math.floor(x[last + 1] * columns) == Math.floor(x[first] * columns)) {
        last++;
        lowest = y[last] < y[lowest] ? last : lowest;
        highest = y[last] > y[highest] ? last : highest;
      }
      kept.add(first).add(Math.min(lowest, highest)).add(Math.max(lowest, highest)).add(last);
      first = last + 1;
    }
    int[] points = kept.build().distinct().toArray();
    return new ScaledSeries(
        series,
        Arrays.stream(points).mapToDouble(k -> x[k]).toArray(),
        Arrays.stream(points).mapToDouble(k -> y[k]).toArray());
  }

  /**
   * Whether both are solid lines of one thickness, and the one drawn later would hide the other.
   */
  boolean coincides(ScaledSeries other) {
    return series.style() == Style.SOLID
        && other.series.style() == Style.SOLID
        && series.emphasis() == other.series.emphasis()
        && Arrays.equals(x, other.x)
        && IntStream.range(0, y.length)
            .allMatch(k -> Precision.equalsIncludingNaN(y[k], other.y[k], UNSEEN));
  }
}
