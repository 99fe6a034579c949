package org.numsim.optimum;

import static org.numsim.network.Routes.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.numsim.network.Routes;

/**
 * A run of whole trees from the route forest, with the flows that end in them. No step outside it
 * is the parent of a step inside, so it can be worked on alone, in scratch space that stays cached.
 */
record Grove(int firstStep, int endStep, int[] flows) {
  private static final int STEPS = 2048;

  /** Cuts the forest into groves of a few thousand steps, or of one tree if that is larger. */
  static List<Grove> cut(Routes routes, int flowCount) {
    int[] groveOf = new int[routes.steps()];
    int[] bounds = new int[routes.steps() / STEPS + 2];
    int count = 0;
    bounds[0] = routes.steps();
    int earliestParent = Integer.MAX_VALUE;
    for (int step = routes.steps() - 1; step >= 0; step--) {
      groveOf[step] = count;
      int parent = routes.parent(step);
      if (parent != NONE && parent < earliestParent) {
        earliestParent = parent;
      }
      if (step == 0 || (earliestParent >= step && bounds[count] - step >= STEPS)) {
        bounds[++count] = step;
      }
    }
    int[][] flows = new int[count][];
    int[] sizes = new int[count];
    Arrays.fill(flows, new int[0]);
    for (int flow = 0; flow < flowCount; flow++) {
      int last = routes.last(flow);
      if (last != NONE) {
        int grove = groveOf[last];
        if (sizes[grove] == flows[grove].length) {
          flows[grove] = Arrays.copyOf(flows[grove], 2 * sizes[grove] + 256);
        }
        flows[grove][sizes[grove]++] = flow;
      }
    }
    List<Grove> groves = new ArrayList<>();
    for (int grove = count - 1; grove >= 0; grove--) {
      groves.add(
          new Grove(bounds[grove + 1], bounds[grove], Arrays.copyOf(flows[grove], sizes[grove])));
    }
    return groves;
  }
}
