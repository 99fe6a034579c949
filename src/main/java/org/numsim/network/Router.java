package org.numsim.network;

import static org.numsim.network.Routes.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.numsim.network.Routes.Grove;

/** Stores every flow's first path in one forest of prefixes, avoiding links that are down. */
final class Router {
  private static final int WANTED = -2;

  private final Topology topology;
  private final FlowTable flows;
  private final IntList parents = new IntList();
  private final IntList links = new IntList();
  private final int[] lasts;
  private final List<Grove> groves = new ArrayList<>();
  private IntList groveFlows = new IntList();
  private int groveStart;

  private Router(Topology topology, FlowTable flows) {
    this.topology = topology;
    this.flows = flows;
    this.lasts = new int[flows.size()];
  }

  /** Builds one least-cost tree for each source, and one step for each hop of a given path. */
  static Routes route(Topology topology, FlowTable flows, Progress progress) {
    Router router = new Router(topology, flows);
    router.layLeastCostPaths(progress);
    router.layGivenPaths();
    router.endGroveOver(0);
    return new Routes(
        topology.links().size(),
        router.parents.toArray(),
        router.links.toArray(),
        router.lasts,
        router.groves);
  }

  private void layLeastCostPaths(Progress progress) {
    int nodes = topology.nodes().size();
    int[] first = new int[nodes];
    int[] next = new int[flows.size()];
    Arrays.fill(first, NONE);
    for (int flow = flows.size() - 1; flow >= 0; flow--) {
      int source = flows.sources()[flow];
      if (source != NONE) {
        next[flow] = first[source];
        first[source] = flow;
      }
    }
    if (Arrays.stream(first).allMatch(flow -> flow == NONE)) {
      return;
    }
    LeastCostTree tree = new LeastCostTree(topology);
    int[] stepTo = new int[nodes];
    for (int source = 0; source < nodes; source++) {
      if (first[source] != NONE) {
        progress.report("Routing", (double) source / nodes);
        tree.grow(source);
        layTree(tree, first[source], next, stepTo);
      }
    }
  }

  /**
   * Stores the branches that one source's flows use, level by level: a step that directly followed
   * its parent would make the processor wait for it in every pass over the forest.
   */
  private void layTree(LeastCostTree tree, int firstFlow, int[] next, int[] stepTo) {
    int[] reached = tree.reached();
    Arrays.fill(stepTo, NONE);
    for (int flow = firstFlow; flow != NONE; flow = next[flow]) {
      stepTo[flows.targets()[flow]] = WANTED;
    }
    for (int k = reached.length - 1; k > 0; k--) {
      if (stepTo[reached[k]] == WANTED) {
        stepTo[tree.previousNode(reached[k])] = WANTED;
      }
    }
    stepTo[reached[0]] = NONE;
    for (int node : reached) {
      if (stepTo[node] == WANTED) {
        stepTo[node] = addStep(stepTo[tree.previousNode(node)], tree.previousLink(node));
      }
    }
    for (int flow = firstFlow; flow != NONE; flow = next[flow]) {
      int step = stepTo[flows.targets()[flow]];
      lasts[flow] = step == WANTED ? NONE : step;
      groveFlows.add(flow);
    }
    endGroveOver(Routes.GROVE_STEPS);
  }

  private void layGivenPaths() {
    boolean[] down = new boolean[topology.links().size()];
    for (int link = 0; link < down.length; link++) {
      down[link] = topology.links().get(link).capacity() == 0;
    }
    for (int flow = 0; flow < flows.size(); flow++) {
      if (flows.sources()[flow] == NONE) {
        lasts[flow] = NONE;
        for (int[] path : flows.givenPaths(flow)) {
          if (lasts[flow] == NONE) {
            lasts[flow] = layPath(path, down);
          }
        }
        groveFlows.add(flow);
        endGroveOver(Routes.GROVE_STEPS);
      }
    }
  }

  /** Gives the last step of the path, or {@link Routes#NONE} if one of its links is down. */
  private int layPath(int[] path, boolean[] down) {
    int step = NONE;
    boolean cut = false;
    for (int link : path) {
      step = addStep(step, link);
      cut |= down[link];
    }
    return cut ? NONE : step;
  }

  private void endGroveOver(int steps) {
    if (links.size() - groveStart > steps) {
      groves.add(new Grove(groveStart, links.size(), groveFlows.toArray()));
      groveStart = links.size();
      groveFlows = new IntList();
    }
  }

  private int addStep(int parent, int link) {
    parents.add(parent);
    return links.add(link);
  }
}
