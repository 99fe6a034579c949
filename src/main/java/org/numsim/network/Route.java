package org.numsim.network;

import java.util.List;

/** How a flow says where it goes. */
public sealed interface Route {
  /** By the least-cost path between two nodes, found again whenever a link fails or returns. */
  record Between(String from, String to) implements Route {}

  /** Over the given links; the flow waits while any of them is down. */
  record Over(List<String> links) implements Route {
    /** Copies the list. */
    public Over {
      links = List.copyOf(links);
    }
  }
}
