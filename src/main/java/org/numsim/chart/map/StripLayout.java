package org.numsim.chart.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.numsim.network.Topology;
import org.numsim.network.Topology.Arc;

/**
 * Places the strips of links and flows side by side between their nodes. Each strip lies on the
 * right of its direction of travel.
 */
final class StripLayout {
  /** A link and the gap around it take this multiple of its width. */
  private static final double LINK_ROOM = 1.24;

  private final Topology topology;
  private final List<Point2D> nodes;
  private final double clearance;
  private final Arc[] arcs;
  private final Strip[] linkStrips;

  /**
   * For each ordered pair of nodes, the width that is already used on the right of the line between
   * them.
   */
  private final Map<Long, Double> taken = new HashMap<>();

  /** The strips that all paths of one flow share, by flow and arc. */
  private final Map<List<Object>, Strip> sharedStrips = new HashMap<>();

  /** The links that are the only ones between their nodes. */
  private final BitSet alone = new BitSet();

  /** Of several links between the same nodes, the one that has no other link on its left. */
  private final BitSet leftmost = new BitSet();

  /**
   * Lays out the links.
   *
   * @param clearance the distance between the end of a link and the centre of its node
   */
  StripLayout(
      Topology topology, List<Point2D> nodes, double clearance, IntToDoubleFunction widths) {
    this.topology = topology;
    this.nodes = nodes;
    this.clearance = clearance;
    arcs = new Arc[topology.links().size()];
    linkStrips = new Strip[arcs.length];
    Map<Long, List<Arc>> parallel = new LinkedHashMap<>();
    for (Arc arc : topology.graph().edgeSet()) {
      if (arcs[arc.link()] == null) {
        arcs[arc.link()] = arc;
      }
    }
    for (Arc arc : arcs) {
      parallel.computeIfAbsent(nodePair(arc.from(), arc.to()), pair -> new ArrayList<>()).add(arc);
    }
    for (List<Arc> group : parallel.values()) {
      Arc first = group.get(0);
      long back = nodePair(first.to(), first.from());
      if (!parallel.containsKey(back)) {
        // With no link in the other direction, the group is centred on the line between the nodes.
        double half = LINK_ROOM / 2 * group.stream().mapToInt(Arc::link).mapToDouble(widths).sum();
        taken.put(nodePair(first.from(), first.to()), -half);
        taken.put(back, half);
        (group.size() == 1 ? alone : leftmost).set(first.link());
      }
      for (Arc arc : group) {
        double width = widths.applyAsDouble(arc.link());
        linkStrips[arc.link()] = reserve(arc, LINK_ROOM * width, width, clearance);
      }
    }
  }

  private long nodePair(int from, int to) {
    return (long) from * nodes.size() + to;
  }

  /** Reserves the next free strip on the right of an arc. */
  private Strip reserve(Arc arc, double room, double width, double trim) {
    double edge = taken.merge(nodePair(arc.from(), arc.to()), room, Double::sum);
    return centreLine(arc).beside(edge - room / 2, trim, width);
  }

  private Strip centreLine(Arc arc) {
    Point2D from = nodes.get(arc.from());
    // A link from a node to itself is drawn as a short vertical line.
    Point2D to =
        arc.from() == arc.to()
            ? new Point2D.Double(from.getX(), from.getY() - 5 * clearance)
            : nodes.get(arc.to());
    return new Strip(from, to, 0, !topology.links().get(arc.link()).shared());
  }

  Strip strip(int link) {
    return linkStrips[link];
  }

  /** The nodes at a link's ends. */
  Arc arc(int link) {
    return arcs[link];
  }

  /**
   * The outer edges of a link's group of strips that its label may stand beside. The outside is on
   * the right of each. The only link between two nodes gets both, first the one that faces away
   * from the middle of the map. Any other link gets only the edge on its own side, unless it is
   * selected.
   */
  List<Strip> outerEdges(int link, boolean selected) {
    Arc arc = arcs[link];
    Strip centre = centreLine(arc);
    Strip right = centre.beside(taken.getOrDefault(nodePair(arc.from(), arc.to()), 0.0), 0, 0);
    Strip left =
        centre.reversed().beside(taken.getOrDefault(nodePair(arc.to(), arc.from()), 0.0), 0, 0);
    if (alone.get(link)) {
      Rectangle2D box = NodePlacement.bounds(nodes);
      double outwards =
          centre.at(centre.length() / 2, 1).distance(box.getCenterX(), box.getCenterY())
              - centre.at(centre.length() / 2, -1).distance(box.getCenterX(), box.getCenterY());
      return outwards > 0.2 ? List.of(right, left) : List.of(left, right);
    }
    List<Strip> ownFirst = leftmost.get(link) ? List.of(left, right) : List.of(right, left);
    return ownFirst.subList(0, selected ? 2 : 1);
  }

  /** Reserves a strip beside each link of a path, in the direction of travel. */
  List<Strip> route(int[] path, double width) {
    return travelled(path).stream().map(arc -> flowStrip(arc, width)).toList();
  }

  /** Like {@link #route}, but all paths of the flow get the same strip beside a link. */
  List<Strip> sharedRoute(int flow, int[] path, double width) {
    return travelled(path).stream()
        .map(arc -> sharedStrips.computeIfAbsent(List.of(flow, arc), key -> flowStrip(arc, width)))
        .toList();
  }

  private Strip flowStrip(Arc arc, double width) {
    // On the right, a path over the leftmost link would seem to use another link.
    boolean left = leftmost.get(arc.link()) && arc.from() == arcs[arc.link()].from();
    Strip strip = reserve(left ? reversed(arc) : arc, 1.9 * width, width, 1.5 * clearance);
    return left ? strip.reversed() : strip;
  }

  private static Arc reversed(Arc arc) {
    return new Arc(arc.link(), arc.to(), arc.from());
  }

  private List<Arc> travelled(int[] path) {
    List<Arc> crossed = new ArrayList<>();
    int at = -1;
    for (int hop = 0; hop < path.length; hop++) {
      Arc arc = arcs[path[hop]];
      boolean backwards =
          hop > 0
              ? arc.to() == at
              : path.length > 1
                  && touches(arcs[path[1]], arc.from())
                  && !touches(arcs[path[1]], arc.to());
      if (backwards && topology.links().get(arc.link()).shared()) {
        arc = reversed(arc);
      }
      crossed.add(arc);
      at = arc.to();
    }
    return crossed;
  }

  private static boolean touches(Arc arc, int node) {
    return arc.from() == node || arc.to() == node;
  }
}
