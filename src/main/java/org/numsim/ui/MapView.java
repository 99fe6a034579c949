package org.numsim.ui;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.UnaryOperator;
import org.numsim.chart.Viewport;
import org.numsim.ui.presenter.Scene;

/** The map. The wheel zooms, a drag pans, and a double click shows the whole again. */
final class MapView extends PictureView {
  private static final double ZOOM_A_NOTCH = 1.2;

  MapView(Bench bench) {
    super(bench, "Map", Scene::map);
    MouseAdapter hand =
        new MouseAdapter() {
          private Point last = new Point();

          @Override
          public void mousePressed(MouseEvent press) {
            last = press.getPoint();
            if (press.getClickCount() == 2 && at(press).isEmpty()) {
              move(viewport -> Viewport.WHOLE);
            }
          }

          @Override
          public void mouseDragged(MouseEvent drag) {
            Point from = last;
            last = drag.getPoint();
            move(viewport -> viewport.panned(drag.getX() - from.x, drag.getY() - from.y));
          }

          @Override
          public void mouseWheelMoved(MouseWheelEvent wheel) {
            double factor = Math.pow(ZOOM_A_NOTCH, -wheel.getPreciseWheelRotation());
            move(viewport -> viewport.zoomed(factor, wheel.getX(), wheel.getY()));
          }
        };
    addMouseListener(hand);
    addMouseMotionListener(hand);
    addMouseWheelListener(hand);
  }

  private void move(UnaryOperator<Viewport> motion) {
    bench.study().look(motion.apply(bench.study().scene().viewport()));
  }

  @Override
  boolean hasData() {
    return false;
  }
}
