package org.numsim.ui;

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
import org.numsim.ui.presenter.Document.Format;
import org.numsim.ui.presenter.Mailbox;
import org.numsim.ui.presenter.Scene;

/** A chart or a map. It is painted in the background; the event thread only copies the image. */
class PictureView extends JPanel {
  private record Order(Scene scene, int width, int height) {}

  private record Painted(Order order, Rendering rendering) {}

  private final Bench bench;
  private final Function<Scene, Picture> subject;
  private final Mailbox<Supplier<Painted>> painter = Bench.painting(this::display);
  private @Nullable Order ordered;
  private @Nullable Painted painted;

  PictureView(Bench bench, String name, Function<Scene, Picture> subject) {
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
  final void offerExports(JPopupMenu menu) {
    for (Format format : Format.values()) {
      if (format != Format.CSV || hasData()) {
        menu.add("Export " + (format == Format.CSV ? "data " : "") + "as " + format + "…")
            .addActionListener(event -> export(format));
      }
    }
  }

  private void export(Format format) {
    Scene scene = scene();
    bench.document().export(getName(), () -> subject.apply(scene), format, shape());
  }

  /** What it shows now. */
  Scene scene() {
    return bench.study().scene();
  }

  /** What is painted, off the event thread. An export is the subject alone. */
  Picture onScreen(Scene scene) {
    return subject.apply(scene);
  }

  /** The size and theme of its exports. */
  Export shape() {
    Export slide = Export.SLIDE;
    return new Export(slide.width(), slide.height(), bench.theme().scaled(slide.theme().scale()));
  }

  final Optional<Item> at(MouseEvent event) {
    return painted == null
        ? Optional.empty()
        : painted.rendering().hits().at(event.getX(), event.getY());
  }

  /** Has the present scene painted, if it is on show and has not been already. */
  final void refresh() {
    Order order = new Order(scene(), getWidth(), getHeight());
    if (isShowing() && getWidth() > 0 && getHeight() > 0 && !order.equals(ordered)) {
      ordered = order;
      double density = getGraphicsConfiguration().getDefaultTransform().getScaleX();
      painter.post(
          () ->
              new Painted(
                  order,
                  onScreen(order.scene())
                      .render(order.width(), order.height(), density, bench.theme())));
    }
  }

  /** Whether what is on screen is the present scene, at the present size. */
  final boolean current() {
    return painted != null && painted.order().equals(new Order(scene(), getWidth(), getHeight()));
  }

  private void display(Painted newest) {
    painted = newest;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (painted != null) {
      Order order = painted.order();
      graphics.drawImage(painted.rendering().image(), 0, 0, order.width(), order.height(), null);
    }
    // Swing paints what has just come on show, which may have missed some scenes while hidden.
    refresh();
  }
}
