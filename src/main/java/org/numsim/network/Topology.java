package org.numsim.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jspecify.annotations.Nullable;

/** Nodes and links, without flows. Both are numbered from 0 in the order given. */
public final class Topology {
  /** A way across link number {@code link}, between nodes by number. A shared link has two. */
  public record Arc(int link, int from, int to) {}

  private final List<Node> nodes;
  private final List<Link> links;
  private final Map<String, Integer> nodeNumbers;
  private final Map<String, Integer> linkNumbers;
  private final Graph<Integer, Arc> graph;

  /**
   * Builds the graph. A node that only a link mentions is added after the given ones.
   *
   * @throws IllegalArgumentException if an id repeats
   */
  public Topology(List<Node> givenNodes, List<Link> links) {
    List<Node> all = new ArrayList<>(givenNodes);
    this.nodeNumbers = numbered("node", givenNodes.stream().map(Node::id).toList());
    this.linkNumbers = numbered("link", links.stream().map(Link::id).toList());
    this.links = List.copyOf(links);
    Graph<Integer, Arc> arcs = new DirectedPseudograph<>(Arc.class);
    for (int n = 0; n < all.size(); n++) {
      arcs.addVertex(n);
    }
    for (int l = 0; l < links.size(); l++) {
      Link link = this.links.get(l);
      if (link.from() != null && link.to() != null) {
        int from = admit(link.from(), all, arcs);
        int to = admit(link.to(), all, arcs);
        arcs.addEdge(from, to, new Arc(l, from, to));
        if (link.shared()) {
          arcs.addEdge(to, from, new Arc(l, to, from));
        }
      }
    }
    this.nodes = List.copyOf(all);
    List<Link> costs = this.links;
    this.graph =
        new AsUnmodifiableGraph<>(
            new AsWeightedGraph<>(arcs, arc -> costs.get(arc.link()).cost(), false, false));
  }

  private Topology(Topology shape, List<Link> links) {
    this.nodes = shape.nodes;
    this.links = List.copyOf(links);
    this.nodeNumbers = shape.nodeNumbers;
    this.linkNumbers = shape.linkNumbers;
    this.graph = shape.graph;
  }

  private static Map<String, Integer> numbered(String kind, List<String> ids) {
    Map<String, Integer> numbers = new HashMap<>(ids.size() * 4 / 3 + 1);
    for (String id : ids) {
      if (numbers.putIfAbsent(id, numbers.size()) != null) {
        throw new IllegalArgumentException("two " + kind + "s have the id '" + id + "'.");
      }
    }
    return numbers;
  }

  private int admit(String id, List<Node> all, Graph<Integer, Arc> arcs) {
    int number = nodeNumbers.computeIfAbsent(id, unseen -> all.size());
    if (arcs.addVertex(number)) {
      all.add(new Node(id));
    }
    return number;
  }

  /** The nodes, in order. */
  public List<Node> nodes() {
    return nodes;
  }

  /** The links, in order. */
  public List<Link> links() {
    return links;
  }

  /** The links that have endpoints, failed ones too, weighted by cost. It cannot be modified. */
  public Graph<Integer, Arc> graph() {
    return graph;
  }

  /** The number of the node with this id, or −1. */
  public int nodeNumber(String id) {
    return nodeNumbers.getOrDefault(id, -1);
  }

  /** The number of the link with this id, or −1. */
  public int linkNumber(String id) {
    return linkNumbers.getOrDefault(id, -1);
  }

  /** The other nodes that {@code source} has a route to when no link is down. O(links). */
  public BitSet reachable(int source) {
    BitSet reached = new BitSet(nodes.size());
    new BreadthFirstIterator<>(graph, source).forEachRemaining(reached::set);
    reached.clear(source);
    return reached;
  }

  /** The name to show for a link: its id, or its ends' labels if the id only names its ends. */
  public String linkLabel(int link) {
    Link named = links.get(link);
    return label(named.id(), named.from(), named.to());
  }

  String label(String id, @Nullable String from, @Nullable String to) {
    if (from == null || to == null || !id.equals(Flow.pairId(from, to))) {
      return id;
    }
    return nodes.get(nodeNumber(from)).label() + " → " + nodes.get(nodeNumber(to)).label();
  }

  Topology withCapacities(double[] capacities) {
    List<Link> changed = new ArrayList<>(links);
    for (int l = 0; l < capacities.length; l++) {
      if (capacities[l] != links.get(l).capacity()) {
        changed.set(l, links.get(l).withCapacity(capacities[l]));
      }
    }
    return new Topology(this, changed);
  }
}
