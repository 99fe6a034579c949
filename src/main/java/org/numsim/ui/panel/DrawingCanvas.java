package org.numsim.ui.panel;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.Item;
import org.numsim.chart.Picture;
import org.numsim.chart.Viewport;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.map.MapProjection;
import org.numsim.chart.map.NodePlacement;
import org.numsim.ui.presenter.display.DisplayState;
import org.numsim.ui.presenter.document.NetworkEditor;
import org.numsim.ui.presenter.document.NetworkEditor.DrawingTool;
import org.numsim.ui.presenter.edit.NetworkPart;
import org.numsim.ui.widget.SwingTheme;
import org.numsim.ui.widget.ValueField;

/** The map of the drawing view. It passes clicks to the editor, and shows what is half drawn. */
public final class DrawingCanvas extends MapView {
  private static final int NODE_RADIUS = 21;
  private static final int LEAST_REACH = 7;

  /** A hand that shakes by fewer pixels than this still makes a click. */
  private static final int LEAST_DRAG = 5;

  /** Nodes go on a grid of at least this many pixels, so that it is easy to line them up. */
  private static final int LEAST_GRID = 10;

  private static final Rectangle2D EMPTY_FRAME = new Rectangle2D.Double(0, 0, 10, 5);

  private final NetworkEditor editor;
  private volatile Rectangle2D frame;
  private @Nullable Point pointer;

