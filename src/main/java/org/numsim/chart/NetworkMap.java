package org.numsim.chart;

import java.awt.Graphics2D;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.map.MapPainter;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;

/**
 * A picture of the network at one moment. A link's width shows its capacity, its filled part shows
 * its load, and its colour shows its price. If the links have no end nodes, the picture lists flows
 * and links instead, and cannot be zoomed.
 *
 * @param layout made for this network's nodes and links
 */
public record NetworkMap(
    MapLayout layout,
    Scenario scenario,
    Snapshot now,
    Colours colours,
    @Nullable Item selected,
    Viewport viewport)
    implements Picture {
  /** This map with another layout of the same network. */
  @API(status = API.Status.INTERNAL)
  public NetworkMap withLayout(MapLayout other) {
    return new NetworkMap(other, scenario, now, colours, selected, viewport);
  }

  @Override
  public Hits paint(Graphics2D graphics, int width, int height, Theme theme) {
    return DrawingSurface.paint(
        graphics, width, height, theme, surface -> MapPainter.paint(this, surface));
  }
}
