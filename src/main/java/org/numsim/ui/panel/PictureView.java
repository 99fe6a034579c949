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
import org.numsim.chart.Hits;
import org.numsim.chart.Item;
import org.numsim.chart.Picture;
import org.numsim.chart.Picture.Rendering;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.presenter.document.ScenarioDocument.ExportFormat;
import org.numsim.ui.presenter.task.LatestValueQueue;
import org.numsim.ui.widget.Widgets;

/** A chart or a map. It is painted in the background; the event thread only copies the image. */
public class PictureView extends JPanel {
  private record PaintRequest(DisplayState displayState, int width, int height) {}

  private record PaintedImage(PaintRequest request, Rendering rendering) {}

  private final ViewContext context;
  private final Function<DisplayState, Picture> subject;
  private final LatestValueQueue<Supplier<PaintedImage>> painter =
      ViewContext.paintQueue(this::display);
  private @Nullable PaintRequest requested;
  private @Nullable PaintedImage painted;

  PictureView(ViewContext context, String name, Function<DisplayState, Picture> subject) {
    this.context = context;
    this.subject = subject;
    Widgets.named(this, name);
    setBackground(context.theme().background());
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
            if (SwingUtilities.isLeftMouseButton(click) && selects(click)) {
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

  /** Whether a click at this place changes the selection. */
  boolean selects(MouseEvent click) {
    return true;
  }

  /** A click on nothing clears the selection. */
  void clicked(@Nullable Item item) {
    context.presenter().select(item);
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
    DisplayState state = displayState();
    context.document().export(getName(), () -> subject.apply(state), format, exportSettings());
  }

  /** The state to show now. */
  DisplayState displayState() {
    return context.presenter().displayState();
  }

  /** The picture for the screen, computed off the event thread. Exports do not use this method. */
  Picture onScreen(DisplayState state) {
    return subject.apply(state);
  }

  /** The size and theme of its exports. */
  Export exportSettings() {
    Export slide = Export.SLIDE;
    return new Export(slide.width(), slide.height(), context.theme().scaled(slide.theme().scale()));
  }

  /** What is where in the image on screen. */
  final Hits hits() {
    return painted == null ? Hits.NONE : painted.rendering().hits();
  }

  public final Optional<Item> at(MouseEvent event) {
    return hits().at(event.getX(), event.getY());
  }

  /** Requests a new image, if this view is visible and the state or its size has changed. */
  public final void refresh() {
    PaintRequest request = new PaintRequest(displayState(), getWidth(), getHeight());
    if (isShowing() && getWidth() > 0 && getHeight() > 0 && !request.equals(requested)) {
      requested = request;
      double density = getGraphicsConfiguration().getDefaultTransform().getScaleX();
      painter.post(
          () ->
              new PaintedImage(
                  request,
                  onScreen(request.displayState())
                      .render(request.width(), request.height(), density, context.theme())));
    }
  }

  /** Whether the image on screen shows the current state at the current size. */
  public final boolean current() {
    return painted != null
        && painted.request().equals(new PaintRequest(displayState(), getWidth(), getHeight()));
  }

  private void display(PaintedImage newest) {
    painted = newest;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (painted != null) {
      PaintRequest request = painted.request();
      graphics.drawImage(
          painted.rendering().image(), 0, 0, request.width(), request.height(), null);
    }
    // A view that has just become visible may have missed updates while it was hidden.
    refresh();
  }
}
