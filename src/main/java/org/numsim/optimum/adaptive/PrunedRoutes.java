package org.numsim.optimum.adaptive;

import static org.numsim.network.Routes.NONE;

import java.util.Arrays;
import org.numsim.network.Routes;
import org.numsim.network.Routes.Grove;

/**
 * A piece of the route forest, without the steps on links outside the working set. Step 0 is the
 * root; the real ones are numbered from 1.
 */
final class PrunedRoutes {
  private final Routes routes;
  private final int[] slots;
  private final int[] renumbered;
  private final int[] parents;
  private final int[] links;
  private final int[] depths;
  private int first;
  private int count;

  /** {@code slots} has each link's place in the working set, or {@link Routes#NONE}. */
  PrunedRoutes(Routes routes, int[] slots) {
    this.routes = routes;
    this.slots = slots;
    renumbered = new int[routes.largestGrove()];
    parents = new int[renumbered.length + 1];
    links = new int[parents.length];
    depths = new int[parents.length];
  }

  /** Forgets the last piece, and takes this one. */
  void prune(Grove grove) {
    first = grove.firstStep();
    count = 1;
    for (int step = first, end = grove.endStep(); step < end; step++) {
      add(step);
    }
  }

  private void add(int step) {
    int parent = routes.parent(step);
    int above = parent == NONE ? 0 : renumbered[parent - first];
    parents[count] = above;
    links[count] = slots[routes.link(step)];
    depths[count] = depths[above] + 1;
    renumbered[step - first] = links[count] == NONE ? above : count++;
  }

  int[] parents() {
    return Arrays.copyOf(parents, count);
  }

  int[] links() {
    return Arrays.copyOf(links, count);
  }

  /** The last of a flow's steps that is left; the root if it is inactive. */
  int last(int flow) {
    int last = routes.last(flow);
    return last == NONE ? 0 : renumbered[last - first];
  }

  int depth(int step) {
    return depths[step];
  }
}
