package org.numsim.chart.plot;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.numsim.chart.Hits;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.Legend;

/** Draws a plot's panels in a grid, under one heading and one legend. */
@API(status = API.Status.INTERNAL)
public final class PanelPainter {
  /** The text of a panel may be smaller than the heading's, down to this fraction. */
  private static final double SMALLER = 0.75;

  /** The width, in ems, that a panel needs for its title. */
  private static final double WIDE = 21;

  private PanelPainter() {}

  public static Hits paint(Plot plot, DrawingSurface surface) {
    List<Plot> panels = plot.panels();
    boolean narrow = surface.width() < 3 * WIDE * SMALLER * surface.em();
    int columns = Math.min(narrow || panels.size() == 4 ? 2 : 3, panels.size());
    int rows = (panels.size() + columns - 1) / columns;
    int width = surface.width() / columns;
    double em = Math.max(SMALLER * surface.em(), Math.min(surface.em(), width / WIDE));

    Map<String, Series> named = new LinkedHashMap<>();
    plot.series().forEach(series -> named.putIfAbsent(series.name(), series));
    Legend legend =
        new Legend(
            List.copyOf(named.values()),
            new DrawingSurface(
                surface.graphics(), surface.width(), surface.height(), surface.theme(), em),
            surface.heading(plot.title(), plot.note()));
    legend.paint();

    int top = (int) legend.bottom();
    int height = (surface.height() - top) / rows;
    List<PlotArea> areas = new ArrayList<>();
    for (int k = 0; k < panels.size(); k++) {
      int right = k % columns * width;
      int down = top + k / columns * height;
      Graphics2D graphics = (Graphics2D) surface.graphics().create();
      try {
        graphics.translate(right, down);
        Plot panel = panels.get(k);
        List<Series> lines = panel.series().stream().map(Series::unlisted).toList();
        Plot bare =
            new Plot(
                panel.title(),
                panel.note(),
                panel.x(),
                panel.y(),
                lines,
                plot.markers(),
                List.of(),
                plot.clock());
        PlotPainter.paint(
                bare,
                List.of(bare),
                new DrawingSurface(graphics, width, height, surface.theme(), em))
            .areas()
            .forEach(area -> areas.add(area.movedBy(right, down)));
      } finally {
        graphics.dispose();
      }
    }
    return new PlotHits(Hits.NONE, areas);
  }
}
