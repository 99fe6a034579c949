package org.numsim.ui.panel;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import org.numsim.chart.Export;
import org.numsim.chart.Viewport;
import org.numsim.ui.presenter.display.DisplayState;

/** The network map. The wheel zooms, a drag pans, and a double click shows the whole map again. */
public class MapView extends PictureView {
  private static final double ZOOM_PER_WHEEL_STEP = 1.2;

  private Viewport viewport = Viewport.WHOLE;

  public MapView(ViewContext context) {
    this(context, "Map");
    getComponentPopupMenu()
        .add("Draw on the map")
        .addActionListener(event -> context.document().editor().setDrawing(true));
  }

  MapView(ViewContext context, String name) {
    super(context, name, DisplayState::map);
    MouseAdapter mouse =
        new MouseAdapter() {
          private Point last = new Point();
          private boolean panning;

          @Override
          public void mousePressed(MouseEvent press) {
            last = press.getPoint();
            panning = movesMap(press);
            if (panning && press.getClickCount() == 2 && at(press).isEmpty()) {
              setViewport(Viewport.WHOLE);
            }
          }

          @Override
          public void mouseDragged(MouseEvent drag) {
            if (panning) {
              setViewport(viewport.panned(drag.getX() - last.x, drag.getY() - last.y));
            }
            last = drag.getPoint();
          }

          @Override
          public void mouseWheelMoved(MouseWheelEvent wheel) {
            double factor = Math.pow(ZOOM_PER_WHEEL_STEP, -wheel.getPreciseWheelRotation());
            setViewport(viewport.zoomed(factor, wheel.getX(), wheel.getY()));
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  /** Whether this press of a button may pan the map or show the whole of it. */
  boolean movesMap(MouseEvent press) {
    return true;
  }

  public void setViewport(Viewport chosen) {
    viewport = chosen;
    refresh();
  }

  @Override
  public DisplayState displayState() {
    return super.displayState().withViewport(viewport);
  }

  /** A viewport is measured in pixels, so a zoomed map must be exported at its size on screen. */
  @Override
  Export exportSettings() {
    Export slide = super.exportSettings();
    return viewport.equals(Viewport.WHOLE)
        ? slide
        : new Export(getWidth(), getHeight(), slide.theme());
  }

  @Override
  boolean hasData() {
    return false;
  }
}
