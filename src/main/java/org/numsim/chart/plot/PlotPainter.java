package org.numsim.chart.plot;

import java.awt.Font;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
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
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.draw.AxisScale;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.Legend;
import org.numsim.chart.draw.SeriesAppearance;
import org.numsim.chart.draw.ThemeColours;

/** Draws one {@link Plot} once, with JFreeChart. Nothing is shared between two paintings. */
@API(status = API.Status.INTERNAL)
public final class PlotPainter {
  /** The title of the y axis may shrink to this fraction of its usual size. */
  private static final double SMALLEST_TITLE = 0.7;

  private final Plot plot;
  private final boolean stacked;
  private final DrawingSurface surface;
  private final Legend legend;
  private final double top;
  private final double right;
  private final AxisScale xScale;
  private final AxisScale yScale;
  private final List<ScaledSeries> lines;

  private PlotPainter(Plot plot, List<Plot> stack, DrawingSurface surface, double below) {
    this.stacked = stack.size() > 1;
    this.plot = plot;
    this.surface = surface;
    Optional<Legend> aside = Legend.atSide(plot, stack, surface, below);
    legend = aside.orElseGet(() -> new Legend(plot.series(), surface, below));
    top = (aside.isPresent() ? below : legend.bottom()) + 0.5 * surface.em();
    right = aside.isPresent() ? legend.left() : surface.width();
    boolean dots = plot.series().stream().anyMatch(s -> s.style() == Series.Style.MARKED);
    xScale =
        AxisScale.fit(plot.x(), plot.series().stream().map(Series::x).toList(), dots ? 0.03 : 0);
    AxisScale values =
        AxisScale.fit(plot.y(), plot.series().stream().map(Series::y).toList(), 0.05);

    double forLabels =
        1.3
            * PlotMarks.labelRows(plot)
            * surface.em()
            / Math.max(surface.height() - top - 3.2 * surface.em(), 6 * surface.em());
    yScale = plot.markers().isEmpty() ? values : values.withSpare(forLabels);
    lines =
        plot.series().stream()
            .sorted(
                Comparator.comparing(Series::emphasis).thenComparing(series -> series.pin() == 0))
            .map(series -> ScaledSeries.of(series, xScale, yScale, surface.width() / 2))
            .toList();
  }

  public static PlotHits paint(Plot plot, List<Plot> stack, DrawingSurface surface) {
    return new PlotPainter(plot, stack, surface, surface.heading(plot.title(), plot.note()))
        .paint();
  }

  private PlotHits paint() {
    legend.paint();
    if (lines.isEmpty() || surface.height() - top < 4 * surface.em()) {
      return new PlotHits(legend, List.of());
    }
    PlotArea area = new PlotArea(plot, drawLines(), xScale, yScale, lines, surface.em());
    new PlotMarks(area, surface).paint();
    return new PlotHits(legend, List.of(area));
  }

  /** Draws the axes and the lines, and returns the area between the axes. */
  private Rectangle2D drawLines() {
    double em = surface.em();
    double height = surface.height() - top - 0.3 * em;
    List<AxisScale.AxisTick> xTicks = xAxisTicks(right - 6 * em);
    double overhang =
        xTicks.isEmpty()
            ? 0
            : DrawingSurface.widthOf(xTicks.get(xTicks.size() - 1).label(), surface.small()) / 2;
    List<AxisScale.AxisTick> yTicks = yAxisTicks(height - 3 * em);
    XYPlot chart = new XYPlot();
    chart.setDomainAxis(
        new FixedTickAxis(
            DrawingSurface.fitted(plot.x().title(), surface.small(), right - 6 * em),
            clearOfShownTime(xTicks, right - 6 * em),
            surface));
    chart.setRangeAxis(yAxis(yTicks, height - 2.2 * em));
    if (stacked) {
      chart.setFixedRangeAxisSpace(yAxisSpace(yTicks));
    }
    addLines(chart);
    chart.setBackgroundPaint(null);
    chart.setOutlineVisible(false);
    chart.setInsets(RectangleInsets.ZERO_INSETS);
    chart.setAxisOffset(RectangleInsets.ZERO_INSETS);
    chart.setDomainGridlinePaint(ThemeColours.grid(surface.theme()));
    chart.setRangeGridlinePaint(ThemeColours.grid(surface.theme()));
    chart.setDomainGridlineStroke(DrawingSurface.solid(1));
    chart.setRangeGridlineStroke(DrawingSurface.solid(1));
    double width = right - 0.4 * em - Math.max(1.5 * em, overhang + 0.2 * em);
    PlotRenderingInfo info = new PlotRenderingInfo(null);
    chart.draw(
        surface.graphics(), new Rectangle2D.Double(0.4 * em, top, width, height), null, null, info);
    return info.getDataArea();
  }

