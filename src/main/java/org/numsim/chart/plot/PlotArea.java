package org.numsim.chart.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numsim.chart.Item;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.draw.AxisScale;
import org.numsim.chart.draw.SeriesAppearance;
import org.numsim.chart.plot.Readout.ReadValue;

/**
 * The area between the axes of a painted plot. It finds the lines and values near a point.
 *
 * @param em the size of the plot's text, which is also how near a point must be to a line
 */
record PlotArea(
    Plot plot,
    Rectangle2D box,
    AxisScale xScale,
    AxisScale yScale,
    List<ScaledSeries> lines,
    double em) {
  /** The height, in ems, of the ticks and the title under the x axis. */
  private static final double AXIS_HEIGHT = 2.6;

  private record SeriesPoint(Series series, int index) {
    double x() {
      return series.x()[index];
    }

    double y() {
      return series.y()[index];
    }
  }

  PlotArea movedBy(double right, double down) {
    Rectangle2D moved =
        new Rectangle2D.Double(
            box.getX() + right, box.getY() + down, box.getWidth(), box.getHeight());
    return new PlotArea(plot, moved, xScale, yScale, lines, em);
  }

  /** The place in the picture of two positions from 0 to 1. */
  Point2D place(double across, double up) {
    return new Point2D.Double(
        box.getX() + across * box.getWidth(), box.getMaxY() - up * box.getHeight());
  }

  /** The vertical line at a value of x, if the axis has that value. */
  Optional<Line2D> verticalAt(double x) {
    double across = xScale.position(x);
    return across >= 0 && across <= 1
        ? Optional.of(new Line2D.Double(place(across, 1), place(across, 0)))
        : Optional.empty();
  }

  /** Whether a point is in the area or on the x axis under it. */
  boolean reaches(double x, double y) {
    return x >= box.getX() - em
        && x <= box.getMaxX() + em
        && y >= box.getY()
        && y <= box.getMaxY() + AXIS_HEIGHT * em;
  }

  /** The value on the x axis at this x coordinate of the picture, or at the nearer end. */
  double valueAt(double x) {
    return xScale.value(Math.max(0, Math.min((x - box.getX()) / box.getWidth(), 1)));
  }

  Optional<Item> item(double x, double y) {
    return lines.stream()
        .filter(line -> line.series().item() != null && distance(line, x, y) <= em)
        .min(Comparator.comparingDouble(line -> distance(line, x, y)))
        .map(line -> line.series().item());
  }

  /** Whether any line passes through this rectangle of the picture. */
  boolean isCrossed(Rectangle2D place) {
    return lines.stream().flatMap(this::segments).anyMatch(place::intersectsLine);
  }

  private double distance(ScaledSeries line, double x, double y) {
    return segments(line)
        .mapToDouble(segment -> segment.ptSegDist(x, y))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * The pieces of a line in the picture. A point that is not joined to the one before it is a piece
   * of length 0.
   */
  private Stream<Line2D> segments(ScaledSeries line) {
    double[] x = line.x();
    double[] y = line.y();
    boolean joined = SeriesAppearance.hasLine(line.series());
    return IntStream.range(0, x.length)
        .filter(k -> !Double.isNaN(y[k]))
        .mapToObj(
            k -> {
              int before = joined && k > 0 && !Double.isNaN(y[k - 1]) ? k - 1 : k;
              return new Line2D.Double(place(x[before], y[before]), place(x[k], y[k]));
            });
  }

  Optional<Readout> readout(Point2D pointer) {
    Plot.RunClock clock = plot.clock();
    return clock == null ? ofNearestPoint(pointer) : ofMoment(clock, pointer);
  }

  /** Both coordinates of the nearest point. Background lines, such as contours, have none. */
  private Optional<Readout> ofNearestPoint(Point2D pointer) {
    return plot.series().stream()
        .filter(series -> series.emphasis() != Series.Emphasis.FAINT)
        .flatMap(PlotArea::points)
        .filter(point -> placeOf(point).distance(pointer) <= 2 * em)
        .min(Comparator.comparingDouble(point -> placeOf(point).distance(pointer)))
        .map(
            point ->
                new Readout(
                    point.series().name(),
                    List.of(
                        new ReadValue(point.series(), plot.x().title(), point.x(), placeOf(point)),
                        new ReadValue(point.series(), plot.y().title(), point.y(), placeOf(point))),
                    null,
                    pointer));
  }

  /** The value of each line at the recorded moment that is nearest to the pointer. */
  private Optional<Readout> ofMoment(Plot.RunClock clock, Point2D pointer) {
    double wanted = valueAt(pointer.getX());
    List<Series> joined =
        plot.series().stream()
            .filter(series -> SeriesAppearance.hasLine(series) && series.x().length > 0)
            .toList();
    // A pinned run may be recorded at other moments. They count only after the live run's end.
    List<Series> live =
        joined.stream().filter(series -> series.pin() == 0 && end(series) >= wanted).toList();
    return (live.isEmpty() ? joined : live)
        .stream()
            .map(series -> nearest(series, wanted).x())
            .min(Comparator.comparingDouble(time -> Math.abs(time - wanted)))
            .map(
                time -> {
                  List<ReadValue> values = new ArrayList<>();
                  for (Series series : joined) {
                    SeriesPoint point = nearest(series, time);
                    if (time <= end(series) && !Double.isNaN(point.y())) {
                      values.add(new ReadValue(series, series.name(), point.y(), placeOf(point)));
                    }
                  }
                  return new Readout(
                      clock.describe(time), values, verticalAt(time).orElse(null), pointer);
                });
  }

  private static double end(Series series) {
    return series.x()[series.x().length - 1];
  }

  private static Stream<SeriesPoint> points(Series series) {
    return IntStream.range(0, series.x().length).mapToObj(k -> new SeriesPoint(series, k));
  }

  private static SeriesPoint nearest(Series series, double x) {
    return points(series)
        .min(Comparator.comparingDouble(point -> Math.abs(point.x() - x)))
        .orElseThrow();
  }

  /** A value beyond the y axis is placed on the edge. */
  private Point2D placeOf(SeriesPoint point) {
    return place(xScale.position(point.x()), Math.max(0, Math.min(yScale.position(point.y()), 1)));
  }
}
