package org.numsim.chart.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.numsim.chart.draw.AxisScale;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.ThemeColours;

/** A JFreeChart axis from 0 to 1 that shows a {@link AxisScale}'s ticks. */
final class FixedTickAxis extends NumberAxis {
  private final List<AxisScale.AxisTick> ticks;

  FixedTickAxis(String title, List<AxisScale.AxisTick> ticks, DrawingSurface surface) {
    super(title);
    this.ticks = ticks;
    double gap = 0.2 * surface.em();
    setRange(0, 1);
    setLabelFont(surface.small());
    setLabelPaint(surface.theme().text());
    setLabelInsets(new RectangleInsets(gap / 2, gap, gap, gap));
    setTickLabelFont(surface.small());
    setTickLabelPaint(surface.theme().muted());
    setTickLabelInsets(new RectangleInsets(1.5 * gap, gap, 0, 2 * gap));
    setTickMarksVisible(false);
    setAxisLinePaint(ThemeColours.faded(surface.theme(), surface.theme().muted(), 0.7));
    setAxisLineStroke(DrawingSurface.solid(1));
  }

  /** JFreeChart would put a rotated title into an SVG as outlines, and not as text. */
  @Override
  protected AxisState drawLabel(
      String title,
      Graphics2D graphics,
      Rectangle2D plotArea,
      Rectangle2D dataArea,
      RectangleEdge edge,
      AxisState state) {
    if (RectangleEdge.isTopOrBottom(edge)) {
      return super.drawLabel(title, graphics, plotArea, dataArea, edge, state);
    }
    Font font = getLabelFont();
    Graphics2D turned = (Graphics2D) graphics.create();
    try {
      turned.translate(state.getCursor() - getLabelInsets().getRight(), dataArea.getCenterY());
      turned.rotate(-Math.PI / 2);
      turned.setFont(font);
      turned.setPaint(getLabelPaint());
      turned.drawString(
          title, (float) -DrawingSurface.widthOf(title, font) / 2, -font.getSize2D() / 4);
    } finally {
      turned.dispose();
    }
    return state;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return ticks.stream()
        .map(
            tick ->
                new NumberTick(
                    Math.max(0, Math.min(tick.position(), 1)), tick.label(), anchor, anchor, 0))
        .toList();
  }
}
