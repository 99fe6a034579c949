package org.numsim.chart.map;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.data.FlowPath;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.ThemeColours;
import org.numsim.network.Network;

/** Draws the flows of a map as lines beside the links that they cross. */
final class FlowPainter {
  private final Network network;
  private final MapItems items;
  private final DrawingSurface surface;
  private final StripLayout layout;
  private final MapLabels labels;
  private final ClickableStrips clickable;
  private final int selectedFlow;
  private final double usualWidth;

  FlowPainter(
      NetworkMap map,
      DrawingSurface surface,
      StripLayout layout,
      MapLabels labels,
      ClickableStrips clickable,
      double widestLink) {
    this.network = map.now().network();
    this.items = new MapItems(map, surface.theme());
    this.surface = surface;
    this.layout = layout;
    this.labels = labels;
    this.clickable = clickable;
    this.selectedFlow = items.selectedFlow();
    this.usualWidth = Math.max(0.17 * surface.em(), widestLink / 6);
  }

  /**
   * Draws a flow's paths. One that it could use, but does not, is thin and dotted. The room that
   * they take does not depend on their rates, so that labels stay where they are.
   */
  void draw(int flow) {
    List<FlowPath> paths = items.paths(flow);
    boolean anyRoute = network.anyRoute(flow);
    boolean splits = anyRoute || paths.size() > 1;
    boolean few = network.linkCount() <= GraphPainter.FEW_LINKS;
    double bold = flow == selectedFlow ? 1.6 : 1;
    double room = 1.4 * usualWidth * (splits ? bold * MapItems.relativeWidth(1) / 1.6 : 1);
    if (anyRoute && few) {
      IntStream.range(0, network.linkCount())
          .forEach(link -> layout.sharedRoute(flow, new int[] {link}, room).forEach(labels::avoid));
    }
    for (FlowPath path : paths) {
      List<Strip> strips =
          anyRoute || !few
              ? layout.sharedRoute(flow, path.links(), room)
              : layout.route(path.links(), room);
      if (!anyRoute) {
        strips.forEach(labels::avoid);
      }
      if (!splits) {
        drawPath(flow, strips, bold, false);
      } else if (path.inUse() || flow == selectedFlow || network.flowCount() <= 2) {
        drawPath(flow, strips, bold * MapItems.relativeWidth(path.share()), !path.inUse());
      }
    }
  }

  private void drawPath(int flow, List<Strip> strips, double relativeWidth, boolean dotted) {
    double width = relativeWidth * usualWidth;
    // The dot and the arrowhead grow only for lines wider than a selected flow's.
    double flowWidth = Math.max(usualWidth, width / 1.6);
    Strip last = strips.get(strips.size() - 1);
    Path2D line = new Path2D.Double();
    for (Strip strip : strips) {
      line.append(strip.line(), true);
      clickable.add(strip, items.flow(flow));
    }
    Color own = items.colour(items.flow(flow));
    Color colour =
        selectedFlow < 0 || flow == selectedFlow
            ? own
            : ThemeColours.faded(surface.theme(), own, 0.45);
    surface.draw(line, colour, dotted ? DrawingSurface.dotted(width) : DrawingSurface.solid(width));
    if (dotted) {
      return;
    }
    surface.fill(
        DrawingSurface.disc(
            strips.get(0).from().getX(), strips.get(0).from().getY(), 1.3 * flowWidth),
        colour);
    Strip head =
        new Strip(
            last.at(last.length() - 0.5 * flowWidth, 0),
            last.at(last.length() + 2.7 * flowWidth, 0),
            3.5 * flowWidth,
            true);
    surface.fill(head.outline(1), colour);
  }
}
