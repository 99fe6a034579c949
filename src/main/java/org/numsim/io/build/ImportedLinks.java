package org.numsim.io.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.numsim.io.ImportOptions.Links;
import org.numsim.io.build.ImportedGraph.EdgeDirection;
import org.numsim.io.build.ImportedGraph.ImportedEdge;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Topology;

/** Turns the edges of an imported graph into links, by the rules in docs/formats.md. */
@API(status = API.Status.INTERNAL)
public final class ImportedLinks {
  private static final Pattern SERIAL_NUMBER = Pattern.compile("e?\\d+");

  /**
   * Edges with the same value of this record are parallel, and become one link.
   *
   * @param key empty unless a route names the edge, which is then not merged with others
   */
  private record ParallelGroup(String from, String to, boolean shared, String key) {}

  private record EdgeEnds(String from, String to) {}

  private final ReadContext context;
  private final ImportedGraph imported;
  private final Set<String> routed = new HashSet<>();
  private final Map<ParallelGroup, Link> mergedLinks = new LinkedHashMap<>();
  private final Map<String, List<Link>> linksOfKey = new HashMap<>();
  private final Topology topology;

  /**
   * Applies the rules.
   *
   * @param duplex whether a one-way edge that has no reverse gets one
   */
  public ImportedLinks(ReadContext context, ImportedGraph imported, boolean duplex) {
    this.context = context;
    this.imported = imported;
    List<ImportedEdge> edges =
        imported.edges().stream().filter(e -> !e.from().equals(e.to())).toList();
    if (edges.isEmpty()) {
      throw imported
          .input()
          .error(
              0,
              imported.demands().isEmpty()
                  ? "it has no links between nodes, so there is nothing to share. Add some."
                  : demandsAlone(imported.input(), "a traffic matrix"));
    }
    imported.finishEdges();
    context.warn(imported.edges().size() - edges.size(), "self-loop", "dropped %s");
    imported.demands().forEach(demand -> demand.routes().forEach(routed::addAll));
    addEdges(edges, duplex);
    this.topology = new Topology(List.copyOf(imported.nodes().values()), named());
  }

  public Topology topology() {
    return topology;
  }

  /** The links made from an edge that a route names: one, or one each way. */
  List<Link> linksOf(String key) {
    return linksOfKey.getOrDefault(key, List.of());
  }

  private void addEdges(List<ImportedEdge> edges, boolean duplex) {
    EdgeCapacities capacities = new EdgeCapacities(context, imported.input(), edges);
    Set<EdgeEnds> listed = new HashSet<>();
    edges.forEach(edge -> listed.add(new EdgeEnds(edge.from(), edge.to())));
    boolean unstatedBothWays = unstatedBothWays(edges, listed);
    Links kind = context.options().links();
    int merged = 0;
    int undirected = 0;
    for (ImportedEdge edge : edges) {
      boolean bothWays =
          switch (edge.direction()) {
            case BOTH_WAYS, SHARED -> true;
            case UNSTATED -> unstatedBothWays;
            case ONE_WAY -> duplex && !listed.contains(new EdgeEnds(edge.to(), edge.from()));
          };
      Link link =
          new Link(
              imported.keysAreNames() || !SERIAL_NUMBER.matcher(edge.key()).matches()
                  ? edge.key()
                  : "",
              edge.from(),
              edge.to(),
              capacities.of(edge),
              edge.delay(),
              edge.cost(),
              edge.direction() == EdgeDirection.SHARED || (bothWays && kind == Links.SHARED),
              edge.queueing());
      String key = routed.contains(edge.key()) ? edge.key() : "";
      merged +=
          add(new ParallelGroup(edge.from(), edge.to(), link.shared(), key), link, edge) ? 1 : 0;
      if (bothWays && !link.shared() && kind == Links.DUPLEX) {
        ParallelGroup back = new ParallelGroup(edge.to(), edge.from(), false, key);
        add(back, link.id().isEmpty() ? link : link.reversed(), edge);
      }
      undirected += bothWays ? 1 : 0;
    }
    context.warn(
        merged, "parallel edge", "merged %s: each link has the sum of its edges' capacities");
    if (undirected == 0 && kind == Links.SHARED) {
      context.warn("--links shared changes nothing: every edge is directed");
    }
  }

  private boolean unstatedBothWays(List<ImportedEdge> edges, Set<EdgeEnds> listed) {
    List<ImportedEdge> unstated =
        edges.stream().filter(e -> e.direction() == EdgeDirection.UNSTATED).toList();
    long paired =
        unstated.stream().filter(e -> listed.contains(new EdgeEnds(e.to(), e.from()))).count();
    if (paired == unstated.size()) {
      context.warn(
          paired, "edge", "no direction on %s, each listed both ways: took each as one way");
      return false;
    }
    if (context.options().links() == Links.DUPLEX && (paired > 0 || imported.plainEdgeList())) {
      context.warn(
          unstated.size(), "edge", "no direction on %s: took each as both ways; set --links");
    }
    return true;
  }

  /**
   * Returns whether the link was merged with an earlier one. A merged link has the cost and delay
   * of the cheaper edge.
   */
  private boolean add(ParallelGroup wanted, Link link, ImportedEdge edge) {
    ParallelGroup reverse = new ParallelGroup(wanted.to, wanted.from, true, wanted.key);
    ParallelGroup group = wanted.shared && mergedLinks.containsKey(reverse) ? reverse : wanted;
    Link earlier = mergedLinks.putIfAbsent(group, link);
    if (earlier != null) {
      double capacity = earlier.capacity() + link.capacity();
      if (Double.isInfinite(capacity)) {
        throw imported
            .input()
            .error(edge.line(), "the capacities of parallel edges are too large to add.");
      }
      Link cheaper = link.cost() < earlier.cost() ? link : earlier;
      mergedLinks.put(group, withIdAndEnds(cheaper, "", group).withCapacity(capacity));
    }
    return earlier != null;
  }

  private List<Link> named() {
    UniqueIds names = new UniqueIds();
    List<Link> links = new ArrayList<>(mergedLinks.size());
    mergedLinks.forEach(
        (group, link) -> {
          String id =
              names.unique(link.id().isEmpty() ? Flow.pairId(group.from, group.to) : link.id());
          links.add(withIdAndEnds(link, id, group));
          if (!group.key.isEmpty()) {
            linksOfKey
                .computeIfAbsent(group.key, key -> new ArrayList<>())
                .add(links.get(links.size() - 1));
          }
        });
    return links;
  }

  private static Link withIdAndEnds(Link link, String id, ParallelGroup group) {
    return new Link(
        id,
        group.from,
        group.to,
        link.capacity(),
        link.delay(),
        link.cost(),
        link.shared(),
        link.queueing());
  }

  /** The message for a file that has only demands, when links were expected. */
  public static String demandsAlone(InputFile input, String kind) {
    return "this is %s, with no links. Give it beside a topology: numsim solve TOPOLOGY --demands %s"
        .formatted(kind, input.name());
  }
}