  /**
   * Stacked plots give their y axes the same minimum width, which keeps their time axes aligned.
   */
  private AxisSpace yAxisSpace(List<AxisScale.AxisTick> ticks) {
    AxisSpace space = new AxisSpace();
    space.setLeft(
        Math.max(widest(ticks), DrawingSurface.widthOf("0.0001", surface.small()))
            + 2 * surface.em());
    return space;
  }

  /**
   * If the title of the y axis does not fit, only its unit is kept, because the plot's title names
   * the quantity. If that is still too long, it is written in smaller type.
   */
  private FixedTickAxis yAxis(List<AxisScale.AxisTick> ticks, double room) {
    String title = plot.y().title();
    Font font = surface.small();
    if (DrawingSurface.widthOf(title, font) > room) {
      title = title.replaceFirst("^\\w+ \\((.+)\\)$", "$1");
      double scale = Math.min(1, 0.98 * room / DrawingSurface.widthOf(title, font));
      font = font.deriveFont((float) (Math.max(SMALLEST_TITLE, scale) * font.getSize2D()));
    }
    FixedTickAxis axis =
        new FixedTickAxis(DrawingSurface.fitted(title, font, room), ticks, surface);
    axis.setLabelFont(font);
    return axis;
  }

  /** Two ticks are too few to read values from, so a low plot puts its ticks closer together. */
  private List<AxisScale.AxisTick> yAxisTicks(double room) {
    List<AxisScale.AxisTick> spaced = yScale.ticks(Math.min(9, room / (1.7 * surface.em())));
    return spaced.size() > 2 ? spaced : yScale.ticks(Math.min(9, room / (1.1 * surface.em())));
  }

  /** As many ticks on the x axis as fit with space between their labels. */
  private List<AxisScale.AxisTick> xAxisTicks(double room) {
    return xScale.ticks(Math.min(11, room / (widest(xScale.ticks(10)) + 2 * surface.em())));
  }

  /** Removes the labels that the label of the moment being shown would partly cover. */
  private List<AxisScale.AxisTick> clearOfShownTime(List<AxisScale.AxisTick> ticks, double room) {
    Plot.RunClock clock = plot.clock();
    if (clock == null || Double.isNaN(clock.shown())) {
      return ticks;
    }
    double shown = xScale.position(clock.shown());
    double label = DrawingSurface.widthOf(clock.describe(clock.shown()), surface.small());
    double reach = (label + widest(ticks) + 1.2 * surface.em()) / 2 / room;
    return ticks.stream()
        .map(
            tick ->
                Math.abs(tick.position() - shown) < reach
                    ? new AxisScale.AxisTick(tick.position(), " ")
                    : tick)
        .toList();
  }

  private double widest(List<AxisScale.AxisTick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> DrawingSurface.widthOf(tick.label(), surface.small()))
        .max()
        .orElse(0);
  }

  private void addLines(XYPlot chart) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    // If a dashed line were drawn segment by segment, its pattern would restart at every
    // point.
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    for (int k = 0; k < lines.size(); k++) {
      ScaledSeries line = lines.get(k);
      data.addSeries(k, new double[][] {line.x(), line.y()});
      renderer.setSeriesPaint(k, SeriesAppearance.colour(line.series(), surface.theme()));
      renderer.setSeriesStroke(k, stroke(k));
      renderer.setSeriesLinesVisible(k, SeriesAppearance.hasLine(line.series()));
      renderer.setSeriesShapesVisible(k, SeriesAppearance.hasDots(line.series()));
      renderer.setSeriesShape(k, SeriesAppearance.dot(line.series(), 0, 0, surface.em()));
    }
    chart.setDataset(data);
    chart.setRenderer(renderer);
    chart.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
  }

  /**
   * Of several equal lines, the first is drawn whole and each of the others covers a part of it.
   */
  private Stroke stroke(int index) {
    ScaledSeries line = lines.get(index);
    int before = (int) lines.stream().limit(index).filter(line::coincides).count();
    if (before == 0) {
      return SeriesAppearance.stroke(line.series(), surface.em());
    }
    int all = (int) lines.stream().filter(line::coincides).count();
    return SeriesAppearance.alternating(line.series(), surface.em(), before, all);
  }
}