  DrawingCanvas(ViewContext context) {
    super(context, "Drawing");
    editor = context.document().editor();
    frame = frameAround(positions());
    MouseAdapter mouse = new DrawingMouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  /** Leaves room around the nodes for new ones. */
  private static Rectangle2D frameAround(List<Point2D> positions) {
    Rectangle2D box = NodePlacement.bounds(positions);
    double extent = Math.max(box.getWidth(), box.getHeight());
    if (positions.isEmpty()) {
      return EMPTY_FRAME;
    }
    double margin = extent > 0 ? extent / (positions.size() < 4 ? 2 : 6) : EMPTY_FRAME.getHeight();
    return new Rectangle2D.Double(
        box.getX() - margin,
        box.getY() - margin / 2,
        box.getWidth() + 2 * margin,
        box.getHeight() + margin);
  }

  private List<Point2D> positions() {
    return displayState().layout().points();
  }

  private MapProjection projection() {
    return MapProjection.fixed(frame, getWidth(), getHeight(), displayState().viewport());
  }

  /** Where a node is drawn on this component. */
  public Point2D placeOf(String node) {
    return projection().toPicture(positions().get(editor.network().topology().nodeNumber(node)));
  }

  /**
   * The node at a place. Between nodes that are close, the room is left for clicking their link.
   */
  private Optional<String> nodeAt(Point2D place) {
    MapProjection projection = projection();
    double[] distances =
        positions().stream().mapToDouble(at -> projection.toPicture(at).distance(place)).toArray();
    List<Integer> near =
        IntStream.range(0, distances.length)
            .filter(node -> distances[node] <= 3 * SwingTheme.px(NODE_RADIUS))
            .boxed()
            .sorted(Comparator.comparingDouble(node -> distances[node]))
            .toList();
    double reach =
        near.size() < 2
            ? SwingTheme.px(NODE_RADIUS)
            : Math.max(LEAST_REACH, distances[near.get(1)] / 3);
    return near.stream()
        .findFirst()
        .filter(node -> distances[node] <= reach)
        .map(node -> editor.network().topology().nodes().get(node).id());
  }

  private Point2D gridPosition(Point place) {
    MapProjection projection = projection();
    double least = LEAST_GRID / projection.scaleX();
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    double leading = least / power.doubleValue();
    BigDecimal step = power.multiply(BigDecimal.valueOf(leading <= 2 ? 2 : leading <= 5 ? 5 : 10));
    Point2D exact = projection.toPosition(place);
    return new Point2D.Double(rounded(exact.getX(), step), rounded(exact.getY(), step));
  }

  private static double rounded(double value, BigDecimal step) {
    return step.multiply(BigDecimal.valueOf(Math.round(value / step.doubleValue()))).doubleValue();
  }

  @Override
  public void setViewport(Viewport chosen) {
    if (chosen.equals(Viewport.WHOLE) && !chosen.equals(displayState().viewport())) {
      frame = frameAround(positions());
    }
    super.setViewport(chosen);
  }

  @Override
  Picture onScreen(DisplayState state) {
    return state.map().withLayout(state.layout().within(frame));
  }

  @Override
  boolean movesMap(MouseEvent press) {
    return nodeAt(press.getPoint()).isEmpty()
        && (press.getClickCount() == 1 || editor.tool() == DrawingTool.SELECT);
  }

  /** {@link DrawingMouse} handles clicks, because Swing reports none if the mouse moved at all. */
  @Override
  void clicked(@Nullable Item item) {}

  @Override
  protected void paintComponent(Graphics target) {
    super.paintComponent(target);
    Graphics2D graphics = (Graphics2D) target.create();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    Color accent = SwingTheme.StatusColour.ACCENT.foreground();
    List<Point2D> route = new ArrayList<>(editor.stops().stream().map(this::placeOf).toList());
    graphics.setColor(new Color(accent.getRed(), accent.getGreen(), accent.getBlue(), 70));
    Stream.concat(route.stream(), editor.selectedNode().map(this::placeOf).stream())
        .map(at -> DrawingSurface.disc(at.getX(), at.getY(), SwingTheme.px(NODE_RADIUS)))
        .forEach(graphics::fill);
    graphics.setColor(accent);
    if (pointer != null && !route.isEmpty()) {
      route.add(pointer);
    }
    graphics.setStroke(DrawingSurface.dashed(2.5, 7, 5));
    for (int k = 1; k < route.size(); k++) {
      graphics.draw(new Line2D.Double(route.get(k - 1), route.get(k)));
    }
    graphics.dispose();
  }

  /** A drag from a node moves it or, with the link and flow tools, joins it to another. */
  private final class DrawingMouse extends MouseAdapter {
    private Point start = new Point();
    private @Nullable String held;
    private boolean dragged;
    private Object drag = new Object();

    private boolean joins() {
      return editor.tool() == DrawingTool.LINK || editor.tool() == DrawingTool.FLOW;
    }

    @Override
    public void mousePressed(MouseEvent press) {
      start = press.getPoint();
      held = null;
      dragged = false;
      drag = new Object();
      if (SwingUtilities.isLeftMouseButton(press)) {
        ValueField.enterAll(getRootPane());
        held = nodeAt(start).orElse(null);
        if (held != null) {
          editor.clickNode(held);
        }
      }
    }

    @Override
    public void mouseDragged(MouseEvent move) {
      dragged |= start.distance(move.getPoint()) >= LEAST_DRAG;
      if (dragged && held != null && !joins() && contains(move.getPoint())) {
        if (nodeAt(move.getPoint()).orElse(held).equals(held)) {
          editor.move(held, gridPosition(move.getPoint()), drag);
        }
      }
      mouseMoved(move);
    }

    @Override
    public void mouseReleased(MouseEvent release) {
      if (!SwingUtilities.isLeftMouseButton(release)) {
        return;
      }
      if (held == null && !dragged) {
        Optional<Item> item = at(release).filter(any -> editor.stops().isEmpty());
        if (item.isPresent()) {
          editor.select(NetworkPart.of(item.get()));
        } else if (release.getClickCount() == 1) {
          editor.clickBackground(gridPosition(start));
        }
      } else if (held != null && joins() && !editor.stops().isEmpty()) {
        nodeAt(release.getPoint()).filter(end -> !end.equals(held)).ifPresent(editor::clickNode);
      }
    }

    @Override
    public void mouseMoved(MouseEvent move) {
      pointer = move.getPoint();
      if (nodeAt(pointer).isPresent()) {
        setCursor(Cursor.getPredefinedCursor(joins() ? Cursor.HAND_CURSOR : Cursor.MOVE_CURSOR));
      } else if (editor.tool() == DrawingTool.NODE && at(move).isEmpty()) {
        setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
      }
      if (!editor.stops().isEmpty()) {
        repaint();
      }
    }
  }
}
