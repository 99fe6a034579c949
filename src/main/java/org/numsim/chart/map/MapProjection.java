package org.numsim.chart.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.chart.Viewport;

/**
 * Converts between the positions of nodes and positions in a picture. The position (x, y) is drawn
 * at (left + scaleX · x, top − scaleY · y).
 */
@API(status = API.Status.INTERNAL)
public record MapProjection(double scaleX, double scaleY, double left, double top) {
  /** One direction may be stretched this much more than the other, to fill the picture. */
  private static final double MOST_STRETCH = 1.5;

  /** Without zoom, the whole network fills {@code frame}. */
  static MapProjection fitting(List<Point2D> points, Rectangle2D frame, Viewport viewport) {
    return of(NodePlacement.bounds(points), frame, MOST_STRETCH, viewport);
  }

  /**
   * Without zoom, the rectangle {@code shown} fits a picture of this size, and is not stretched.
   */
  public static MapProjection fixed(Rectangle2D shown, int width, int height, Viewport viewport) {
    return of(shown, new Rectangle2D.Double(0, 0, width, 0.94 * height), 1, viewport);
  }

  private static MapProjection of(
      Rectangle2D box, Rectangle2D frame, double stretch, Viewport viewport) {
    double fitX = frame.getWidth() / box.getWidth();
    double fitY = frame.getHeight() / box.getHeight();
    double scaleX = finite(Math.min(fitX, stretch * fitY));
    double scaleY = finite(Math.min(fitY, stretch * fitX));
    double zoom = viewport.zoom();
    return new MapProjection(
        zoom * scaleX,
        zoom * scaleY,
        zoom * (frame.getCenterX() - scaleX * box.getCenterX()) + viewport.shiftX(),
        zoom * (frame.getCenterY() + scaleY * box.getCenterY()) + viewport.shiftY());
  }

  /** A single node fits at any scale. */
  private static double finite(double scale) {
    return Double.isFinite(scale) ? scale : 1;
  }

  /** Where a node at this position is drawn. */
  public Point2D toPicture(Point2D position) {
    return new Point2D.Double(left + scaleX * position.getX(), top - scaleY * position.getY());
  }

  /** The position of a node that is drawn here. */
  public Point2D toPosition(Point2D drawn) {
    return new Point2D.Double((drawn.getX() - left) / scaleX, (top - drawn.getY()) / scaleY);
  }
}
