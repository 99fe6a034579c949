package org.numsim.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.numsim.network.Network;
import org.numsim.network.Topology;

/** Where a network's nodes are drawn. It holds for as long as the nodes and links stay the same. */
public final class MapLayout {
  /** One direction may be stretched this much more than the other, to fill the picture. */
  private static final double MOST_STRETCH = 1.5;

  private final List<Point2D> points;

  private MapLayout(List<Point2D> points) {
    this.points = points;
  }

  /** The file's positions where it has them. The rest can take a second or so to work out. */
  public static MapLayout of(Network network) {
    Topology topology = network.topology();
    boolean graph = topology.links().stream().allMatch(link -> link.from() != null);
    return new MapLayout(graph ? Placement.of(topology) : List.of());
  }

  /** Whether the nodes lie in a level row, so that a low picture will do. */
  public boolean isFlat() {
    return isGraph()
        && Placement.bounds(points).getHeight() <= Placement.bounds(points).getWidth() / 20;
  }

  /** Whether every link has ends to be drawn between. */
  boolean isGraph() {
    return !points.isEmpty();
  }

  /** Each node's place in a picture, when the whole network is to fill {@code frame}. */
  List<Point2D> project(Rectangle2D frame, Viewport viewport) {
    Rectangle2D box = Placement.bounds(points);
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
