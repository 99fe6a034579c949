package org.numsim.chart;

import java.awt.geom.Point2D;
import java.util.List;

/** Chooses how to draw a {@link NetworkMap}: as a graph, or as lists of flows and links. */
final class MapPainter {
  private MapPainter() {}

  /**
   * Draws the map.
   *
   * @param positions the position of each node; empty if the links have no end nodes
   */
  static Hits paint(NetworkMap map, List<Point2D> positions, Pen pen) {
    return positions.isEmpty()
        ? new IncidencePainter(map, pen).paint()
        : new GraphPainter(map, positions, pen).paint();
  }
}
