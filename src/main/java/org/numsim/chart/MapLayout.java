package org.numsim.chart;

import java.awt.geom.Point2D;
import java.util.List;
import org.numsim.chart.map.NodePlacement;
import org.numsim.network.Network;
import org.numsim.network.Topology;

/**
 * Where a network's nodes are drawn. It stays valid as long as the nodes and links stay the same.
 */
public final class MapLayout {

  private final List<Point2D> points;

  private MapLayout(List<Point2D> points) {
    this.points = points;
  }

  /**
   * Uses the positions that the file gives, and computes the others, which can take about a second.
   */
  public static MapLayout of(Network network) {
    Topology topology = network.topology();
    boolean graph = topology.links().stream().allMatch(link -> link.from() != null);
    return new MapLayout(graph ? NodePlacement.of(topology) : List.of());
  }

  /** Whether the nodes lie in a horizontal row, so that a low picture is enough. */
  public boolean isFlat() {
    return !points.isEmpty()
        && NodePlacement.bounds(points).getHeight() <= NodePlacement.bounds(points).getWidth() / 20;
  }

  /** Each node's position. The list is empty if some link has no end nodes. */
  List<Point2D> points() {
    return points;
  }
}
