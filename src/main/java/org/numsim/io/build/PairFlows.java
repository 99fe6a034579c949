package org.numsim.io.build;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.generate.NodePairs;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Topology;
import org.numsim.network.Utility;

/** Makes flows between all pairs of nodes, or between a random sample of the pairs. */
@API(status = API.Status.INTERNAL)
public final class PairFlows {
  public static final String ALL_PAIRS = "all-pairs";
  private static final String RANDOM = "random:";

  private PairFlows() {}

  /** Whether the text is {@code all-pairs} or {@code random:N}. */
  public static boolean namesPairs(String text) {
    return text.equalsIgnoreCase(ALL_PAIRS) || text.matches("(?i)" + RANDOM + "[1-9]\\d{0,17}");
  }

  /** The largest number of pairs that such a text asks for. */
  private static long pairsWanted(String text) {
    return text.equalsIgnoreCase(ALL_PAIRS)
        ? Long.MAX_VALUE
        : Long.parseLong(text.substring(RANDOM.length()));
  }

  /**
   * Flows between pairs of nodes.
   *
   * @param which {@code all-pairs} or {@code random:N}; null if neither the file nor the options
   *     give flows
   */
  public static Network make(
      ReadContext context,
      InputFile input,
      Topology topology,
      Utility usual,
      @Nullable String which) {
    NodePairs pairs =
        new NodePairs(
            topology, node -> context.switches().contains(topology.nodes().get(node).id()));
    long count = pairs.count(context.progress());
    if (count == 0) {
      throw input.error(
          0,
          context.switches().isEmpty()
              ? "it has no flows, and no link joins two nodes to make any."
                  + " Add 'flows', or give the links 'from' and 'to'."
              : "no route joins two of its hosts, so there are no flows. Check its links.");
    }
    long wanted = howMany(context, count, which);
    if (wanted > InputLimits.FLOWS) {
      throw input.error(
          0, InputLimits.over(InputLimits.FLOWS, "flow") + " Ask for fewer with --flows random:N.");
    }
    return pairs.connect(wanted, context.seed(), usual, context.progress());
  }

  private static long howMany(ReadContext context, long pairs, @Nullable String which) {
    String all =
        Figures.count(pairs, "connected pair")
            + (context.switches().isEmpty() ? " of nodes" : " of hosts");
    if (which != null) {
      long asked = pairsWanted(which);
      if (asked > pairs && asked != Long.MAX_VALUE) {
        context.warn(which + " is more than the " + all + ": made one flow for each");
      }
      return Math.min(asked, pairs);
    }
    long made = NodePairs.unasked(pairs);
    if (made < pairs) {
      context.warn(
          "no flows given: made %s, a sample with seed %s of the %s; set --flows or --demands"
              .formatted(Figures.count(made, "flow"), context.seed(), all));
      return made;
    }
    context.warn("no flows given: made one for each of the " + all + "; set --flows or --demands");
    return pairs;
  }
}
