package org.numsim.io;

import java.util.BitSet;
import java.util.Set;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Topology;

/** Which nodes have a route to which, with one search for each strongly connected component. */
final class Reach {
  private static final BitSet NOWHERE = new BitSet();

  private final Topology topology;

  /** For the nodes of a component of several, all that it reaches, itself included. */
  private final @Nullable BitSet[] shared;

  private int lastSource = -1;
  private BitSet lastReached = NOWHERE;

  Reach(Topology topology) {
    this.topology = topology;
    this.shared = new BitSet[topology.nodes().size()];
    for (Set<Integer> component :
        new GabowStrongConnectivityInspector<>(topology.graph()).stronglyConnectedSets()) {
      if (component.size() > 1) {
        int first = component.iterator().next();
        BitSet reached = topology.reachable(first);
        reached.set(first);
        component.forEach(node -> shared[node] = reached);
      }
    }
  }

  boolean joins(int source, int target) {
    return source != target && reached(source).get(target);
  }

  /** A new set of the other nodes that {@code source} reaches. */
  BitSet from(int source) {
    BitSet others = (BitSet) reached(source).clone();
    others.clear(source);
    return others;
  }

  private BitSet reached(int source) {
    BitSet known = shared[source];
    if (known != null) {
      return known;
    }
    if (source != lastSource) {
      lastSource = source;
      lastReached =
          topology.graph().outDegreeOf(source) == 0 ? NOWHERE : topology.reachable(source);
    }
    return lastReached;
  }
}
