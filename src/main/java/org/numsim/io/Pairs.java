package org.numsim.io;

import java.util.BitSet;
import java.util.Random;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.NetworkBuilder;
import org.numsim.network.Topology;

/** Makes flows for a file that has none: one for each connected pair of nodes, or a sample. */
final class Pairs {
  private static final long MOST_UNASKED = 1_000_000;
  private static final long SAMPLE = 100_000;

  private Pairs() {}

  static Network connect(Reading reading, Source source, Topology topology, double alpha) {
    Reach reach = new Reach(topology);
    int nodes = topology.nodes().size();
    long pairs = 0;
    for (int node = 0; node < nodes; node++) {
      reading.progress().report("Pairing nodes", (double) node / nodes);
      pairs += reach.from(node).cardinality();
    }
    if (pairs == 0) {
      throw source.error(
          0,
          "it has no flows, and no link joins two nodes to make any."
              + " Add 'flows', or give the links 'from' and 'to'.");
    }
    long wanted = howMany(reading, pairs);
    if (wanted > Limits.FLOWS) {
      throw source.error(
          0,
          "%s are over the limit of %s. Use --flows random:N."
              .formatted(Figures.count(wanted, "flow"), Figures.count(Limits.FLOWS, "flow")));
    }
    Sample sample = wanted < pairs ? new Sample(pairs, wanted, reading.options().seed()) : null;
    Flow like = Flow.between("", "", "").withUtility(new AlphaFair(1, alpha));
    NetworkBuilder builder = new NetworkBuilder(topology);
    for (int node = 0; node < nodes; node++) {
      BitSet targets = reach.from(node);
      builder.addPairs(node, sample == null ? targets : sample.among(targets), like);
    }
    return builder.build(reading.progress());
  }

  private static long howMany(Reading reading, long pairs) {
    String all = Figures.count(pairs, "connected pair") + " of nodes";
    if (reading.options().flows() != null) {
      long asked = reading.options().pairsWanted();
      if (asked > pairs && asked != Long.MAX_VALUE) {
        reading.warn("--flows asks for more than the " + all + ": made one flow for each");
      }
      return Math.min(asked, pairs);
    }
    if (pairs > MOST_UNASKED) {
      reading.warn(
          "no flows given: made %s, a sample with seed %s of the %s; set --flows or --demands"
              .formatted(Figures.count(SAMPLE, "flow"), reading.options().seed(), all));
      return SAMPLE;
    }
    reading.warn("no flows given: made one for each of the " + all + "; set --flows or --demands");
    return pairs;
  }

  /** A uniform choice of pairs without repeats, which are numbered as they are offered. */
  private static final class Sample {
    private final long[] chosen;
    private int next;
    private long offered;

    Sample(long pairs, long wanted, long seed) {
      chosen = new Random(seed).longs(0, pairs).distinct().limit(wanted).sorted().toArray();
    }

    BitSet among(BitSet targets) {
      BitSet kept = new BitSet();
      for (int to = targets.nextSetBit(0); to >= 0; to = targets.nextSetBit(to + 1)) {
        if (next < chosen.length && chosen[next] == offered) {
          kept.set(to);
          next++;
        }
        offered++;
      }
      return kept;
    }
  }
}
