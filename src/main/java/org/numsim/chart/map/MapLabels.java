package org.numsim.chart.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.LabelPlacer;

/** Finds space on a map for the names of nodes and links. A name that fits nowhere is left out. */
final class MapLabels {
  /**
   * Where a node's name may go: only beside the node, also at the end of a leader line, or even
   * over links and flows.
   */
  enum LabelSearch {
    BESIDE,
    WITH_LEADER_LINE,
    OVER_LINES
  }

  /**
   * What is written beside a link.
   *
   * @param state the lines under the name
   * @param longest such lines at their longest. They decide where the label goes, so that it stays
   *     there while the numbers change
   */
  record LinkLabel(String name, Color colour, List<String> state, List<String> longest) {}

  /** At most this many names are tried, because each is tested against every line. */
  private static final int MOST_TRIED = 300;

  /** Names may cover at most this fraction of a map, so that the network stays visible. */
  private static final double COVER = 0.11;

  /** Even a small map may have this many square ems of names. */
  private static final double LEAST_COVER = 60;

  /** Positions are tried in rings around the node, from the inside out. */
  private static final int RINGS = 14;

  private static final int NEAR_RINGS = 3;

  private static final int[][] DIRECTIONS = {
    {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  /** The ways to write a link's state, from the fullest to the smallest. */
  private static final List<UnaryOperator<List<String>>> FORMS =
      List.of(
          state -> List.of(String.join(", ", state)),
          state -> state,
          state -> state.subList(0, 1),
          state -> List.of());

  private final DrawingSurface surface;
  private final LabelPlacer labels;
  private final List<Strip> strips = new ArrayList<>();
  private double coverLeft;
  private int tried;

  MapLabels(DrawingSurface surface, Rectangle2D area) {
    this.surface = surface;
    this.labels = new LabelPlacer(surface, area);
    this.coverLeft =
        Math.max(
            LEAST_COVER * surface.em() * surface.em(), COVER * area.getWidth() * area.getHeight());
  }

  /** Labels avoid this strip if they can. */
  void avoid(Strip strip) {
    strips.add(strip);
  }

  /** Labels never cover this rectangle. */
  void reserve(Rectangle2D place) {
    labels.reserve(place);
  }

  /** Writes a node's name, and returns whether there was space for it. */
  boolean writeNodeName(String name, Point2D node, double radius, LabelSearch search) {
    if (coverLeft <= 0 || ++tried > MOST_TRIED) {
      return false;
    }
    String text = DrawingSurface.fitted(name, surface.small(), 9 * surface.em());
    Rectangle2D size = DrawingSurface.box(text, surface.small(), 0, 0);
    List<Rectangle2D> places = new ArrayList<>();
    for (int ring = 0; ring < (search == LabelSearch.BESIDE ? NEAR_RINGS : RINGS); ring++) {
      places.addAll(ring(size, node, radius + 1, 0.3 * ring * surface.em()));
    }
    places.removeIf(box -> leader(node, radius, box).filter(labels::crosses).isPresent());
    Optional<Rectangle2D> best =
        clearest(places).filter(box -> search == LabelSearch.OVER_LINES || crossings(box) == 0);
    best.ifPresent(
        box -> {
          leader(node, radius, box)
              .ifPresent(
                  line -> {
                    surface.draw(
                        line, surface.theme().text(), DrawingSurface.solid(0.07 * surface.em()));
                    labels.reserve(new Strip(line.getP1(), line.getP2(), 2, false).outline(1));
                  });
          labels.reserve(box);
          surface.writeLabel(text, surface.small(), surface.theme().text(), box);
          coverLeft -= size.getWidth() * size.getHeight();
        });
    return best.isPresent();
  }

  private List<Rectangle2D> ring(Rectangle2D size, Point2D node, double radius, double gap) {
    List<Rectangle2D> places = new ArrayList<>();
    double half = size.getWidth() / 2;
    for (int[] side : DIRECTIONS) {
      double x = node.getX() + side[0] * ((side[1] == 0 ? radius : 0) + gap + half);
      // Above or below its node, a name can slide along to stay in the picture.
      x = side[1] == 0 ? x : Math.max(half + 1, Math.min(x, surface.width() - half - 1));
      double y = node.getY() + side[1] * (radius + gap + size.getHeight() / 2);
      places.add(centred(size.getWidth(), size.getHeight(), new Point2D.Double(x, y)));
    }
    return places;
  }

  /** The leader line from a node to its name; empty if the name is next to the node. */
  private Optional<Line2D> leader(Point2D node, double radius, Rectangle2D name) {
    Point2D nearest =
        new Point2D.Double(
            Math.max(name.getMinX(), Math.min(node.getX(), name.getMaxX())),
            Math.max(name.getMinY(), Math.min(node.getY(), name.getMaxY())));
    Point2D start = new Strip(node, nearest, 0, false).at(1.5 * radius, 0);
    return node.distance(nearest) > 1.5 * radius + 0.3 * surface.em()
        ? Optional.of(new Line2D.Double(start, nearest))
        : Optional.empty();
  }

  /**
   * Writes a link's name beside the link, above as much of its state as fits. A name alone may
   * cover links and flows.
   *
   * @param mayCoverLines whether the whole label may cover them
   */
  void writeLinkLabel(LinkLabel label, List<Strip> edges, boolean mayCoverLines) {
    Font bold = surface.bold(0.9);
    String title = DrawingSurface.fitted(label.name(), bold, 16 * surface.em());
    double row = 1.1 * surface.em();
    double across = Math.abs(edges.get(0).to().getX() - edges.get(0).from().getX());
    boolean oneLine = 1.3 * widest(FORMS.get(0).apply(label.longest())) < across;
    for (UnaryOperator<List<String>> form : FORMS.subList(oneLine ? 0 : 1, FORMS.size())) {
      List<String> longest = form.apply(label.longest());
      double width =
          Math.max(DrawingSurface.widthOf(title, bold), widest(longest)) + 0.4 * surface.em();
      Optional<Rectangle2D> best =
          clearest(along(edges, width, (1 + longest.size()) * row))
              .filter(box -> mayCoverLines || longest.isEmpty() || crossings(box) == 0);
      if (best.isPresent()) {
        Rectangle2D box = best.get();
        labels.reserve(box);
        writeRow(title, bold, label.colour(), box.getCenterX(), box.getY() + row / 2);
        List<String> lines = form.apply(label.state());
        for (int k = 0; k < lines.size(); k++) {
          double y = box.getY() + (k + 1.5) * row;
          writeRow(lines.get(k), surface.small(), surface.theme().text(), box.getCenterX(), y);
        }
        return;
      }
    }
  }

  private double widest(List<String> lines) {
    return lines.stream()
        .mapToDouble(line -> DrawingSurface.widthOf(line, surface.small()))
        .reduce(0, Math::max);
  }

  /** A row that is longer than expected slides along to stay in the picture. */
  private void writeRow(String text, Font font, Color colour, double x, double y) {
    double half = DrawingSurface.box(text, font, x, y).getWidth() / 2;
    double inside = Math.max(half, Math.min(x, surface.width() - half));
    surface.writeLabel(text, font, colour, DrawingSurface.box(text, font, inside, y));
  }

  /** Positions outside the given edges, best first: by edge, then nearest to the link's middle. */
  private List<Rectangle2D> along(List<Strip> edges, double width, double height) {
    List<Rectangle2D> places = new ArrayList<>();
    for (Strip edge : edges) {
      double dx = Math.abs(edge.to().getX() - edge.from().getX());
      double dy = Math.abs(edge.to().getY() - edge.from().getY());
      double reach = (width * dy + height * dx) / 2 / edge.length();
      for (double gap : new double[] {0.4, 0.1, 0.9}) {
        for (double share : new double[] {0.5, 0.4, 0.6, 0.3, 0.7}) {
          Point2D centre = edge.at(share * edge.length(), reach + gap * surface.em());
          places.add(centred(width, height, centre));
        }
      }
    }
    return places;
  }

  private static Rectangle2D centred(double width, double height, Point2D centre) {
    return new Rectangle2D.Double(
        centre.getX() - width / 2, centre.getY() - height / 2, width, height);
  }

  private Optional<Rectangle2D> clearest(List<Rectangle2D> places) {
    return places.stream().filter(labels::isFree).min(Comparator.comparingLong(this::crossings));
  }

  private long crossings(Rectangle2D box) {
    return strips.stream().filter(strip -> covers(box, strip)).count();
  }

  private static boolean covers(Rectangle2D box, Strip strip) {
    double half = strip.width() / 2;
    return strip
            .line()
            .intersects(
                box.getX() - half,
                box.getY() - half,
                box.getWidth() + 2 * half,
                box.getHeight() + 2 * half)
        && strip.outline(1).intersects(box);
  }
}
