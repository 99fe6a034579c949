package org.numsim.chart.map;

import java.awt.geom.Point2D;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.chart.Hits;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.draw.DrawingSurface;

/** Chooses how to draw a {@link NetworkMap}: as a graph, or as lists of flows and links. */
@API(status = API.Status.INTERNAL)
public final class MapPainter {
  private MapPainter() {}

  /**
   * Draws the map.
   *
   * @param positions the position of each node; empty if the links have no end nodes
   */
  public static Hits paint(NetworkMap map, List<Point2D> positions, DrawingSurface surface) {
    return positions.isEmpty()
        ? new IncidencePainter(map, surface).paint()
        : new GraphPainter(map, positions, surface).paint();
  }
}
