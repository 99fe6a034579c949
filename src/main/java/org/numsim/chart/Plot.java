package org.numsim.chart;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.plot.PanelPainter;
import org.numsim.chart.plot.PlotPainter;
import org.numsim.network.Figures;

/**
 * A line chart, as data. With no series, only its title and note are drawn.
 *
 * @param note a line beside or under the title; may be empty
 * @param panels smaller plots that are drawn in a grid instead of one pair of axes; {@code series}
 *     then lists the series of all panels
 * @param clock null unless the x axis is the time of a run
 */
public record Plot(
    String title,
    String note,
    Axis x,
    Axis y,
    List<Series> series,
    List<Marker> markers,
    List<Plot> panels,
    @Nullable RunClock clock)
    implements Picture {
  /** A labelled vertical line, such as the time of an event. */
  public record Marker(double x, String label) {}

  /**
   * How a run counts time, and which moment is being shown.
   *
   * @param shown the round or second to mark; NaN for no mark
   */
  public record RunClock(boolean inSeconds, double shown) {
    /** A moment in words, such as "round 12" or "1.5 s". */
    public String describe(double time) {
      return inSeconds
          ? Figures.rounded(time, 5) + " s"
          : String.format(Locale.ROOT, "round %,.0f", time);
    }
  }

  /** Copies the lists. */
  public Plot {
    series = List.copyOf(series);
    markers = List.copyOf(markers);
    panels = List.copyOf(panels);
  }

  /** A plot whose x axis is not the time of a run. */
  public Plot(
      String title,
      String note,
      Axis x,
      Axis y,
      List<Series> series,
      List<Marker> markers,
      List<Plot> panels) {
    this(title, note, x, y, series, markers, panels, null);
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
    return new Plot(title, changed, x, y, series, markers, panels, clock);
  }

  /** This plot as the history of a run, with markers for its events. */
  @API(status = API.Status.INTERNAL)
  public Plot ofRun(RunClock time, List<Marker> events) {
    return new Plot(title, note, x, y, series, events, panels, time);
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
