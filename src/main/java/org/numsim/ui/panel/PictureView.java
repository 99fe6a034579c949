package org.numsim.ui.panel;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Export;
import org.numsim.chart.Item;
import org.numsim.chart.Picture;
import org.numsim.chart.Picture.Rendering;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.presenter.document.ScenarioDocument.ExportFormat;
import org.numsim.ui.presenter.task.LatestValueQueue;
import org.numsim.ui.widget.Widgets;

/** A chart or a map. It is painted in the background; the event thread only copies the image. */
public class PictureView extends JPanel {
  private record PaintRequest(DisplayState scene, int width, int height) {}

  private record PaintedImage(PaintRequest order, Rendering rendering) {}

  private final ViewContext bench;
  private final Function<DisplayState, Picture> subject;
  private final LatestValueQueue<Supplier<PaintedImage>> painter =
      ViewContext.painting(this::display);
  private @Nullable PaintRequest ordered;
  private @Nullable PaintedImage painted;

  PictureView(ViewContext bench, String name, Function<DisplayState, Picture> subject) {
    this.bench = bench;
    this.subject = subject;
    Widgets.named(this, name);
    setBackground(bench.theme().background());
    JPopupMenu menu = new JPopupMenu();
    offerExports(menu);
    setComponentPopupMenu(menu);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            refresh();
          }
        });
    MouseAdapter pointer =
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            if (SwingUtilities.isLeftMouseButton(click)) {
              Widgets.dropFocus(PictureView.this);
              clicked(at(click).orElse(null));
            }
          }

          @Override
          public void mouseMoved(MouseEvent move) {
            setCursor(at(move).isEmpty() ? null : Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
          }
        };
    addMouseListener(pointer);
    addMouseMotionListener(pointer);
  }

  /** A click on nothing clears the selection. */
  void clicked(@Nullable Item item) {
    bench.study().select(item);
  }

  /** Whether it is a plot, whose numbers can be written as a table. */
  boolean hasData() {
    return true;
  }

  /** Adds a menu item for each format that it can be written in. */
  public final void offerExports(JPopupMenu menu) {
    for (ExportFormat format : ExportFormat.values()) {
      if (format != ExportFormat.CSV || hasData()) {
        menu.add("Export " + (format == ExportFormat.CSV ? "data " : "") + "as " + format + "…")
            .addActionListener(event -> export(format));
      }
    }
  }

  private void export(ExportFormat format) {
    DisplayState scene = scene();
    bench.document().export(getName(), () -> subject.apply(scene), format, shape());
  }

  /** What it shows now. */
  DisplayState scene() {
    return bench.study().scene();
  }

  /** What is painted, off the event thread. An export is the subject alone. */
  Picture onScreen(DisplayState scene) {
    return subject.apply(scene);
  }

  /** The size and theme of its exports. */
  Export shape() {
    Export slide = Export.SLIDE;
    return new Export(slide.width(), slide.height(), bench.theme().scaled(slide.theme().scale()));
  }

  public final Optional<Item> at(MouseEvent event) {
    return painted == null
        ? Optional.empty()
        : painted.rendering().hits().at(event.getX(), event.getY());
  }

  /** Has the present scene painted, if it is on show and has not been already. */
  public final void refresh() {
    PaintRequest order = new PaintRequest(scene(), getWidth(), getHeight());
    if (isShowing() && getWidth() > 0 && getHeight() > 0 && !order.equals(ordered)) {
      ordered = order;
      double density = getGraphicsConfiguration().getDefaultTransform().getScaleX();
      painter.post(
          () ->
              new PaintedImage(
                  order,
                  onScreen(order.scene())
                      .render(order.width(), order.height(), density, bench.theme())));
    }
  }

  /** Whether what is on screen is the present scene, at the present size. */
  public final boolean current() {
    return painted != null
        && painted.order().equals(new PaintRequest(scene(), getWidth(), getHeight()));
  }

  private void display(PaintedImage newest) {
    painted = newest;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (painted != null) {
      PaintRequest order = painted.order();
      graphics.drawImage(painted.rendering().image(), 0, 0, order.width(), order.height(), null);
    }
    // Swing paints what has just come on show, which may have missed some scenes while hidden.
    refresh();
  }
}
