package org.numsim.chart;

import org.numsim.network.Network;

/**
 * A flow or a link, identified by its id. The id stays the same when the network is edited, but the
 * number may change.
 */
public record Item(boolean isFlow, String id) {
  /** The flow with this id. */
  public static Item flow(String id) {
    return new Item(true, id);
  }

  /** The link with this id. */
  public static Item link(String id) {
    return new Item(false, id);
  }

  /** Its number among the network's flows or links, or −1 if it is not there. O(flows). */
  public int numberIn(Network network) {
    return isFlow ? network.flowNumber(id) : network.topology().linkNumber(id);
  }
}
