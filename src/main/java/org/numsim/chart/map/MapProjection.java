package org.numsim.chart.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.numsim.chart.Viewport;

/** Converts the positions of nodes to positions in a picture. */
final class MapProjection {
  /** One direction may be stretched this much more than the other, to fill the picture. */
  private static final double MOST_STRETCH = 1.5;

  private MapProjection() {}

  /**
   * The position of each node in a picture. Without zoom, the whole network fills {@code frame}.
   */
  static List<Point2D> project(List<Point2D> points, Rectangle2D frame, Viewport viewport) {
    Rectangle2D box = NodePlacement.bounds(points);
    double fitX = box.getWidth() > 0 ? frame.getWidth() / box.getWidth() : Double.MAX_VALUE;
    double fitY = box.getHeight() > 0 ? frame.getHeight() / box.getHeight() : Double.MAX_VALUE;
    double scaleX = Math.min(fitX, MOST_STRETCH * fitY);
    double scaleY = Math.min(fitY, MOST_STRETCH * fitX);
    return points.stream()
        .<Point2D>map(
            point -> {
              double x = frame.getCenterX() + scaleX * (point.getX() - box.getCenterX());
              double y = frame.getCenterY() - scaleY * (point.getY() - box.getCenterY());
              return new Point2D.Double(
                  viewport.zoom() * x + viewport.shiftX(), viewport.zoom() * y + viewport.shiftY());
            })
        .toList();
  }
}
