package org.numsim.network;

import java.util.List;
import org.numsim.network.FlowTable.FlowProperties;

/**
 * A summary of a network's flows, from which a method tells whether it can take them.
 *
 * @param alphaFair whether every utility is {@link AlphaFair}
 * @param floored whether any flow has a minimum rate
 * @param capped whether any flow has a maximum rate
 * @param tcp whether any flow names a TCP protocol
 */
public record FlowMix(
    double leastAlpha,
    double greatestAlpha,
    boolean alphaFair,
    boolean floored,
    boolean capped,
    boolean tcp) {

  static FlowMix of(List<FlowProperties> kinds) {
    double least = kinds.isEmpty() ? 1 : kinds.get(0).alpha();
    double greatest = least;
    boolean alphaFair = true;
    boolean floored = false;
    boolean capped = false;
    boolean tcp = false;
    for (FlowProperties kind : kinds) {
      least = Math.min(least, kind.alpha());
      greatest = Math.max(greatest, kind.alpha());
      alphaFair &= kind.other() == null;
      floored |= kind.min() > 0;
      capped |= Double.isFinite(kind.max());
      tcp |= kind.transport().protocol() != null;
    }
    return new FlowMix(least, greatest, alphaFair, floored, capped, tcp);
  }

  /** Whether some flow's utility is linear, so that a price does not determine its rate. */
  public boolean linear() {
    return leastAlpha == 0;
  }

  /** Whether some flow asks for max-min fairness. */
  public boolean maxMin() {
    return greatestAlpha == AlphaFair.MAX_MIN;
  }

  /** Whether all flows are α-fair with one α. */
  public boolean oneAlpha() {
    return alphaFair && leastAlpha == greatestAlpha;
  }

  /** Whether every utility is w · log x. */
  public boolean log() {
    return oneAlpha() && leastAlpha == 1;
  }
}
