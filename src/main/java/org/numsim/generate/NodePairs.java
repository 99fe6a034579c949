package org.numsim.generate;

import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.NetworkBuilder;
import org.numsim.network.Progress;
import org.numsim.network.Topology;
import org.numsim.network.Utility;

/**
 * The ordered pairs of nodes that have a route, and flows between them. It takes one search for
 * each strongly connected component.
 */
public final class NodePairs {
  private final Topology topology;

  /** For the nodes of a component of several, all that it reaches, itself included. */
  private final @Nullable BitSet[] shared;

  /** The nodes at which no flow starts or ends. */
  private final BitSet switches = new BitSet();

  private int lastSource = -1;
  private BitSet lastReached = new BitSet();
  private long count = -1;

  /** Finds the components. */
  public NodePairs(Topology topology) {
    this(topology, node -> false);
  }

  /** Counts and connects only the pairs in which neither node, by number, is a switch. */
  @API(status = API.Status.INTERNAL)
  public NodePairs(Topology topology, IntPredicate isSwitch) {
    IntStream.range(0, topology.nodes().size()).filter(isSwitch).forEach(switches::set);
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

  /** How many flows to make by default: one for each pair, or a sample of very many. */
  public static long unasked(long pairs) {
    return pairs > 1_000_000 ? 100_000 : pairs;
  }

  /** Whether there is a route from one node to another, by number. */
  public boolean joins(int source, int target) {
    return source != target && reached(source).get(target);
  }

  /** How many pairs there are. */
  public long count(Progress progress) {
    if (count < 0) {
      long sum = 0;
      for (int node = 0; node < shared.length; node++) {
        progress.report("Pairing nodes", (double) node / shared.length);
        sum += targets(node).cardinality();
      }
      count = sum;
    }
    return count;
  }

  /**
   * A network with a least-cost flow for each pair or, if fewer are wanted, for a uniform sample
   * without repeats.
   */
  public Network connect(long wanted, long seed, Utility utility, Progress progress) {
    PairSample sample = wanted < count(progress) ? new PairSample(count, wanted, seed) : null;
    Flow like = Flow.between("", "", "").withUtility(utility);
    NetworkBuilder builder = new NetworkBuilder(topology);
    for (int node = 0; node < shared.length; node++) {
      builder.addPairs(node, sample == null ? targets(node) : sample.among(targets(node)), like);
    }
    return builder.build(progress);
  }

  private BitSet targets(int source) {
    BitSet others = switches.get(source) ? new BitSet() : (BitSet) reached(source).clone();
    others.andNot(switches);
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
          topology.graph().outDegreeOf(source) == 0 ? new BitSet() : topology.reachable(source);
    }
    return lastReached;
  }

  /** Some numbers below {@code bound}, sorted, with every such choice equally likely. */
  static long[] choose(long bound, long wanted, Random random) {
    if (wanted < bound / 64) {
      return random.longs(0, bound).distinct().limit(wanted).sorted().toArray();
    }
    // Selection sampling (Knuth's Algorithm S) needs no set of those already drawn.
    long[] chosen = new long[Math.toIntExact(wanted)];
    int taken = 0;
    for (long next = 0; taken < chosen.length; next++) {
      if (random.nextDouble() * (bound - next) < chosen.length - taken) {
        chosen[taken++] = next;
      }
    }
    return chosen;
  }

  /** A choice of pairs, which are numbered as they are offered. */
  private static final class PairSample {
    private final long[] chosen;
    private int next;
    private long offered;

    PairSample(long pairs, long wanted, long seed) {
      chosen = choose(pairs, wanted, new Random(seed));
    }

    BitSet among(BitSet targets) {
      BitSet kept = new BitSet();
      long end = offered + targets.cardinality();
      for (int to = targets.nextSetBit(0);
          next < chosen.length && chosen[next] < end;
          to = targets.nextSetBit(to + 1)) {
        if (chosen[next] == offered++) {
          kept.set(to);
          next++;
        }
      }
      offered = end;
      return kept;
    }
  }
}
