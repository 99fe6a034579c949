package org.numsim.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Node;
import org.numsim.network.Topology;

/** Links for generated networks, all of one capacity and delay. */
final class Shapes {
  private static final double MBPS = 100;
  private static final double DELAY = 0.005;

  private Shapes() {}

  static Link link(String id, String from, String to) {
    return new Link(id, from, to, MBPS).withDelay(DELAY);
  }

  /** Adds a link each way, named after their ends. */
  static void join(List<Link> links, String one, String other) {
    links.add(link(Flow.pairId(one, other), one, other));
    links.add(link(Flow.pairId(other, one), other, one));
  }

  /** One of JGraphT's graphs, with a link each way for each edge. */
  static Topology duplex(
      GraphGenerator<Integer, DefaultEdge, Integer> shape, IntFunction<Node> node) {
    Graph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(
            SupplierUtil.createIntegerSupplier(), SupplierUtil.createDefaultEdgeSupplier(), false);
    shape.generateGraph(graph);
    List<Node> nodes = IntStream.range(0, graph.vertexSet().size()).mapToObj(node).toList();
    List<Link> links = new ArrayList<>();
    for (DefaultEdge edge : graph.edgeSet()) {
      join(
          links,
          nodes.get(graph.getEdgeSource(edge)).id(),
          nodes.get(graph.getEdgeTarget(edge)).id());
    }
    return new Topology(nodes, links);
  }

  static Node node(String id, double x, double y) {
    return new Node(id, id, Math.round(x * 1000) / 1000.0, Math.round(y * 1000) / 1000.0);
  }
}
