package org.numsim.ui.panel;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Picture;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.plot.PlotHits;
import org.numsim.ui.presenter.display.DisplayState;

/**
 * A plot that shows its values at the pointer. On a plot against time, a drag or a click on the
 * time axis shows that round in the whole window.
 */
class ChartView extends PictureView {
  /** A hand moves a little during a click, so a drag must go further than this many pixels. */
  private static final int LEAST_DRAG = 4;

  private final ViewContext context;
  private @Nullable Point pointer;

  ChartView(ViewContext context, String name, Function<DisplayState, Picture> subject) {
    super(context, name, subject);
    this.context = context;
    ChartMouse mouse = new ChartMouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  private Optional<PlotHits> plotHits() {
    return hits() instanceof PlotHits plot ? Optional.of(plot) : Optional.empty();
  }

  private boolean onTimeAxis(MouseEvent event) {
    return plotHits().filter(plot -> plot.onTimeAxis(event.getX(), event.getY())).isPresent();
  }

  /**
   * A click on the time axis keeps the selection, so that it can be followed from round to round.
   */
  @Override
  boolean selects(MouseEvent click) {
    return !onTimeAxis(click);
  }

  private void point(@Nullable Point at) {
    pointer = at;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Point at = pointer;
    if (at != null) {
      Graphics2D over = (Graphics2D) graphics.create();
      try {
        DrawingSurface surface =
            DrawingSurface.over(over, getWidth(), getHeight(), context.theme());
        plotHits()
            .flatMap(plot -> plot.readout(at.x, at.y))
            .ifPresent(values -> values.paint(surface));
      } finally {
        over.dispose();
      }
    }
  }

  private final class ChartMouse extends MouseAdapter {
    /** The time axis as it was at the press, so that it cannot move under the drag. */
    private @Nullable DoubleUnaryOperator timeAxis;

    private int pressedAt;
    private boolean dragging;

    @Override
    public void mousePressed(MouseEvent press) {
      pressedAt = press.getX();
      timeAxis =
          plotHits()
              .filter(plot -> SwingUtilities.isLeftMouseButton(press))
              .flatMap(plot -> plot.timeAxis(press.getX(), press.getY()))
              .orElse(null);
      dragging = onTimeAxis(press);
      mouseDragged(press);
    }

    @Override
    public void mouseDragged(MouseEvent drag) {
      dragging |= Math.abs(drag.getX() - pressedAt) > LEAST_DRAG;
      if (dragging && timeAxis != null) {
        point(null);
        context.presenter().player().showRound(timeAxis.applyAsDouble(drag.getX()));
      }
    }

    @Override
    public void mouseMoved(MouseEvent move) {
      point(move.getPoint());
      if (onTimeAxis(move)) {
        setCursor(Cursor.getPredefinedCursor(Cursor.E_RESIZE_CURSOR));
      }
    }

    @Override
    public void mouseExited(MouseEvent exit) {
      point(null);
    }
  }
}
