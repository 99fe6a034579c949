package org.numsim.ui.panel;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import org.numsim.chart.Export;
import org.numsim.chart.Viewport;
import org.numsim.ui.presenter.display.DisplayState;

/** The map. The wheel zooms, a drag pans, and a double click shows the whole again. */
public final class MapView extends PictureView {
  private static final double ZOOM_A_NOTCH = 1.2;

  private Viewport viewport = Viewport.WHOLE;

  public MapView(ViewContext bench) {
    super(bench, "Map", DisplayState::map);
    MouseAdapter hand =
        new MouseAdapter() {
          private Point last = new Point();

          @Override
          public void mousePressed(MouseEvent press) {
            last = press.getPoint();
            if (press.getClickCount() == 2 && at(press).isEmpty()) {
              look(Viewport.WHOLE);
            }
          }

          @Override
          public void mouseDragged(MouseEvent drag) {
            Point from = last;
            last = drag.getPoint();
            look(viewport.panned(drag.getX() - from.x, drag.getY() - from.y));
          }

          @Override
          public void mouseWheelMoved(MouseWheelEvent wheel) {
            double factor = Math.pow(ZOOM_A_NOTCH, -wheel.getPreciseWheelRotation());
            look(viewport.zoomed(factor, wheel.getX(), wheel.getY()));
          }
        };
    addMouseListener(hand);
    addMouseMotionListener(hand);
    addMouseWheelListener(hand);
  }

  public void look(Viewport chosen) {
    viewport = chosen;
    refresh();
  }

  @Override
  public DisplayState scene() {
    return super.scene().through(viewport);
  }

  /** A viewport is in the picture's own units, so only its own size shows the same part. */
  @Override
  Export shape() {
    Export slide = super.shape();
    return viewport.equals(Viewport.WHOLE)
        ? slide
        : new Export(getWidth(), getHeight(), slide.theme());
  }

  @Override
  boolean hasData() {
    return false;
  }
}
