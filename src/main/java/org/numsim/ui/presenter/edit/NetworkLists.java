package org.numsim.ui.presenter.edit;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numsim.chart.MapLayout;
import org.numsim.io.build.PathChecker;
import org.numsim.network.Event;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.Node;
import org.numsim.network.RefusedException;
import org.numsim.network.Route;
import org.numsim.network.Scenario;
import org.numsim.network.Topology;

/**
 * A scenario's nodes, links, flows and events as lists that an edit may change. Renaming and
 * deleting also update whatever refers to the part.
 */
final class NetworkLists {
  final List<Node> nodes;
  final List<Link> links;
  final List<Flow> flows;
  final List<Event> events;
  private final Scenario scenario;

  NetworkLists(Scenario scenario) {
    this.scenario = scenario;
    nodes = new ArrayList<>(scenario.network().topology().nodes());
    links = new ArrayList<>(scenario.network().links());
    flows = new ArrayList<>(scenario.network().flows());
    events = new ArrayList<>(scenario.events());
  }

  /** The edited scenario. It throws if an id repeats or a flow has no route. */
  Scenario build() {
    Network network =
        Network.of(new Topology(nodes, links), flows)
            .withDefaultPaths(scenario.network().defaultPaths());
    return scenario.withEvents(List.of()).withNetwork(network).withEvents(events);
  }

  /** Gives each node the position at which it is drawn, so that an edit moves no other node. */
  NetworkLists placed() {
    if (!nodes.stream().allMatch(Node::placed)) {
      List<Point2D> points = MapLayout.of(scenario.network()).points();
      for (int n = 0; n < points.size(); n++) {
        Node node = nodes.get(n);
        Point2D at = points.get(n);
        nodes.set(
            n,
            new Node(
                node.id(),
                node.label(),
                node.x() == at.getX() ? node.x() : Math.round(1e4 * at.getX()) / 1e4,
                node.y() == at.getY() ? node.y() : Math.round(1e4 * at.getY()) / 1e4));
      }
    }
    return this;
  }

  /** Replaces a node. A link or a flow that is named after its ends gets the new name too. */
  void setNode(int number, Node node) {
    String old = nodes.set(number, node).id();
    if (old.equals(node.id())) {
      return;
    }
    if (scenario.network().topology().nodeNumber(node.id()) >= 0) {
      throw new RefusedException("two nodes have the id '" + node.id() + "'.");
    }
    UnaryOperator<String> renamed = id -> id.equals(old) ? node.id() : id;
    Map<String, String> linkIds = new HashMap<>();
    links.replaceAll(
        link -> {
          if (link.from() == null || link.to() == null) {
            return link;
          }
          String id = idAfter(link.id(), link.from(), link.to(), renamed);
          linkIds.put(link.id(), id);
          return link.between(id, renamed.apply(link.from()), renamed.apply(link.to()));
        });
    renameLinks(linkIds);
    flows.replaceAll(flow -> withEnds(flow, renamed));
  }

  private static Flow withEnds(Flow flow, UnaryOperator<String> renamed) {
    if (flow.route() instanceof Route.Between ends) {
      return flow.along(
          idAfter(flow.id(), ends.from(), ends.to(), renamed),
          new Route.Between(renamed.apply(ends.from()), renamed.apply(ends.to())));
    }
    if (flow.route() instanceof Route.Among ends) {
      return flow.along(
          idAfter(flow.id(), ends.from(), ends.to(), renamed),
          new Route.Among(renamed.apply(ends.from()), renamed.apply(ends.to()), ends.paths()));
    }
    return flow;
  }

  private static String idAfter(String id, String from, String to, UnaryOperator<String> renamed) {
    return id.equals(Flow.pairId(from, to))
        ? Flow.pairId(renamed.apply(from), renamed.apply(to))
        : id;
  }

  /** Replaces a link, and refuses if that would break the fixed path of a flow. */
  void setLink(int number, Link link) {
    renameLinks(Map.of(links.set(number, link).id(), link.id()));
    Topology topology = new Topology(nodes, links);
    for (Flow flow : flows) {
      List<List<String>> paths = fixedPaths(flow.route());
      try {
        for (int k = 0; k < paths.size(); k++) {
          PathChecker.requireConnected(topology, paths.get(k), null, null);
          PathChecker.requireSameEnds(topology, paths.subList(0, k + 1));
        }
      } catch (IllegalArgumentException e) {
        throw new RefusedException(
            "That would break the path of flow '" + flow.id() + "'. Change the flow first.");
      }
    }
  }

  private void renameLinks(Map<String, String> ids) {
    UnaryOperator<String> renamed = id -> ids.getOrDefault(id, id);
    events.replaceAll(
        event -> new Event(event.at(), renamed.apply(event.link()), event.capacity()));
    flows.replaceAll(
        flow ->
            withPaths(
                flow,
                fixedPaths(flow.route()).stream()
                    .map(path -> path.stream().map(renamed).toList())
                    .toList()));
  }

  /** The paths that a route lists; none if it only names its ends. */
  static List<List<String>> fixedPaths(Route route) {
    if (route instanceof Route.Over path) {
      return List.of(path.links());
    }
    return route instanceof Route.Listed listed ? listed.paths() : List.of();
  }

  private static Flow withPaths(Flow flow, List<List<String>> paths) {
    if (paths.equals(fixedPaths(flow.route()))) {
      return flow;
    }
    return flow.along(
        flow.id(), paths.size() == 1 ? new Route.Over(paths.get(0)) : new Route.Listed(paths));
  }

  /** Deletes a node and its links, as {@link #deleteLinks} does. */
  void deleteNode(String id) {
    nodes.removeIf(node -> node.id().equals(id));
    deleteLinks(link -> id.equals(link.from()) || id.equals(link.to()));
  }

  /** Deletes links with their events, the paths that cross them, and flows left with no route. */
  void deleteLinks(Predicate<Link> chosen) {
    Set<String> gone = links.stream().filter(chosen).map(Link::id).collect(Collectors.toSet());
    links.removeIf(chosen);
    events.removeIf(event -> gone.contains(event.link()));
    flows.replaceAll(
        flow ->
            withPaths(
                flow,
                fixedPaths(flow.route()).stream()
                    .filter(path -> path.stream().noneMatch(gone::contains))
                    .toList()));
    Topology topology = new Topology(nodes, links);
    Map<Integer, BitSet> reachable = new HashMap<>();
    flows.removeIf(
        flow -> {
          Route.Between ends = ends(flow.route());
          if (ends == null) {
            return fixedPaths(flow.route()).isEmpty();
          }
          int from = topology.nodeNumber(ends.from());
          int to = topology.nodeNumber(ends.to());
          return from < 0
              || to < 0
              || !reachable.computeIfAbsent(from, topology::reachable).get(to);
        });
  }

  private static Route.@Nullable Between ends(Route route) {
    if (route instanceof Route.Among among) {
      return new Route.Between(among.from(), among.to());
    }
    return route instanceof Route.Between ends ? ends : null;
  }
}
