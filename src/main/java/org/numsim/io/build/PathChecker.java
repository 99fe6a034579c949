package org.numsim.io.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Link;
import org.numsim.network.Spelling;
import org.numsim.network.Topology;
import org.numsim.network.Topology.Arc;

/**
 * Checks the routes that a file lists. A refusal is an {@link IllegalArgumentException} whose
 * message is written to follow the flow's name.
 */
@API(status = API.Status.INTERNAL)
public final class PathChecker {
  private PathChecker() {}

  public static int node(Topology topology, String id) {
    int node = topology.nodeNumber(id);
    if (node >= 0) {
      return node;
    }
    String advice =
        topology.nodes().stream()
            .filter(known -> known.label().equalsIgnoreCase(id) && !known.id().equalsIgnoreCase(id))
            .map(known -> " That is the label of the node whose id is '" + known.id() + "'.")
            .findFirst()
            .orElseGet(
                () -> Spelling.didYouMean(id, topology.nodes().stream().map(n -> n.id()).toList()));
    throw new IllegalArgumentException("uses node '" + id + "', which does not exist." + advice);
  }

  public static Link link(Topology topology, String id) {
    int link = topology.linkNumber(id);
    if (link >= 0) {
      return topology.links().get(link);
    }
    throw new IllegalArgumentException(
        "uses link '" + id + "', which does not exist." + advice(topology, id));
  }

  private static String advice(Topology topology, String link) {
    if (link.endsWith("'") && topology.linkNumber(link.substring(0, link.length() - 1)) >= 0) {
      return " 'duplex: true' on the forward link would add it.";
    }
    if (topology.nodeNumber(link) >= 0) {
      return " That is a node: 'path' lists links, and 'via' lists nodes.";
    }
    if (link.equalsIgnoreCase("any")) {
      return " To let the flow take any route, write 'paths: any'.";
    }
    if (link.contains(",") || link.contains(";")) {
      return " Separate ids by spaces, or write a list such as [a, b].";
    }
    return Spelling.didYouMean(link, topology.links().stream().map(Link::id).toList());
  }

  /** The cheapest link from each of these nodes to the next. */
  public static List<String> via(Topology topology, List<String> nodes) {
    if (nodes.size() < 2) {
      throw new IllegalArgumentException("needs at least two nodes in 'via'.");
    }
    Comparator<Arc> cheapest =
        Comparator.comparingDouble((Arc arc) -> topology.links().get(arc.link()).cost())
            .thenComparingInt(Arc::link);
    List<String> path = new ArrayList<>();
    for (int i = 1; i < nodes.size(); i++) {
      int from = node(topology, nodes.get(i - 1));
      int to = node(topology, nodes.get(i));
      Arc arc = topology.graph().getAllEdges(from, to).stream().min(cheapest).orElse(null);
      if (arc == null) {
        throw new IllegalArgumentException(
            "goes from '%s' to '%s', but no link does. %s"
                .formatted(
                    nodes.get(i - 1),
                    nodes.get(i),
                    topology.graph().containsEdge(to, from)
                        ? "Links run one way; 'duplex: true' would give it one."
                        : "List every node on the way in 'via'."));
      }
      path.add(topology.links().get(arc.link()).id());
    }
    return path;
  }

  /**
   * Requires each link to start where the one before it ends. Links without ends fit anywhere.
   *
   * @param from where the path must start, or null
   * @param to where it must end, or null
   */
  public static void requireConnected(
      Topology topology, List<String> path, @Nullable String from, @Nullable String to) {
    // A shared link may be crossed either way, so the path may have reached either of two nodes.
    String at = from;
    String orAt = null;
    for (String id : path) {
      Link link = link(topology, id);
      boolean forwards = link.from() == null || isAt(link.from(), at, orAt);
      boolean backwards = link.shared() && isAt(link.to(), at, orAt);
      if (!forwards && !backwards) {
        throw new IllegalArgumentException(
            "has a broken path: it is at '%s', but link '%s' runs from '%s' to '%s'."
                    .formatted(at, id, link.from(), link.to())
                + " List the links in order, from source to destination.");
      }
      at = forwards ? link.to() : link.from();
      orAt = forwards && backwards ? link.from() : null;
    }
    if (to != null && !isAt(to, at, orAt)) {
      throw new IllegalArgumentException(
          "goes to '" + to + "', but its path ends at '" + at + "'. Change one of them.");
    }
  }

  /**
   * Requires the last of these connected paths to join the same two nodes as the others, as far as
   * their links have ends.
   */
  public static void requireSameEnds(Topology topology, List<List<String>> paths) {
    List<String> last = paths.get(paths.size() - 1);
    for (int k = 0; k < paths.size() - 1; k++) {
      for (boolean start : new boolean[] {true, false}) {
        List<String> ours = ends(topology, last, start);
        List<String> theirs = ends(topology, paths.get(k), start);
        if (!ours.isEmpty() && !theirs.isEmpty() && Collections.disjoint(ours, theirs)) {
          throw new IllegalArgumentException(
              "%s at '%s', but in path %s at '%s'. All its paths must join the same two nodes."
                  .formatted(start ? "starts" : "ends", ours.get(0), k + 1, theirs.get(0)));
        }
      }
    }
  }

  /** The nodes at which a path may start, or end. One shared link leaves two; no ends, none. */
  private static List<String> ends(Topology topology, List<String> path, boolean start) {
    if (path.isEmpty()) {
      return List.of();
    }
    Link link = link(topology, path.get(start ? 0 : path.size() - 1));
    if (link.from() == null || link.to() == null) {
      return List.of();
    }
    if (!link.shared()) {
      return List.of(start ? link.from() : link.to());
    }
    return Stream.of(link.from(), link.to())
        .filter(node -> connects(topology, path, start ? node : null, start ? null : node))
        .toList();
  }

  private static boolean connects(
      Topology topology, List<String> path, @Nullable String from, @Nullable String to) {
    try {
      requireConnected(topology, path, from, to);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean isAt(@Nullable String node, @Nullable String at, @Nullable String orAt) {
    return at == null || at.equals(node) || Objects.equals(orAt, node);
  }
}
