package org.numsim.chart.map;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Places the nodes of a connected graph so that their distances are close to their hop counts, by
 * stochastic gradient descent on the stress (Zheng, Pawar and Goodman, 2019). In a large graph,
 * only the distances from a sample of the nodes are used, so the cost is about linear. The same
 * graph always gets the same layout.
 */
final class StressLayout {
  private static final int PASSES = 24;
  private static final int MOST_PAIRS = 600_000;
  private static final int FEWEST_PIVOTS = 16;

  /**
   * The descent can end in a local minimum with the graph folded over, so a small graph takes the
   * best of several trials.
   */
  private static final int MOST_TRIALS = 8;

  private record PivotNode(int node, int[] hops) {}

  private final int[][] neighbours;
  private final List<PivotNode> pivots = new ArrayList<>();
  private final Random random = new Random(1);

  private StressLayout(int[][] neighbours) {
    this.neighbours = neighbours;
    int count = neighbours.length;
    int wanted = Math.min(count, Math.max(FEWEST_PIVOTS, MOST_PAIRS / count));
    for (int k = 0; k < wanted; k++) {
      int node = (int) ((long) k * count / wanted);
      pivots.add(new PivotNode(node, hopsFrom(node)));
    }
  }

  /** Positions in which a link has a length of about 1, and the graph's long axis is horizontal. */
  static Point2D[] of(int[][] neighbours) {
    StressLayout layout = new StressLayout(neighbours);
    Point2D[] best = layout.descend();
    long pairs = (long) neighbours.length * neighbours.length;
    for (int trial = 1; trial < Math.min(MOST_TRIALS, MOST_PAIRS / 10 / pairs); trial++) {
      Point2D[] other = layout.descend();
      best = layout.stress(other) < layout.stress(best) ? other : best;
    }
    makeHorizontal(best);
    return best;
  }

  private int[] hopsFrom(int source) {
    int[] hops = new int[neighbours.length];
    Arrays.fill(hops, -1);
    hops[source] = 0;
    int[] queue = new int[neighbours.length];
    queue[0] = source;
    int end = 1;
    for (int head = 0; head < end; head++) {
      for (int next : neighbours[queue[head]]) {
        if (hops[next] < 0) {
          hops[next] = hops[queue[head]] + 1;
          queue[end++] = next;
        }
      }
    }
    return hops;
  }

  private Point2D[] descend() {
    Point2D[] points = new Point2D[neighbours.length];
    Arrays.setAll(points, node -> new Point2D.Double(random.nextDouble(), random.nextDouble()));
    double across = 2.0 * Arrays.stream(pivots.get(0).hops()).max().orElse(0) + 1;
    for (int pass = 0; pass < PASSES; pass++) {
      double step = across * across * Math.pow(0.02 / (across * across), pass / (PASSES - 1.0));
      Collections.shuffle(pivots, random);
      for (PivotNode pivot : pivots) {
        for (int node = 0; node < points.length; node++) {
          pull(points[node], points[pivot.node()], pivot.hops()[node], step);
        }
      }
      for (int node = 0; pivots.size() < points.length && node < points.length; node++) {
        for (int next : neighbours[node]) {
          pull(points[node], points[next], 1, step);
        }
      }
    }
    return points;
  }

  /** Moves a point part of the way towards its target distance from another point. */
  private static void pull(Point2D moved, Point2D anchor, int hops, double step) {
    double distance = moved.distance(anchor);
    if (distance > 0) {
      double share = Math.min(1, step / ((double) hops * hops)) * (hops / distance - 1) / 2;
      moved.setLocation(
          moved.getX() + share * (moved.getX() - anchor.getX()),
          moved.getY() + share * (moved.getY() - anchor.getY()));
    }
  }

  private double stress(Point2D[] points) {
    double total = 0;
    for (PivotNode pivot : pivots) {
      for (int node = 0; node < points.length; node++) {
        int hops = pivot.hops()[node];
        double strain = hops == 0 ? 0 : points[node].distance(points[pivot.node()]) / hops - 1;
        total += strain * strain;
      }
    }
    return total;
  }

  /**
   * Rotates the layout so that its principal axis is horizontal, with the first node on the left.
   */
  private static void makeHorizontal(Point2D[] points) {
    double meanX = Arrays.stream(points).mapToDouble(Point2D::getX).average().orElse(0);
    double meanY = Arrays.stream(points).mapToDouble(Point2D::getY).average().orElse(0);
    double spread = 0;
    double skew = 0;
    for (Point2D point : points) {
      point.setLocation(point.getX() - meanX, point.getY() - meanY);
      spread += point.getX() * point.getX() - point.getY() * point.getY();
      skew += 2 * point.getX() * point.getY();
    }
    double cos = Math.cos(Math.atan2(skew, spread) / 2);
    double sin = Math.sin(Math.atan2(skew, spread) / 2);
    double mirror = points[0].getX() * cos + points[0].getY() * sin > 0 ? -1 : 1;
    for (Point2D point : points) {
      point.setLocation(
          mirror * (point.getX() * cos + point.getY() * sin),
          point.getY() * cos - point.getX() * sin);
    }
  }
}
