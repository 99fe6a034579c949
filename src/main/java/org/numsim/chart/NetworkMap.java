package org.numsim.chart;

import java.awt.Graphics2D;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.map.MapPainter;
import org.numsim.network.Scenario;
import org.numsim.simulation.Snapshot;

/**
 * The network at one moment: each link a pipe as wide as its capacity, filled as far as its load,
 * in the colour of its price. Links with no ends are listed against the flows that use them, and
 * that list does not zoom.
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
  @Override
  public Hits paint(Graphics2D graphics, int width, int height, Theme theme) {
    return DrawingSurface.paint(
        graphics, width, height, theme, pen -> MapPainter.paint(this, layout.points(), pen));
  }
}
