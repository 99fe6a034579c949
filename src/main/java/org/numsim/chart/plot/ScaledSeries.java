package org.numsim.chart.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.chart.draw.AxisScale;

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
    return whole.joined() && count > columns ? whole.thinned(columns) : whole;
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

  boolean joined() {
    return series.style() != Style.POINTS;
  }

  /** Whether its points are drawn as dots. */
  boolean dotted() {
    return series.style() == Style.POINTS || series.style() == Style.MARKED;
  }

  /** How far a point of the picture is from the line, when the plot fills {@code area}. */
  double distance(Rectangle2D area, double pointX, double pointY) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < x.length; k++) {
      int before = k > 0 && joined() && !Double.isNaN(y[k - 1]) ? k - 1 : k;
      double distance =
          Line2D.ptSegDist(
              area.getX() + x[before] * area.getWidth(),
              area.getMaxY() - y[before] * area.getHeight(),
              area.getX() + x[k] * area.getWidth(),
              area.getMaxY() - y[k] * area.getHeight(),
              pointX,
              pointY);
      nearest = distance < nearest ? distance : nearest;
    }
    return nearest;
  }
}
