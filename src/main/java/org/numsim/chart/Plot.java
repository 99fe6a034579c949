package org.numsim.chart;

import java.awt.Graphics2D;
import java.util.List;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.plot.PanelPainter;
import org.numsim.chart.plot.PlotPainter;

/**
 * A line chart, as data. With no series, only its title and note are drawn.
 *
 * @param note a line beside or under the title; may be empty
 * @param panels smaller plots that are drawn in a grid instead of one pair of axes; {@code series}
 *     then lists the series of all panels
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
  /** A labelled vertical line, such as the time of an event. */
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

  /**
   * This plot, drawn so that its time axis is aligned with those of the other plots in a stack. The
   * stack must include this plot.
   */
  public Picture among(List<Plot> stack) {
    return (graphics, width, height, theme) ->
        DrawingSurface.paint(
            graphics,
            width,
            height,
            theme,
            surface ->
                panels.isEmpty()
                    ? PlotPainter.paint(this, stack, surface)
                    : PanelPainter.paint(this, surface));
  }

  @Override
  public Hits paint(Graphics2D graphics, int width, int height, Theme theme) {
    return among(List.of(this)).paint(graphics, width, height, theme);
  }
}
