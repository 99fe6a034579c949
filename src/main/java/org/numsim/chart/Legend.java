package org.numsim.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.numsim.chart.Series.Emphasis;
import org.numsim.chart.Series.Style;

/** The names of a plot's series, in rows. Names are shortened until the rows fit. */
final class Legend implements Hits {
  private static final double SWATCH = 1.5;
  private static final double ROW = 1.25;
  private static final double SHORTEST_NAME = 3.5;

  private record Entry(Series series, String name, Rectangle2D box) {}

  private final Pen pen;
  private final double top;
  private final List<Entry> entries;

  Legend(List<Series> all, Pen pen, double top) {
    this.pen = pen;
    this.top = top;
    List<Series> listed = all.stream().filter(Series::listed).toList();
    double lowest = top + Math.max(2.1 * ROW * pen.em(), 0.26 * pen.height());
    double room = pen.width() - 2 * pen.margin() - (SWATCH + 0.4) * pen.em();
    List<Entry> laid = layOut(listed, room);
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

  private List<Entry> layOut(List<Series> listed, double nameRoom) {
    List<Entry> laid = new ArrayList<>();
    double left = pen.margin();
    double y = top;
    for (Series series : listed) {
      String name = Pen.fitted(series.name(), font(series), nameRoom);
      double width = (SWATCH + 0.35) * pen.em() + Pen.widthOf(name, font(series));
      if (left > pen.margin() && left + width > pen.width() - pen.margin()) {
        left = pen.margin();
        y += ROW * pen.em();
      }
      laid.add(new Entry(series, name, new Rectangle2D.Double(left, y, width, ROW * pen.em())));
      left += width + 0.9 * pen.em();
    }
    return laid;
  }

  private Font font(Series series) {
    return series.emphasis() == Emphasis.STRONG && series.item() != null
        ? pen.bold(0.9)
        : pen.small();
  }

  private double bottom(List<Entry> laid) {
    return laid.isEmpty() ? top : laid.get(laid.size() - 1).box().getMaxY();
  }

  /** The height below it. */
  double bottom() {
    return bottom(entries);
  }

  void paint() {
    double swatch = SWATCH * pen.em();
    for (Entry entry : entries) {
      Series series = entry.series();
      Color colour = Stroked.colour(series, pen.theme());
      double left = entry.box().getX();
      double middle = entry.box().getCenterY();
      if (series.style() != Style.POINTS) {
        Line2D line = new Line2D.Double(left, middle, left + swatch, middle);
        pen.draw(line, colour, Stroked.stroke(series, pen.em()));
      }
      if (series.style() == Style.POINTS || series.style() == Style.MARKED) {
        pen.fill(Pen.disc(left + swatch / 2, middle, Stroked.dotRadius(series, pen.em())), colour);
      }
      pen.write(
          entry.name(), font(series), pen.theme().text(), left + swatch + 0.35 * pen.em(), middle);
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
