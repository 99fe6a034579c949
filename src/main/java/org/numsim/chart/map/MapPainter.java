package org.numsim.chart.map;

import org.apiguardian.api.API;
import org.numsim.chart.Hits;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.draw.DrawingSurface;

/** Chooses how to draw a {@link NetworkMap}: as a graph, or as lists of flows and links. */
@API(status = API.Status.INTERNAL)
public final class MapPainter {
  /** A map has no axes, so it can be this few ems wide before its text must shrink. */
  private static final double LEAST_WIDTH = 21.5;

  private static final double LEAST_HEIGHT = 17;

  private MapPainter() {}

  /** Draws the map. */
  public static Hits paint(NetworkMap map, DrawingSurface given) {
    double room = Math.min(given.width() / LEAST_WIDTH, given.height() / LEAST_HEIGHT);
    double em =
        Math.max(given.em(), Math.min(DrawingSurface.DEFAULT_EM * given.theme().scale(), room));
    DrawingSurface surface =
        new DrawingSurface(given.graphics(), given.width(), given.height(), given.theme(), em);
    boolean graph = !map.layout().points().isEmpty() || map.now().network().linkCount() == 0;
    return graph
        ? new GraphPainter(map, surface).paint()
        : new IncidencePainter(map, surface).paint();
  }
}
