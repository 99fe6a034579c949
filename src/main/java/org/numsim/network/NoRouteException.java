package org.numsim.network;

import org.jgrapht.alg.connectivity.ConnectivityInspector;

/** A flow's ends are not joined by any path. */
public final class NoRouteException extends IllegalArgumentException {
  private final int flow;

  NoRouteException(Network network, int flow, int source, int target) {
    super(describe(network.topology(), network.flowId(flow), source, target));
    this.flow = flow;
  }

  /** The number of the flow, in the order added. */
  public int flow() {
    return flow;
  }

  private static String describe(Topology topology, String id, int source, int target) {
    boolean joinedBothWays =
        new ConnectivityInspector<>(topology.graph()).pathExists(source, target);
    return "flow '%s' has no route from '%s' to '%s'. %s"
        .formatted(
            id,
            topology.nodes().get(source).id(),
            topology.nodes().get(target).id(),
            joinedBothWays
                ? "Links run one way; 'duplex: true' would give it one."
                : "No links join them in either direction.");
  }
}
