package org.numsim.chart.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Series;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.Legend;
import org.numsim.chart.draw.SeriesAppearance;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.network.Figures;

/**
 * The values at the pointer, which are shown in a box beside it.
 *
 * @param guide the vertical line at the moment that the values belong to, if there is one
 */
@API(status = API.Status.INTERNAL)
public record Readout(
    String heading, List<ReadValue> values, @Nullable Line2D guide, Point2D pointer) {
  private static final int MOST_ROWS = 10;
  private static final double ROW = 1.2;
  private static final double PADDING = 0.5;

  /** One value, and where it is drawn in the picture. */
  public record ReadValue(Series series, String name, double value, Point2D place) {
    String text() {
      return Figures.rounded(value, 4);
    }
  }

  /** Draws over the plot. If the values do not all fit, it shows those nearest to the pointer. */
  public void paint(DrawingSurface surface) {
    double em = surface.em();
    if (guide != null) {
      surface.draw(guide, surface.theme().muted(), DrawingSurface.solid(1));
    }
    List<ReadValue> shown =
        nearest((int) Math.min(MOST_ROWS, (surface.height() / em - 2 * PADDING) / ROW - 1));
    for (ReadValue value : shown) {
      surface.fill(
          DrawingSurface.disc(value.place().getX(), value.place().getY(), 0.25 * em),
          SeriesAppearance.colour(value.series(), surface.theme()));
    }
    double nameRoom = 0.55 * surface.width();
    Rectangle2D box = box(shown, nameRoom, surface);
    surface.fill(box, surface.theme().background());
    surface.draw(
        box,
        ThemeColours.faded(surface.theme(), surface.theme().muted(), 0.6),
        DrawingSurface.solid(1));
    Color ink = surface.theme().text();
    double left = box.getX() + PADDING * em;
    double middle = box.getY() + (PADDING + ROW / 2) * em;
    surface.write(
        DrawingSurface.fitted(heading, surface.bold(0.9), nameRoom),
        surface.bold(0.9),
        ink,
        left,
        middle);
    for (ReadValue value : shown) {
      middle += ROW * em;
      String name = DrawingSurface.fitted(value.name(), surface.small(), nameRoom);
      surface.write(
          name, surface.small(), ink, Legend.swatch(value.series(), left, middle, surface), middle);
      double start =
          box.getMaxX() - PADDING * em - DrawingSurface.widthOf(value.text(), surface.small());
      surface.write(value.text(), surface.small(), ink, start, middle);
    }
  }

  private List<ReadValue> nearest(int most) {
    List<ReadValue> near =
        values.stream()
            .sorted(
                Comparator.comparingDouble(
                    value -> Math.abs(value.place().getY() - pointer.getY())))
            .limit(Math.max(1, most))
            .toList();
    return values.stream().filter(near::contains).toList();
  }

  /** The box is on the side of the pointer that has more room, and inside the picture. */
  private Rectangle2D box(List<ReadValue> shown, double nameRoom, DrawingSurface surface) {
    double em = surface.em();
    double widest = Math.min(DrawingSurface.widthOf(heading, surface.bold(0.9)), nameRoom);
    for (ReadValue value : shown) {
      double name = Math.min(DrawingSurface.widthOf(value.name(), surface.small()), nameRoom);
      widest =
          Math.max(widest, 2.8 * em + name + DrawingSurface.widthOf(value.text(), surface.small()));
    }
    double width = widest + 2 * PADDING * em;
    double height = ((shown.size() + 1) * ROW + 2 * PADDING) * em;
    double x = pointer.getX() + (2 * pointer.getX() < surface.width() ? 1.4 * em : -em - width);
    return new Rectangle2D.Double(
        Math.max(1, Math.min(x, surface.width() - width - 1)),
        Math.max(1, Math.min(pointer.getY() - height / 2, surface.height() - height - 1)),
        width,
        height);
  }
}
