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
import org.numsim.chart.draw.DrawingSurface;
import org.numsim.chart.draw.LabelPlacer;

/** Finds room on a map for the names of nodes and links. What finds none is left out. */
final class MapLabels {
  /** How far to go for a node's name: beside it, on a leader too, or over the fewest lines. */
  enum LabelSearch {
    BESIDE,
    LED,
    OVER_LINES
  }

  /** Only so many names are tried, since each is tested against every line. */
  private static final int MOST_TRIED = 300;

  /** Names may cover this share of a map, so that they do not bury it. */
  private static final double COVER = 0.11;

  /** Even a small map may have this many square ems of names. */
  private static final double LEAST_COVER = 60;

  /** Places are tried in rings about the node, from the inside out. */
  private static final int RINGS = 14;

  private static final int NEAR_RINGS = 3;

  private static final int[][] COMPASS = {
    {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  private final DrawingSurface pen;
  private final LabelPlacer labels;
  private final List<Strip> lanes = new ArrayList<>();
  private double coverLeft;
  private int tried;

  MapLabels(DrawingSurface pen, Rectangle2D area) {
    this.pen = pen;
    this.labels = new LabelPlacer(pen, area);
    this.coverLeft =
        Math.max(LEAST_COVER * pen.em() * pen.em(), COVER * area.getWidth() * area.getHeight());
  }

  /** Labels keep off this strip if they can. */
  void avoid(Strip lane) {
    lanes.add(lane);
  }

  /** Labels keep off this place. */
  void reserve(Rectangle2D place) {
    labels.reserve(place);
  }

  /** Writes a node's name, and says whether it found room. */
  boolean around(String name, Point2D node, double radius, LabelSearch effort) {
    if (coverLeft <= 0 || ++tried > MOST_TRIED) {
      return false;
    }
    String text = DrawingSurface.fitted(name, pen.small(), 9 * pen.em());
    Rectangle2D size = DrawingSurface.box(text, pen.small(), 0, 0);
    List<Rectangle2D> places = new ArrayList<>();
    for (int ring = 0; ring < (effort == LabelSearch.BESIDE ? NEAR_RINGS : RINGS); ring++) {
      places.addAll(ring(size, node, radius + 1, 0.3 * ring * pen.em()));
    }
    places.removeIf(box -> leader(node, radius, box).filter(labels::crosses).isPresent());
    Optional<Rectangle2D> best =
        clearest(places).filter(box -> effort == LabelSearch.OVER_LINES || crossings(box) == 0);
    best.ifPresent(
        box -> {
          leader(node, radius, box)
              .ifPresent(
                  line -> {
                    pen.draw(line, pen.theme().text(), DrawingSurface.solid(0.07 * pen.em()));
                    labels.reserve(new Strip(line.getP1(), line.getP2(), 2, false).outline(1));
                  });
          labels.reserve(box);
          pen.tag(text, pen.small(), pen.theme().text(), box);
          coverLeft -= size.getWidth() * size.getHeight();
        });
    return best.isPresent();
  }

  private List<Rectangle2D> ring(Rectangle2D size, Point2D node, double radius, double gap) {
    List<Rectangle2D> places = new ArrayList<>();
    double half = size.getWidth() / 2;
    for (int[] side : COMPASS) {
      double x = node.getX() + side[0] * ((side[1] == 0 ? radius : 0) + gap + half);
      // Above or below its node, a name can slide along to stay in the picture.
      x = side[1] == 0 ? x : Math.max(half + 1, Math.min(x, pen.width() - half - 1));
      double y = node.getY() + side[1] * (radius + gap + size.getHeight() / 2);
      places.add(centred(size.getWidth(), size.getHeight(), new Point2D.Double(x, y)));
    }
    return places;
  }

  /** The line that joins a node to a name which stands off from it. */
  private Optional<Line2D> leader(Point2D node, double radius, Rectangle2D name) {
    Point2D nearest =
        new Point2D.Double(
            Math.max(name.getMinX(), Math.min(node.getX(), name.getMaxX())),
            Math.max(name.getMinY(), Math.min(node.getY(), name.getMaxY())));
    Point2D start = new Strip(node, nearest, 0, false).at(1.5 * radius, 0);
    return node.distance(nearest) > 1.5 * radius + 0.3 * pen.em()
        ? Optional.of(new Line2D.Double(start, nearest))
        : Optional.empty();
  }

  /**
   * Writes a link's name over the first of its details that fits beside it.
   *
   * @param insist whether it may cover lines
   */
  void beside(
      String name, Color colour, List<List<String>> details, List<Strip> verges, boolean insist) {
    Font bold = pen.bold(0.9);
    String title = DrawingSurface.fitted(name, bold, 16 * pen.em());
    double row = 1.1 * pen.em();
    for (List<String> lines : details) {
      double widest =
          lines.stream()
              .mapToDouble(line -> DrawingSurface.widthOf(line, pen.small()))
              .max()
              .orElse(0);
      double wide = Math.max(DrawingSurface.widthOf(title, bold), widest) + 0.4 * pen.em();
      double high = (1 + lines.size()) * row;
      Optional<Rectangle2D> best =
          clearest(along(verges, wide, high)).filter(box -> insist || crossings(box) == 0);
      if (best.isPresent()) {
        Rectangle2D box = best.get();
        labels.reserve(box);
        pen.tag(
            title,
            bold,
            colour,
            DrawingSurface.box(title, bold, box.getCenterX(), box.getY() + row / 2));
        for (int k = 0; k < lines.size(); k++) {
          Rectangle2D below =
              DrawingSurface.box(
                  lines.get(k), pen.small(), box.getCenterX(), box.getY() + (k + 1.5) * row);
          pen.tag(lines.get(k), pen.small(), pen.theme().text(), below);
        }
        return;
      }
    }
  }

  /** Places just outside the verges, nearest the middle first. */
  private List<Rectangle2D> along(List<Strip> verges, double wide, double high) {
    List<Rectangle2D> places = new ArrayList<>();
    for (double share : new double[] {0.5, 0.35, 0.65}) {
      for (Strip verge : verges) {
        double dx = Math.abs(verge.to().getX() - verge.from().getX());
        double dy = Math.abs(verge.to().getY() - verge.from().getY());
        double reach = (wide * dy + high * dx) / 2 / verge.length() + 0.4 * pen.em();
        places.add(centred(wide, high, verge.at(share * verge.length(), reach)));
      }
    }
    return places;
  }

  private static Rectangle2D centred(double wide, double high, Point2D centre) {
    return new Rectangle2D.Double(centre.getX() - wide / 2, centre.getY() - high / 2, wide, high);
  }

  private Optional<Rectangle2D> clearest(List<Rectangle2D> places) {
    return places.stream().filter(labels::isFree).min(Comparator.comparingLong(this::crossings));
  }

  private long crossings(Rectangle2D box) {
    return lanes.stream().filter(lane -> covers(box, lane)).count();
  }

  private static boolean covers(Rectangle2D box, Strip lane) {
    double half = lane.width() / 2;
    return lane.line()
            .intersects(
                box.getX() - half,
                box.getY() - half,
                box.getWidth() + 2 * half,
                box.getHeight() + 2 * half)
        && lane.outline(1).intersects(box);
  }
}
