package org.numsim.chart.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.chart.Hits;
import org.numsim.chart.Item;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;

/** The names of a plot's series, shortened until they fit. */
@API(status = API.Status.INTERNAL)
public final class Legend implements Hits {
  private static final double SWATCH = 1.5;
  private static final double HEADING = 2;
  private static final double ROW = 1.25;
  private static final double SHORTEST_NAME = 3.5;

  /**
   * A column with a name that is wider than this part of the picture is replaced by a row, if one
   * row is enough.
   */
  private static final double WIDE_NAME = 0.22;

  private record LegendEntry(Series series, String name, Rectangle2D box) {}

  private final DrawingSurface surface;
  private final double top;
  private final List<LegendEntry> entries;

  private Legend(DrawingSurface surface, double top, List<LegendEntry> entries) {
    this.surface = surface;
    this.top = top;
    this.entries = entries;
  }

  /**
   * Makes a legend in a column on the right, if the picture is low and wide. Either all plots of a
   * stack get a column of the same width or none does, which keeps their time axes aligned.
   */
  public static Optional<Legend> atSide(
      Plot plot, List<Plot> stack, DrawingSurface surface, double top) {
    List<Series> listed = listed(plot.series());
    List<List<Series>> columns = stack.stream().map(each -> listed(each.series())).toList();
    double em = surface.em();
    if (surface.height() > 22 * em
        || surface.width() < 2.2 * surface.height()
        || columns.stream()
            .anyMatch(column -> (HEADING + column.size() * ROW) * em > surface.height())) {
      return Optional.empty();
    }
    double room = 0.3 * surface.width();
    double widest =
        columns.stream()
            .flatMap(List::stream)
            .mapToDouble(s -> DrawingSurface.widthOf(s.name(), font(s, surface)))
            .max()
            .orElse(0);
    if (widest > WIDE_NAME * surface.width()
        && columns.stream().allMatch(column -> fitsInOneRow(column, surface))) {
      return Optional.empty();
    }
    double wide = (SWATCH + 0.35) * em + Math.min(widest, room);
    double row = Math.min(ROW * em, (surface.height() - top) / listed.size());
    double left = surface.width() - surface.margin() / 2 - wide;
    List<LegendEntry> laid = new ArrayList<>();
    for (Series series : listed) {
      Rectangle2D box = new Rectangle2D.Double(left, top + laid.size() * row, wide, row);
      laid.add(
          new LegendEntry(
              series, DrawingSurface.fitted(series.name(), font(series, surface), room), box));
    }
    return Optional.of(new Legend(surface, top, laid));
  }

  private static boolean fitsInOneRow(List<Series> listed, DrawingSurface surface) {
    return new Legend(listed, surface, 0)
        .entries.stream()
            .allMatch(
                entry -> entry.box().getY() == 0 && entry.name().equals(entry.series().name()));
  }

  /** Makes a legend in rows across the picture. */
  public Legend(List<Series> all, DrawingSurface surface, double top) {
    this.surface = surface;
    this.top = top;
    List<Series> listed = listed(all);
    double lowest = top + Math.max(2.1 * ROW * surface.em(), 0.26 * surface.height());
    double room = surface.width() - 2 * surface.margin() - (SWATCH + 0.4) * surface.em();
    List<LegendEntry> laid = layOut(listed, room);
    while (bottom(laid) > lowest && room > SHORTEST_NAME * surface.em()) {
      room *= 0.85;
      laid = layOut(listed, room);
    }
    for (int shown = listed.size() - 1; bottom(laid) > lowest && shown > 0; shown--) {
      List<Series> fewer = new ArrayList<>(listed.subList(0, shown));
      fewer.add(Series.key("+" + (listed.size() - shown), Style.POINTS));
      laid = layOut(fewer, room);
    }
    this.entries = laid;
  }

  private static List<Series> listed(List<Series> all) {
    return all.stream().filter(Series::listed).toList();
  }

  private List<LegendEntry> layOut(List<Series> listed, double nameRoom) {
    List<LegendEntry> laid = new ArrayList<>();
    double left = surface.margin();
    double y = top;
    for (Series series : listed) {
      String name = DrawingSurface.fitted(series.name(), font(series, surface), nameRoom);
      double width =
          (SWATCH + 0.35) * surface.em() + DrawingSurface.widthOf(name, font(series, surface));
      if (left > surface.margin() && left + width > surface.width() - surface.margin()) {
        left = surface.margin();
        y += ROW * surface.em();
      }
      laid.add(
          new LegendEntry(
              series, name, new Rectangle2D.Double(left, y, width, ROW * surface.em())));
      left += width + 0.9 * surface.em();
    }
    return laid;
  }

  private static Font font(Series series, DrawingSurface surface) {
    return series.emphasis() == Emphasis.STRONG && series.item() != null
        ? surface.bold(0.9)
        : surface.small();
  }

  private double bottom(List<LegendEntry> laid) {
    return laid.isEmpty() ? top : laid.get(laid.size() - 1).box().getMaxY();
  }

  /** The x coordinate of its left edge. */
  public double left() {
    return entries.isEmpty() ? surface.width() : entries.get(0).box().getX();
  }

  /** The y coordinate of its bottom edge. */
  public double bottom() {
    return bottom(entries);
  }

  public void paint() {
    for (LegendEntry entry : entries) {
      double middle = entry.box().getCenterY();
      surface.write(
          entry.name(),
          font(entry.series(), surface),
          surface.theme().text(),
          swatch(entry.series(), entry.box().getX(), middle, surface),
          middle);
    }
  }

  /** Draws a short sample of a series from {@code left}, and returns where its name can start. */
  public static double swatch(Series series, double left, double middle, DrawingSurface surface) {
    double length = SWATCH * surface.em();
    Color colour = SeriesAppearance.colour(series, surface.theme());
    if (SeriesAppearance.hasLine(series)) {
      Line2D line = new Line2D.Double(left, middle, left + length, middle);
      surface.draw(line, colour, SeriesAppearance.stroke(series, surface.em()));
    }
    if (SeriesAppearance.hasDots(series)) {
      surface.fill(SeriesAppearance.dot(series, left + length / 2, middle, surface.em()), colour);
    }
    PinSymbol.paint(series, new Point2D.Double(left + length / 2, middle), surface);
    return left + length + 0.35 * surface.em();
  }

  @Override
  public Optional<Item> at(double x, double y) {
    return entries.stream()
        .filter(entry -> entry.box().contains(x, y))
        .findFirst()
        .map(entry -> entry.series().item());
  }
}
