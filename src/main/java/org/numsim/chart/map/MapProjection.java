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

  /** Each node's place in a picture, when the whole network is to fill {@code frame}. */
  static List<Point2D> project(List<Point2D> points, Rectangle2D frame, Viewport viewport) {
    Rectangle2D box = NodePlacement.bounds(points);
    double wide = box.getWidth() > 0 ? frame.getWidth() / box.getWidth() : Double.MAX_VALUE;
    double high = box.getHeight() > 0 ? frame.getHeight() / box.getHeight() : Double.MAX_VALUE;
    double scaleX = Math.min(wide, MOST_STRETCH * high);
    double scaleY = Math.min(high, MOST_STRETCH * wide);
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
