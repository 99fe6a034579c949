package org.numsim.chart.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.numsim.chart.Hits;
import org.numsim.chart.Item;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.draw.AxisScale;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.LabelPlacer;
import org.numsim.chart.draw.Legend;
import org.numsim.chart.draw.SeriesAppearance;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.network.Figures;

/** Draws one {@link Plot} once, with JFreeChart. Nothing is shared between two paintings. */
@API(status = API.Status.INTERNAL)
public final class PlotPainter {
  private static final int MARKER_LANES = 3;

  private final Plot plot;
  private final boolean stacked;
  private final DrawingSurface pen;
  private final Legend legend;
  private final double top;
  private final double right;
  private final AxisScale across;
  private final AxisScale up;
  private final List<ScaledSeries> lines;

  private PlotPainter(Plot plot, List<Plot> stack, DrawingSurface pen, double below) {
    this.stacked = stack.size() > 1;
    this.plot = plot;
    this.pen = pen;
    Optional<Legend> aside = Legend.atSide(plot, stack, pen, below);
    legend = aside.orElseGet(() -> new Legend(plot.series(), pen, below));
    top = (aside.isPresent() ? below : legend.bottom()) + 0.5 * pen.em();
    right = aside.isPresent() ? legend.left() : pen.width();
    boolean dots = plot.series().stream().anyMatch(s -> s.style() == Series.Style.MARKED);
    across =
        AxisScale.fit(plot.x(), plot.series().stream().map(Series::x).toList(), dots ? 0.03 : 0);
    AxisScale values =
        AxisScale.fit(plot.y(), plot.series().stream().map(Series::y).toList(), 0.05);
    double lanes = plot.markers().size() > 2 ? 2 : 1;
    double forLabels =
        1.3 * lanes * pen.em() / Math.max(pen.height() - top - 3.2 * pen.em(), 6 * pen.em());
    up = plot.markers().isEmpty() ? values : values.withSpare(forLabels);
    lines =
        plot.series().stream()
            .sorted(Comparator.comparing(Series::emphasis))
            .map(series -> ScaledSeries.of(series, across, up, pen.width() / 2))
            .toList();
  }

  public static Hits paint(Plot plot, List<Plot> stack, DrawingSurface pen) {
    return new PlotPainter(plot, stack, pen, pen.heading(plot.title(), plot.note())).paint();
  }

  private Hits paint() {
    legend.paint();
    if (lines.isEmpty() || pen.height() - top < 4 * pen.em()) {
      return legend;
    }
    Rectangle2D area = drawLines();
    LabelPlacer labels = new LabelPlacer(pen, area);
    drawMarkers(area, labels);
    notePeak(area, labels);
    return (x, y) -> area.contains(x, y) ? nearest(area, x, y) : legend.at(x, y);
  }

  /** Draws the axes and the lines, and returns the area between the axes. */
  private Rectangle2D drawLines() {
    double em = pen.em();
    double high = pen.height() - top - 0.3 * em;
    List<AxisScale.AxisTick> xTicks = ticksAcross(right - 6 * em);
    double overhang =
        xTicks.isEmpty()
            ? 0
            : DrawingSurface.widthOf(xTicks.get(xTicks.size() - 1).label(), pen.small()) / 2;
    List<AxisScale.AxisTick> yTicks = up.ticks(Math.min(9, (high - 3 * em) / (1.7 * em)));
    XYPlot chart = new XYPlot();
    chart.setDomainAxis(
        new FixedTickAxis(
            DrawingSurface.fitted(plot.x().title(), pen.small(), right - 6 * em), xTicks, pen));
    chart.setRangeAxis(new FixedTickAxis(uprightTitle(high - 1.5 * em), yTicks, pen));
    if (stacked) {
      chart.setFixedRangeAxisSpace(gutter(yTicks));
    }
    addLines(chart);
    chart.setBackgroundPaint(null);
    chart.setOutlineVisible(false);
    chart.setInsets(RectangleInsets.ZERO_INSETS);
    chart.setAxisOffset(RectangleInsets.ZERO_INSETS);
    chart.setDomainGridlinePaint(ThemeColours.grid(pen.theme()));
    chart.setRangeGridlinePaint(ThemeColours.grid(pen.theme()));
    chart.setDomainGridlineStroke(DrawingSurface.solid(1));
    chart.setRangeGridlineStroke(DrawingSurface.solid(1));
    double wide = right - 0.4 * em - Math.max(1.5 * em, overhang + 0.2 * em);
    PlotRenderingInfo info = new PlotRenderingInfo(null);
    chart.draw(pen.graphics(), new Rectangle2D.Double(0.4 * em, top, wide, high), null, null, info);
    return info.getDataArea();
  }

