package org.numsim.network;

import static org.numsim.network.Routes.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.numsim.network.Routes.Grove;

/** Builds {@link Routes} from paths, so that paths which begin alike share their steps. */
final class PrefixForest {
  private final IntList parents = new IntList();
  private final IntList links = new IntList();
  private final IntList lasts = new IntList();

  // The steps that follow one step form a list, which is as short as a node's list of links.
  private final IntList firstChildren = new IntList();
  private final IntList nextSiblings = new IntList();

  /** For each link, the latest step that begins a path with it. */
  private final int[] roots;

  private final List<Grove> groves = new ArrayList<>();
  private int firstStep;
  private int firstPath;

  PrefixForest(int linkCount) {
    roots = new int[linkCount];
    Arrays.fill(roots, NONE);
  }

  /** Adds one flow's paths. A full grove ends before them, unless they would share its steps. */
  void add(List<int[]> paths) {
    boolean shares = false;
    for (int[] path : paths) {
      shares |= path.length > 0 && roots[path[0]] >= firstStep;
    }
    if (!shares && links.size() - firstStep > Routes.GROVE_STEPS) {
      endGrove();
    }
    for (int[] path : paths) {
      int step = NONE;
      for (int link : path) {
        step = step == NONE ? root(link) : child(step, link);
      }
      lasts.add(step);
    }
  }

  private int root(int link) {
    if (roots[link] < firstStep) {
      roots[link] = addStep(NONE, link, NONE);
    }
    return roots[link];
  }

  private int child(int step, int link) {
    int next = firstChildren.get(step);
    while (next != NONE && links.get(next) != link) {
      next = nextSiblings.get(next);
    }
    if (next == NONE) {
      next = addStep(step, link, firstChildren.get(step));
      firstChildren.set(step, next);
    }
    return next;
  }

  private int addStep(int parent, int link, int sibling) {
    parents.add(parent);
    firstChildren.add(NONE);
    nextSiblings.add(sibling);
    return links.add(link);
  }

  private void endGrove() {
    groves.add(new Grove(firstStep, links.size(), IntStream.range(firstPath, size()).toArray()));
    firstStep = links.size();
    firstPath = size();
  }

  /** How many paths have been added. */
  int size() {
    return lasts.size();
  }

  /** The routes, with one column for each path. Call it once. */
  Routes routes() {
    endGrove();
    return new Routes(roots.length, parents.toArray(), links.toArray(), lasts.toArray(), groves);
  }
}
