package org.numsim.ui.presenter.edit;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jspecify.annotations.Nullable;
import org.numsim.io.build.PathChecker;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Topology;

/** The edits that the mouse makes on the map. A new part goes at the end of its list. */
public final class DrawingEdits {
  private static final double FIRST_CAPACITY = 10;
  private static final int LETTERS = 26;

  private DrawingEdits() {}

  private static Edit of(String label, BiConsumer<NetworkLists, Network> change) {
    return new Edit(
        label,
        (draft, time) -> {
          NetworkLists lists = new NetworkLists(draft.scenario()).placed();
          change.accept(lists, draft.scenario().network());
          return draft.with(lists.build());
        });
  }

  /** Adds a node, named A to Z and then N27, N28 and so on. */
  public static Edit addNode(Point2D at) {
    return of(
        "node added",
        (lists, network) -> {
          Set<String> taken = new HashSet<>();
          lists.nodes.forEach(node -> taken.addAll(List.of(node.id(), node.label())));
          String id =
              free(n -> n <= LETTERS ? Character.toString('A' + n - 1) : "N" + n, taken::contains);
          lists.nodes.add(new Node(id, id, at.getX(), at.getY()));
        });
  }

  private static String free(IntFunction<String> naming, Predicate<String> taken) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(naming)
        .filter(taken.negate())
        .findFirst()
        .orElseThrow();
  }

  /** Moves a node. */
  public static Edit move(String id, Point2D to) {
    return of(
        id + " moved",
        (lists, network) -> {
          int number = NetworkPart.node(id).requireIn(network);
          lists.setNode(
              number, new Node(id, lists.nodes.get(number).label(), to.getX(), to.getY()));
        });
  }

  /**
   * Adds a link with the capacity of the last one, so that it suits the network's scale.
   *
   * @param from null, like {@code to}, for a link without ends
   * @param duplex whether to add the reverse link as well
   */
  public static Edit addLink(@Nullable String from, @Nullable String to, boolean duplex) {
    return of(
        "link added",
        (lists, network) -> {
          Topology topology = network.topology();
          if (from != null && to != null) {
            NetworkPart.node(from).requireIn(network);
            NetworkPart.node(to).requireIn(network);
          }
          String id =
              free(
                  n -> "L" + n,
                  name -> topology.linkNumber(name) >= 0 || topology.linkNumber(name + "'") >= 0);
          double capacity =
              lists.links.stream()
                  .mapToDouble(Link::capacity)
                  .reduce(FIRST_CAPACITY, (earlier, later) -> later > 0 ? later : earlier);
          Link link = new Link(id, from, to, capacity);
          lists.links.addAll(duplex ? List.of(link, link.reversed()) : List.of(link));
        });
  }

  /**
   * Adds a flow through these nodes. With two nodes it takes the least-cost route, and finds a new
   * one after a failure. With more it keeps the path through them.
   */
  public static Edit addFlow(List<String> stops) {
    return of(
        "flow added",
        (lists, network) -> {
          List<String> path = pathThrough(network, stops);
          Route route =
              stops.size() == 2
                  ? new Route.Between(stops.get(0), stops.get(1))
                  : new Route.Over(path);
          Set<String> taken = new HashSet<>();
          lists.flows.forEach(flow -> taken.add(flow.id()));
          lists.flows.add(new NewFlow(free(n -> "x" + n, taken::contains), route, "1").in(network));
        });
  }

  /**
   * The links of a path through these nodes. Where no link joins one to the next, it takes the
   * least-cost route between them.
   *
   * @throws RefusedException if there is no such path, or it would cross a link twice
   */
  public static List<String> pathThrough(Network network, List<String> stops) {
    Topology topology = network.topology();
    List<String> path = new ArrayList<>();
    for (int k = 1; k < stops.size(); k++) {
      int from = NetworkPart.node(stops.get(k - 1)).requireIn(network);
      int to = NetworkPart.node(stops.get(k)).requireIn(network);
      if (topology.graph().containsEdge(from, to)) {
        path.addAll(PathChecker.via(topology, stops.subList(k - 1, k + 1)));
        continue;
      }
      GraphPath<Integer, Topology.Arc> route =
          DijkstraShortestPath.findPathBetween(topology.graph(), from, to);
      if (route == null) {
        throw new RefusedException(
            "No links lead from %s to %s. A link carries traffic only in the direction of its arrow."
                .formatted(topology.nodes().get(from).label(), topology.nodes().get(to).label()));
      }
      route.getEdgeList().forEach(arc -> path.add(topology.links().get(arc.link()).id()));
    }
    if (new HashSet<>(path).size() < path.size()) {
      throw new RefusedException("A flow cannot cross the same link twice. Choose another node.");
    }
    return path;
  }

  /** Deletes a part, and whatever cannot exist without it. */
  public static Edit delete(Network shown, NetworkPart part) {
    String label = part.labelIn(shown) + " deleted";
    return switch (part.kind()) {
      case NODE -> of(label, (lists, network) -> lists.deleteNode(part.id()));
      case LINK ->
          of(label, (lists, network) -> lists.deleteLinks(link -> link.id().equals(part.id())));
      case FLOW -> Edit.remove(shown, part.numberIn(shown));
      case NETWORK -> throw new RefusedException("Select what you want to delete.");
    };
  }
}
