package org.numsim.chart.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.numsim.network.Node;
import org.numsim.network.Topology;

/** Gives every node a different position, and keeps the positions that the file gives. */
@API(status = API.Status.INTERNAL)
public final class NodePlacement {
  private static final int SMOOTHING_PASSES = 60;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private final List<Node> nodes;
  private final int[][] neighbours;
  private final Point2D[] points;

  private NodePlacement(Topology topology) {
    nodes = topology.nodes();
    neighbours = new int[nodes.size()][];
    Arrays.setAll(
        neighbours,
        node ->
            Graphs.neighborSetOf(topology.graph(), node).stream()
                .mapToInt(Integer::intValue)
                .filter(next -> next != node)
                .toArray());
    points = new Point2D[nodes.size()];
    Arrays.setAll(points, node -> new Point2D.Double(nodes.get(node).x(), nodes.get(node).y()));
  }

  /** The positions, indexed by node number. The y axis points upwards. */
  public static List<Point2D> of(Topology topology) {
    NodePlacement placement = new NodePlacement(topology);
    placement.place(
        new ConnectivityInspector<>(topology.graph())
            .connectedSets().stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).sorted().toArray())
                .sorted(Comparator.comparingInt(part -> -part.length))
                .toList());
    return List.of(placement.points);
  }

  public static Rectangle2D bounds(List<Point2D> points) {
    Rectangle2D bounds = new Rectangle2D.Double();
    points.stream().findFirst().ifPresent(first -> bounds.setFrameFromDiagonal(first, first));
    points.forEach(bounds::add);
    return bounds;
  }

  private void place(List<int[]> parts) {
    List<Point2D> given =
        IntStream.range(0, points.length).filter(this::placed).mapToObj(n -> points[n]).toList();
    Rectangle2D frame = bounds(given);
    double extent = Math.max(frame.getWidth(), frame.getHeight());
    if (given.size() == points.length && points.length < 2) {
      return;
    }
    // If fewer than half of the nodes have positions, these say too little about where the
    // others belong.
    if (!(extent > 0 && Double.isFinite(extent)) || 2 * given.size() < points.length) {
      pack(parts, 0, 0, 1, 1.5 * Math.sqrt(points.length));
      return;
    }
    double spacing = extent / (4 + 2 * Math.sqrt(points.length));
    List<int[]> unplaced = new ArrayList<>();
    for (int[] part : parts) {
      if (Arrays.stream(part).anyMatch(this::placed)) {
        amongNeighbours(part, frame);
      } else {
        unplaced.add(part);
      }
    }
    pack(unplaced, frame.getX(), frame.getY() - spacing, spacing, extent);
    separate(spacing / 2);
  }

  private boolean placed(int node) {
    return nodes.get(node).placed();
  }

  /** Puts each node that has no position at the centre of its neighbours. */
  private void amongNeighbours(int[] part, Rectangle2D frame) {
    int[] free = Arrays.stream(part).filter(node -> !placed(node)).toArray();
    Arrays.stream(free).forEach(n -> points[n].setLocation(frame.getCenterX(), frame.getCenterY()));
    for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
      for (int node : free) {
        points[node].setLocation(
            Arrays.stream(neighbours[node]).mapToDouble(n -> points[n].getX()).average().orElse(0),
            Arrays.stream(neighbours[node]).mapToDouble(n -> points[n].getY()).average().orElse(0));
      }
    }
  }

  /**
   * Lays out each connected component separately, and arranges the components in rows from a top
   * left corner.
   */
  private void pack(List<int[]> parts, double left, double top, double unit, double rowWidth) {
    double x = 0;
    double y = 0;
    double rowHeight = 0;
    double widest = rowWidth;
    for (int[] part : parts) {
      int[][] local = new int[part.length][];
      Arrays.setAll(
          local,
          k -> Arrays.stream(neighbours[part[k]]).map(n -> Arrays.binarySearch(part, n)).toArray());
      Point2D[] laid = StressLayout.of(local);
      Rectangle2D box = bounds(List.of(laid));
      widest = Math.max(widest, unit * box.getWidth());
      if (x > 0 && x + unit * box.getWidth() > widest) {
        x = 0;
        y += rowHeight;
        rowHeight = 0;
      }
      for (int k = 0; k < part.length; k++) {
        points[part[k]].setLocation(
            left + x + unit * (laid[k].getX() - box.getX()),
            top - y - unit * (box.getMaxY() - laid[k].getY()));
      }
      x += unit * (box.getWidth() + 1);
      rowHeight = Math.max(rowHeight, unit * (box.getHeight() + 1));
    }
  }

  /**
   * Spreads nodes that have the same position along a spiral around it. A node whose position is in
   * the file gets the centre.
   */
  private void separate(double gap) {
    Map<List<Long>, Integer> seen = new LinkedHashMap<>();
    IntStream.range(0, points.length)
        .boxed()
        .sorted(Comparator.comparing(node -> !placed(node)))
        .forEach(
            node -> {
              Point2D point = points[node];
              List<Long> spot =
                  List.of(Math.round(20 * point.getX() / gap), Math.round(20 * point.getY() / gap));
              int earlier = seen.merge(spot, 1, Integer::sum) - 1;
              double radius = gap * Math.sqrt(earlier);
              point.setLocation(
                  point.getX() + radius * Math.cos(earlier * GOLDEN_ANGLE),
                  point.getY() + radius * Math.sin(earlier * GOLDEN_ANGLE));
            });
  }
}
