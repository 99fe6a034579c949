package org.numsim.chart.draw;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.apiguardian.api.API;
import org.numsim.chart.Series;

/** The hollow symbols that tell pinned runs apart: a circle, a square, a triangle and a diamond. */
@API(status = API.Status.INTERNAL)
public final class PinSymbol {
  private PinSymbol() {}

  /** Draws the symbol of a series, if it belongs to a pinned run. */
  public static void paint(Series series, Point2D centre, DrawingSurface surface) {
    if (series.pin() > 0) {
      Shape shape = shape(series.pin(), centre, 0.3 * surface.em());
      surface.fill(shape, surface.theme().background());
      surface.draw(
          shape,
          SeriesAppearance.colour(series, surface.theme()),
          DrawingSurface.solid(0.11 * surface.em()));
    }
  }

  private static Shape shape(int pin, Point2D centre, double radius) {
    return switch (pin) {
      case 1 -> DrawingSurface.disc(centre.getX(), centre.getY(), radius);
      case 2 -> polygon(4, Math.PI / 4, centre, 1.25 * radius);
      case 3 -> polygon(3, 0, centre, 1.4 * radius);
      default -> polygon(4, 0, centre, 1.35 * radius);
    };
  }

  private static Shape polygon(int corners, double turn, Point2D centre, double radius) {
    Path2D path = new Path2D.Double();
    path.moveTo(centre.getX() + radius * Math.sin(turn), centre.getY() - radius * Math.cos(turn));
    for (int k = 1; k < corners; k++) {
      double angle = turn + 2 * Math.PI * k / corners;
      path.lineTo(
          centre.getX() + radius * Math.sin(angle), centre.getY() - radius * Math.cos(angle));
    }
    path.closePath();
    return path;
  }
}
