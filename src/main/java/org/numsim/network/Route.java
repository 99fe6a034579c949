package org.numsim.network;

import java.util.List;

/** How a flow says where it goes. */
public sealed interface Route {
  /**
   * By the least-cost path between two nodes, found again whenever a link fails or returns. If
   * {@link Network#defaultPaths()} is above 1, by that many paths.
   */
  record Between(String from, String to) implements Route {}

  /**
   * Over several paths between two nodes, among which the flow splits its rate as the prices
   * favour.
   *
   * @param paths how many loop-free paths of least cost it may use, or {@link #ANY}
   */
  record Among(String from, String to, int paths) implements Route {
    /** As a number of paths: every route in the network. */
    public static final int ANY = Integer.MAX_VALUE;

    /** A number of paths as files and options write it. */
    public static String text(int paths) {
      return paths == ANY ? "any" : Integer.toString(paths);
    }

    /** Rejects fewer than one path. */
    public Among {
      if (paths < 1) {
        throw new IllegalArgumentException("paths must be 1 or more, or any.");
      }
    }
  }

  /** Over any of the given paths, each a list of links. The flow waits while all are cut. */
  record Listed(List<List<String>> paths) implements Route {
    /** Copies the lists. */
    public Listed {
      paths = paths.stream().map(List::copyOf).toList();
    }
  }

  /** Over the given links; the flow waits while any of them is down. */
  record Over(List<String> links) implements Route {
    /** Copies the list. */
    public Over {
      links = List.copyOf(links);
    }
  }
}
