package org.numsim.chart;

import java.awt.Graphics2D;
import java.util.List;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.plot.PanelPainter;
import org.numsim.chart.plot.PlotPainter;

/**
 * A line chart, as data. With no series it is just its title and note.
 *
 * @param note a line beside or under the title; may be empty
 * @param panels if there are any, they are drawn in place of one pair of axes and share the series
 */
public record Plot(
    String title,
    String note,
    Axis x,
    Axis y,
    List<Series> series,
    List<Marker> markers,
    List<Plot> panels)
    implements Picture {
  /** A labelled upright line, such as the moment of an event. */
  public record Marker(double x, String label) {}

  /** Copies the lists. */
  public Plot {
    series = List.copyOf(series);
    markers = List.copyOf(markers);
    panels = List.copyOf(panels);
  }

  /** A plot with one pair of axes. */
  public Plot(
      String title, String note, Axis x, Axis y, List<Series> series, List<Marker> markers) {
    this(title, note, x, y, series, markers, List.of());
  }

  /** A plot with no note and no markers. */
  public Plot(String title, Axis x, Axis y, List<Series> series) {
    this(title, "", x, y, series, List.of());
  }

  /** This plot with another note. */
  public Plot withNote(String changed) {
    return new Plot(title, changed, x, y, series, markers, panels);
  }

  /** This plot with other markers. */
  Plot withMarkers(List<Marker> changed) {
    return new Plot(title, note, x, y, series, changed, panels);
  }

  /** This plot as one of a stack, which includes it, whose time axes are to line up. */
  public Picture among(List<Plot> stack) {
    return (graphics, width, height, theme) ->
        DrawingSurface.paint(
            graphics,
            width,
            height,
            theme,
            pen ->
                panels.isEmpty()
                    ? PlotPainter.paint(this, stack, pen)
                    : PanelPainter.paint(this, pen));
  }

  @Override
  public Hits paint(Graphics2D graphics, int width, int height, Theme theme) {
    return among(List.of(this)).paint(graphics, width, height, theme);
  }
}
