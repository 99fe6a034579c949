package org.numsim.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.numsim.io.ImportOptions.Links;
import org.numsim.io.Sketch.Direction;
import org.numsim.io.Sketch.Edge;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Queueing;
import org.numsim.network.Topology;

/** Turns a sketch's edges into links, by the rules in docs/formats.md. */
final class ImportedLinks {
  private static final Pattern SERIAL_NUMBER = Pattern.compile("e?\\d+");

  /**
   * What parallel edges have in common.
   *
   * @param key empty unless a route names the edge, which then stays apart
   */
  private record Bundle(String from, String to, boolean shared, String key) {}

  private record Ends(String from, String to) {}

  private final Reading reading;
  private final Sketch sketch;
  private final Set<String> routed = new HashSet<>();
  private final Map<Bundle, Link> bundles = new LinkedHashMap<>();
  private final Map<String, List<Link>> linksOfKey = new HashMap<>();
  private final Topology topology;

  /**
   * Applies the rules.
   *
   * @param duplex whether a one-way edge that has no reverse gets one
   */
  ImportedLinks(Reading reading, Sketch sketch, boolean duplex) {
    this.reading = reading;
    this.sketch = sketch;
    List<Edge> edges = sketch.edges.stream().filter(e -> !e.from().equals(e.to())).toList();
    if (edges.isEmpty()) {
      throw sketch.source.error(
          0,
          sketch.demands.isEmpty()
              ? "it has no links between nodes, so there is nothing to share. Add some."
              : Formats.demandsAlone(sketch.source, "a traffic matrix"));
    }
    sketch.finishEdges();
    reading.warn(sketch.edges.size() - edges.size(), "self-loop", "dropped %s");
    sketch.demands.forEach(demand -> demand.routes().forEach(routed::addAll));
    bundle(edges, duplex);
    this.topology = new Topology(List.copyOf(sketch.nodes.values()), named());
  }

  Topology topology() {
    return topology;
  }

  /** The links made from an edge that a route names: one, or one each way. */
  List<Link> linksOf(String key) {
    return linksOfKey.getOrDefault(key, List.of());
  }

  private void bundle(List<Edge> edges, boolean duplex) {
    Capacities capacities = new Capacities(reading, sketch.source, edges);
    Set<Ends> listed = new HashSet<>();
    edges.forEach(edge -> listed.add(new Ends(edge.from(), edge.to())));
    boolean unstatedBothWays = unstatedBothWays(edges, listed);
    Links kind = reading.options().links();
    int merged = 0;
    int undirected = 0;
    for (Edge edge : edges) {
      boolean bothWays =
          switch (edge.direction()) {
            case BOTH_WAYS, SHARED -> true;
            case UNSTATED -> unstatedBothWays;
            case ONE_WAY -> duplex && !listed.contains(new Ends(edge.to(), edge.from()));
          };
      Link link =
          new Link(
              sketch.keysAreNames || !SERIAL_NUMBER.matcher(edge.key()).matches() ? edge.key() : "",
              edge.from(),
              edge.to(),
              capacities.of(edge),
              edge.delay(),
              edge.cost(),
              edge.direction() == Direction.SHARED || (bothWays && kind == Links.SHARED),
              Queueing.UNSTATED);
      String key = routed.contains(edge.key()) ? edge.key() : "";
      merged += add(new Bundle(edge.from(), edge.to(), link.shared(), key), link, edge) ? 1 : 0;
      if (bothWays && !link.shared() && kind == Links.DUPLEX) {
        Bundle back = new Bundle(edge.to(), edge.from(), false, key);
        add(back, link.id().isEmpty() ? link : link.reversed(), edge);
      }
      undirected += bothWays ? 1 : 0;
    }
    reading.warn(
        merged, "parallel edge", "merged %s: each link has the sum of its edges' capacities");
    if (undirected == 0 && kind == Links.SHARED) {
      reading.warn("--links shared changes nothing: every edge is directed");
    }
  }

  private boolean unstatedBothWays(List<Edge> edges, Set<Ends> listed) {
    List<Edge> unstated = edges.stream().filter(e -> e.direction() == Direction.UNSTATED).toList();
    long paired =
        unstated.stream().filter(e -> listed.contains(new Ends(e.to(), e.from()))).count();
    if (paired == unstated.size()) {
      reading.warn(
          paired, "edge", "no direction on %s, each listed both ways: took each as one way");
      return false;
    }
    if (reading.options().links() == Links.DUPLEX && (paired > 0 || sketch.listsRows)) {
      reading.warn(
          unstated.size(), "edge", "no direction on %s: took each as both ways; set --links");
    }
    return true;
  }

  /** Returns whether the link joined an earlier one, which keeps the lesser cost and its delay. */
  private boolean add(Bundle wanted, Link link, Edge edge) {
    Bundle reverse = new Bundle(wanted.to, wanted.from, true, wanted.key);
    Bundle bundle = wanted.shared && bundles.containsKey(reverse) ? reverse : wanted;
    Link earlier = bundles.putIfAbsent(bundle, link);
    if (earlier != null) {
      double capacity = earlier.capacity() + link.capacity();
      if (Double.isInfinite(capacity)) {
        throw sketch.source.error(
            edge.line(), "the capacities of parallel edges are too large to add.");
      }
      Link cheaper = link.cost() < earlier.cost() ? link : earlier;
      bundles.put(bundle, placed(cheaper, "", bundle).withCapacity(capacity));
    }
    return earlier != null;
  }

  private List<Link> named() {
    Names names = new Names();
    List<Link> links = new ArrayList<>(bundles.size());
    bundles.forEach(
        (bundle, link) -> {
          String id =
              names.fresh(link.id().isEmpty() ? Flow.pairId(bundle.from, bundle.to) : link.id());
          links.add(placed(link, id, bundle));
          if (!bundle.key.isEmpty()) {
            linksOfKey
                .computeIfAbsent(bundle.key, key -> new ArrayList<>())
                .add(links.get(links.size() - 1));
          }
        });
    return links;
  }

  private static Link placed(Link link, String id, Bundle bundle) {
    return new Link(
        id,
        bundle.from,
        bundle.to,
        link.capacity(),
        link.delay(),
        link.cost(),
        link.shared(),
        link.queueing());
  }
}
