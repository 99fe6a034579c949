package org.numsim.chart.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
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

  private record LegendEntry(Series series, String name, Rectangle2D box) {}

  private final DrawingSurface pen;
  private final double top;
  private final List<LegendEntry> entries;

  private Legend(DrawingSurface pen, double top, List<LegendEntry> entries) {
    this.pen = pen;
    this.top = top;
    this.entries = entries;
  }

  /**
   * In a column at the right, if the picture is short of height and not of width. All the plots of
   * a stack get the same column or none, which keeps their time axes in line.
   */
  public static Optional<Legend> atSide(
      Plot plot, List<Plot> stack, DrawingSurface pen, double top) {
    List<Series> listed = listed(plot.series());
    List<List<Series>> columns = stack.stream().map(each -> listed(each.series())).toList();
    double em = pen.em();
    if (pen.height() > 22 * em
        || pen.width() < 2.2 * pen.height()
        || columns.stream()
            .anyMatch(column -> (HEADING + column.size() * ROW) * em > pen.height())) {
      return Optional.empty();
    }
    double room = 0.3 * pen.width();
    double widest =
        columns.stream()
            .flatMap(List::stream)
            .mapToDouble(s -> DrawingSurface.widthOf(s.name(), font(s, pen)))
            .max()
            .orElse(0);
    double wide = (SWATCH + 0.35) * em + Math.min(widest, room);
    double row = Math.min(ROW * em, (pen.height() - top) / listed.size());
    double left = pen.width() - pen.margin() / 2 - wide;
    List<LegendEntry> laid = new ArrayList<>();
    for (Series series : listed) {
      Rectangle2D box = new Rectangle2D.Double(left, top + laid.size() * row, wide, row);
      laid.add(
          new LegendEntry(
              series, DrawingSurface.fitted(series.name(), font(series, pen), room), box));
    }
    return Optional.of(new Legend(pen, top, laid));
  }

  /** In rows across the picture. */
  public Legend(List<Series> all, DrawingSurface pen, double top) {
    this.pen = pen;
    this.top = top;
    List<Series> listed = listed(all);
    double lowest = top + Math.max(2.1 * ROW * pen.em(), 0.26 * pen.height());
    double room = pen.width() - 2 * pen.margin() - (SWATCH + 0.4) * pen.em();
    List<LegendEntry> laid = layOut(listed, room);
    while (bottom(laid) > lowest && room > SHORTEST_NAME * pen.em()) {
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
    double left = pen.margin();
    double y = top;
    for (Series series : listed) {
      String name = DrawingSurface.fitted(series.name(), font(series, pen), nameRoom);
      double width = (SWATCH + 0.35) * pen.em() + DrawingSurface.widthOf(name, font(series, pen));
      if (left > pen.margin() && left + width > pen.width() - pen.margin()) {
        left = pen.margin();
        y += ROW * pen.em();
      }
      laid.add(
          new LegendEntry(series, name, new Rectangle2D.Double(left, y, width, ROW * pen.em())));
      left += width + 0.9 * pen.em();
    }
    return laid;
  }

  private static Font font(Series series, DrawingSurface pen) {
    return series.emphasis() == Emphasis.STRONG && series.item() != null
        ? pen.bold(0.9)
        : pen.small();
  }

  private double bottom(List<LegendEntry> laid) {
    return laid.isEmpty() ? top : laid.get(laid.size() - 1).box().getMaxY();
  }

  /** Where it starts, from the left. */
  public double left() {
    return entries.isEmpty() ? pen.width() : entries.get(0).box().getX();
  }

  /** The height below it. */
  public double bottom() {
    return bottom(entries);
  }

  public void paint() {
    double swatch = SWATCH * pen.em();
    for (LegendEntry entry : entries) {
      Series series = entry.series();
      Color colour = SeriesAppearance.colour(series, pen.theme());
      double left = entry.box().getX();
      double middle = entry.box().getCenterY();
      if (series.style() != Style.POINTS) {
        Line2D line = new Line2D.Double(left, middle, left + swatch, middle);
        pen.draw(line, colour, SeriesAppearance.stroke(series, pen.em()));
      }
      if (series.style() == Style.POINTS || series.style() == Style.MARKED) {
        pen.fill(
            DrawingSurface.disc(
                left + swatch / 2, middle, SeriesAppearance.dotRadius(series, pen.em())),
            colour);
      }
      pen.write(
          entry.name(),
          font(series, pen),
          pen.theme().text(),
          left + swatch + 0.35 * pen.em(),
          middle);
    }
  }

  @Override
  public Optional<Item> at(double x, double y) {
    return entries.stream()
        .filter(entry -> entry.box().contains(x, y))
        .findFirst()
        .map(entry -> entry.series().item());
  }
}