  /** One least width for the y axes of stacked plots keeps their time axes in line. */
  private AxisSpace gutter(List<AxisScale.AxisTick> ticks) {
    AxisSpace space = new AxisSpace();
    space.setLeft(Math.max(widest(ticks), 2.8 * pen.em()) + 2 * pen.em());
    return space;
  }

  /** Short of room, the y axis keeps its unit, since the plot's title names the quantity. */
  private String uprightTitle(double room) {
    String title = plot.y().title();
    boolean fits = DrawingSurface.widthOf(title, pen.small()) <= room;
    return DrawingSurface.fitted(
        fits ? title : title.replaceFirst("^\\w+ \\((.+)\\)$", "$1"), pen.small(), room);
  }

  /** As many ticks as leave room between their labels. */
  private List<AxisScale.AxisTick> ticksAcross(double room) {
    return across.ticks(Math.min(11, room / (widest(across.ticks(10)) + 2 * pen.em())));
  }

  private double widest(List<AxisScale.AxisTick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> DrawingSurface.widthOf(tick.label(), pen.small()))
        .max()
        .orElse(0);
  }

  private void addLines(XYPlot chart) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    // Drawn segment by segment, a dashed line would start its pattern afresh at every point.
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    for (int k = 0; k < lines.size(); k++) {
      ScaledSeries line = lines.get(k);
      data.addSeries(k, new double[][] {line.x(), line.y()});
      renderer.setSeriesPaint(k, SeriesAppearance.colour(line.series(), pen.theme()));
      renderer.setSeriesStroke(k, SeriesAppearance.stroke(line.series(), pen.em()));
      renderer.setSeriesLinesVisible(k, line.joined());
      renderer.setSeriesShapesVisible(k, line.dotted());
      renderer.setSeriesShape(
          k, DrawingSurface.disc(0, 0, SeriesAppearance.dotRadius(line.series(), pen.em())));
    }
    chart.setDataset(data);
    chart.setRenderer(renderer);
    chart.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
  }

  private void drawMarkers(Rectangle2D area, LabelPlacer labels) {
    List<Plot.Marker> shown =
        plot.markers().stream()
            .filter(marker -> across.position(marker.x()) >= 0 && across.position(marker.x()) <= 1)
            .toList();
    for (Plot.Marker marker : shown) {
      double x = area.getX() + across.position(marker.x()) * area.getWidth();
      pen.draw(
          new Line2D.Double(x, area.getY(), x, area.getMaxY()),
          ThemeColours.faded(pen.theme(), pen.theme().muted(), 0.75),
          DrawingSurface.dashed(0.08 * pen.em(), 0.2 * pen.em(), 0.2 * pen.em()));
    }
    int lanes = (int) Math.max(1, Math.min(MARKER_LANES, area.getHeight() / (4 * pen.em())));
    // The latest change is the one that the viewer is waiting to see.
    for (int k = shown.size() - 1; k >= 0; k--) {
      double x = area.getX() + across.position(shown.get(k).x()) * area.getWidth();
      String text =
          DrawingSurface.fitted(shown.get(k).label(), pen.small(), area.getWidth() / 2 - pen.em());
      double reach = DrawingSurface.box(text, pen.small(), 0, 0).getWidth() / 2 + 1;

      List<Point2D> places = new ArrayList<>();
      for (double centre : new double[] {x + reach, x - reach}) {
        for (int lane = 0; lane < lanes; lane++) {
          places.add(new Point2D.Double(centre, area.getY() + (0.6 + 1.2 * lane) * pen.em()));
        }
      }
      labels.write(text, pen.small(), pen.theme().text(), places);
    }
  }

  /** Owns up to a solid line that leaves by the top of the plot. */
  private void notePeak(Rectangle2D area, LabelPlacer labels) {
    double peak =
        plot.series().stream()
            .filter(series -> series.style() == Series.Style.SOLID && series.item() != null)
            .flatMapToDouble(series -> Arrays.stream(series.y()))
            .filter(value -> up.position(value) > 1.001)
            .max()
            .orElse(Double.NaN);
    if (Double.isNaN(peak)) {
      return;
    }
    String text = "↑ peak " + Figures.rounded(peak, 3);
    double half = DrawingSurface.box(text, pen.small(), 0, 0).getWidth() / 2;
    List<Point2D> places = new ArrayList<>();
    for (double x = area.getX() + half + pen.em(); x < area.getMaxX(); x += pen.em()) {
      places.add(new Point2D.Double(x, area.getY() + 0.6 * pen.em()));
    }
    labels.write(text, pen.small(), pen.theme().muted(), places);
  }

  private Optional<Item> nearest(Rectangle2D area, double x, double y) {
    return lines.stream()
        .filter(line -> line.series().item() != null && line.distance(area, x, y) <= pen.em())
        .min(Comparator.comparingDouble(line -> line.distance(area, x, y)))
        .map(line -> line.series().item());
  }
}
