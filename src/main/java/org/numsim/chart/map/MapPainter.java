package org.numsim.chart.map;

import org.apiguardian.api.API;
import org.numsim.chart.Hits;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.draw.DrawingSurface;

/** Chooses how to draw a {@link NetworkMap}: as a graph, or as lists of flows and links. */
@API(status = API.Status.INTERNAL)
public final class MapPainter {
  private MapPainter() {}

  /** Draws the map. */
  public static Hits paint(NetworkMap map, DrawingSurface surface) {
    boolean graph = !map.layout().points().isEmpty() || map.now().network().linkCount() == 0;
    return graph
        ? new GraphPainter(map, surface).paint()
        : new IncidencePainter(map, surface).paint();
  }
}
