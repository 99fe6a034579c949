package org.numsim.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.map.NodePlacement;
import org.numsim.chart.map.PriceScale;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Topology;
import org.numsim.simulation.Snapshot;

/**
 * Where a network's nodes are drawn. It stays valid as long as the nodes and links stay the same.
 */
public final class MapLayout {

  private final Topology topology;
  private final List<Point2D> points;
  private final @Nullable Rectangle2D frame;
  private final PriceScale prices;

  private MapLayout(
      Topology topology, List<Point2D> points, @Nullable Rectangle2D frame, PriceScale prices) {
    this.prices = prices;
    this.topology = topology;
    this.points = points;
    this.frame = frame;
  }

  /**
   * Uses the positions that the file gives, and computes the others, which can take about a second.
   */
  public static MapLayout of(Network network) {
    Topology topology = network.topology();
    boolean graph = topology.links().stream().allMatch(link -> link.from() != null);
    return new MapLayout(
        topology, graph ? NodePlacement.of(topology) : List.of(), null, PriceScale.NONE);
  }

  /** The layout of an edited network. It is computed again only if its nodes or links differ. */
  @API(status = API.Status.INTERNAL)
  public MapLayout following(Network edited) {
    Topology next = edited.topology();
    if (next.equals(topology)) {
      return this;
    }
    List<Link> links = topology.links();
    boolean same =
        next.nodes().equals(topology.nodes())
            && next.links().size() == links.size()
            && IntStream.range(0, links.size())
                .allMatch(link -> sameEnds(links.get(link), next.links().get(link)));
    return new MapLayout(next, same ? points : of(edited).points, frame, prices);
  }

  /** This layout with a colour scale that suits these prices. It keeps its own if that does. */
  @API(status = API.Status.INTERNAL)
  public MapLayout withPricesOf(Snapshot now) {
    PriceScale scale = prices.following(now);
    return scale.equals(prices) ? this : new MapLayout(topology, points, frame, scale);
  }

  /** The colour scale of the prices so far. */
  @API(status = API.Status.INTERNAL)
  public PriceScale prices() {
    return prices;
  }

  private static boolean sameEnds(Link one, Link other) {
    return Objects.equals(one.from(), other.from()) && Objects.equals(one.to(), other.to());
  }

  /**
   * This layout in a map that shows a fixed rectangle of positions. An ordinary map fits itself to
   * the nodes, so moving one node would move them all.
   */
  @API(status = API.Status.INTERNAL)
  public MapLayout within(Rectangle2D fixed) {
    return new MapLayout(topology, points, fixed.getBounds2D(), prices);
  }

  /** The rectangle given to {@link #within}, if any. */
  @API(status = API.Status.INTERNAL)
  public @Nullable Rectangle2D frame() {
    return frame;
  }

  /** Whether the nodes lie in a horizontal row, so that a low picture is enough. */
  public boolean isFlat() {
    return !points.isEmpty()
        && NodePlacement.bounds(points).getHeight() <= NodePlacement.bounds(points).getWidth() / 20;
  }

  /** Each node's position. The list is empty if some link has no end nodes. */
  @API(status = API.Status.INTERNAL)
  public List<Point2D> points() {
    return points;
  }
}
