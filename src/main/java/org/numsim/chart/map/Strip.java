package org.numsim.chart.map;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/**
 * A straight line with a width, such as a link on the map.
 *
 * @param pointed whether it ends in a point, which shows its direction
 */
record Strip(Point2D from, Point2D to, double width, boolean pointed) {
  double length() {
    return from.distance(to);
  }

  /**
   * The point at a distance {@code along} from the start, and a distance {@code right} to the right
   * of the direction of travel.
   */
  Point2D at(double along, double right) {
    double length = Math.max(length(), 1e-9);
    double dx = (to.getX() - from.getX()) / length;
    double dy = (to.getY() - from.getY()) / length;
    return new Point2D.Double(
        from.getX() + along * dx - right * dy, from.getY() + along * dy + right * dx);
  }

  /** A strip parallel to this one, and shorter at each end. */
  Strip beside(double right, double trim, double thickness) {
    double cut = Math.min(trim, length() / 3);
    return new Strip(at(cut, right), at(length() - cut, right), thickness, pointed);
  }

  Strip reversed() {
    return new Strip(to, from, width, pointed);
  }

  Line2D line() {
    return new Line2D.Double(from, to);
  }

  /** The outline of the first {@code share} of its length. */
  Shape outline(double share) {
    double end = share * length();
    double shoulder = pointed ? Math.max(0, end - 0.8 * width) : end;
    Path2D outline = new Path2D.Double();
    Point2D start = at(0, -width / 2);
    outline.moveTo(start.getX(), start.getY());
    for (Point2D corner :
        new Point2D[] {
          at(shoulder, -width / 2), at(end, 0), at(shoulder, width / 2), at(0, width / 2)
        }) {
      outline.lineTo(corner.getX(), corner.getY());
    }
    outline.closePath();
    return outline;
  }
}
