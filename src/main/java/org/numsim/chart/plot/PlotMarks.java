package org.numsim.chart.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.View;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.LabelPlacer;
import org.numsim.chart.draw.PinSymbol;
import org.numsim.chart.draw.SeriesAppearance;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.network.Figures;

/** Draws what lies over a plot's lines: symbols, markers, labels and the moment being shown. */
final class PlotMarks {
  private static final int MARKER_LABEL_ROWS = 3;

  /** The distance between the symbols of a pinned line, in ems. */
  private static final double SYMBOL_SPACING = 6;

  private final PlotArea area;
  private final Rectangle2D box;
  private final DrawingSurface surface;
  private final LabelPlacer labels;

  PlotMarks(PlotArea area, DrawingSurface surface) {
    this.area = area;
    this.box = area.box();
    this.surface = surface;
    this.labels = new LabelPlacer(surface, box);
  }

  /** How many rows above a plot's lines are kept free for the labels of its markers. */
  static int labelRows(Plot plot) {
    return plot.markers().size() > 2 ? 2 : 1;
  }

  void paint() {
    area.lines().stream()
        .filter(line -> line.series().style() == Series.Style.SOLID)
        .forEach(this::drawLonePoint);
    area.lines().stream().filter(line -> line.series().pin() > 0).forEach(this::drawSymbols);
    List<Plot.Marker> markers = area.plot().markers();
    for (Plot.Marker marker : markers) {
      area.verticalAt(marker.x()).ifPresent(this::drawMarker);
    }
    // The latest marker is labelled first, because the viewer is most interested in the latest
    // change.
    for (int k = markers.size() - 1; k >= 0; k--) {
      String label = markers.get(k).label();
      area.verticalAt(markers.get(k).x()).ifPresent(line -> labelMarker(label, line.getX1()));
    }
    notePeak();
    Plot.RunClock clock = area.plot().clock();
    if (clock != null) {
      area.verticalAt(clock.shown())
          .ifPresent(line -> drawShown(clock.describe(clock.shown()), line));
    }
  }

  /** A line with only one point needs a dot to be visible. At round 0 it overlaps the y axis. */
  private void drawLonePoint(ScaledSeries line) {
    int[] points =
        IntStream.range(0, line.y().length)
            .filter(k -> Double.isFinite(line.y()[k]))
            .limit(2)
            .toArray();
    if (points.length == 1 && line.y()[points[0]] >= 0 && line.y()[points[0]] <= 1) {
      Point2D at = area.place(line.x()[points[0]], line.y()[points[0]]);
      surface.fill(
          SeriesAppearance.dot(line.series(), at.getX(), at.getY(), surface.em()),
          SeriesAppearance.colour(line.series(), surface.theme()));
    }
  }

  /**
   * A symbol goes on each point that is far enough from the last one. Each pin starts at another
   * distance, so that lines which lie on top of each other do not hide each other's symbols.
   */
  private void drawSymbols(ScaledSeries line) {
    double spacing = SYMBOL_SPACING * surface.em();
    double needed = spacing * line.series().pin() / View.MOST_PINS;
    List<Point2D> placed = new ArrayList<>();
    Point2D first = null;
    Point2D last = null;
    for (int k = 0; k < line.x().length; k++) {
      Point2D point = area.place(line.x()[k], line.y()[k]);
      if (box.contains(point)) {
        first = first == null ? point : first;
        last = point;
        if (isApart(first, point, needed)
            && placed.stream().allMatch(other -> isApart(other, point, spacing))) {
          placed.add(point);
        }
      }
    }
    if (placed.isEmpty() && last != null) {
      placed.add(last);
    }
    placed.forEach(point -> PinSymbol.paint(line.series(), point, surface));
  }

  /** In a history only time counts, or an oscillation would be covered with symbols. */
  private boolean isApart(Point2D a, Point2D b, double spacing) {
    return (area.plot().clock() == null ? a.distance(b) : Math.abs(a.getX() - b.getX())) >= spacing;
  }

  private void drawMarker(Line2D line) {
    surface.draw(
        line,
        ThemeColours.faded(surface.theme(), surface.theme().muted(), 0.75),
        DrawingSurface.dashed(0.08 * surface.em(), 0.2 * surface.em(), 0.2 * surface.em()));
  }

  private void labelMarker(String label, double x) {
    int rows =
        (int)
            Math.max(
                labelRows(area.plot()),
                Math.min(MARKER_LABEL_ROWS, box.getHeight() / (4 * surface.em())));
    String text = DrawingSurface.fitted(label, surface.small(), box.getWidth() / 2 - surface.em());
    double reach = DrawingSurface.box(text, surface.small(), 0, 0).getWidth() / 2 + 1;
    List<Point2D> places = new ArrayList<>();
    for (double centre : new double[] {x + reach, x - reach}) {
      for (int row = 0; row < rows; row++) {
        places.add(new Point2D.Double(centre, box.getY() + (0.6 + 1.2 * row) * surface.em()));
      }
    }
    // A label across another marker's line would seem to name that line.
    places.sort(Comparator.comparing(place -> hasMarkerNear(place.getX(), reach - 1)));
    labels.write(text, surface.small(), surface.theme().text(), places);
  }

  private boolean hasMarkerNear(double x, double distance) {
    return area.plot().markers().stream()
        .flatMap(marker -> area.verticalAt(marker.x()).stream())
        .anyMatch(line -> Math.abs(line.getX1() - x) < distance);
  }

  /** Writes the peak value if a solid line goes above the top of the plot. */
  private void notePeak() {
    double peak =
        area.plot().series().stream()
            .filter(series -> series.style() == Series.Style.SOLID && series.item() != null)
            .flatMapToDouble(series -> Arrays.stream(series.y()))
            .filter(value -> area.yScale().position(value) > 1.001)
            .max()
            .orElse(Double.NaN);
    if (Double.isNaN(peak)) {
      return;
    }
    String text = "↑ peak " + Figures.rounded(peak, 3);
    double half = DrawingSurface.box(text, surface.small(), 0, 0).getWidth() / 2;
    List<Point2D> places = new ArrayList<>();
    for (double x = box.getX() + half + surface.em(); x < box.getMaxX(); x += surface.em()) {
      places.add(new Point2D.Double(x, box.getY() + 0.6 * surface.em()));
    }
    // Places that no line crosses are tried first.
    places.sort(
        Comparator.comparing(
            place ->
                area.isCrossed(
                    DrawingSurface.box(text, surface.small(), place.getX(), place.getY()))));
    labels.write(text, surface.small(), surface.theme().muted(), places);
  }

  /** A line at the moment being shown, with its time on the axis as a handle to drag. */
  private void drawShown(String text, Line2D line) {
    double em = surface.em();
    double width = DrawingSurface.widthOf(text, surface.small()) + 0.8 * em;
    double left = Math.max(0, Math.min(line.getX1() - width / 2, surface.width() - width));
    surface.draw(line, surface.theme().text(), DrawingSurface.solid(0.12 * em));
    surface.fill(
        new RoundRectangle2D.Double(left, box.getMaxY(), width, 1.4 * em, em / 2, em / 2),
        surface.theme().text());
    surface.write(
        text,
        surface.small(),
        surface.theme().background(),
        left + 0.4 * em,
        box.getMaxY() + 0.7 * em);
  }
}
