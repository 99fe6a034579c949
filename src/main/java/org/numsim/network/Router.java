package org.numsim.network;

import static org.numsim.network.Routes.NONE;

import java.util.Arrays;

/** Lays every flow's path into one forest of prefixes, avoiding links that are down. */
final class Router {
  private static final int UNLAID = -2;

  private final Topology topology;
  private final FlowTable flows;
  private final IntList parents = new IntList();
  private final IntList links = new IntList();
  private final int[] lasts;

  private Router(Topology topology, FlowTable flows) {
    this.topology = topology;
    this.flows = flows;
    this.lasts = new int[flows.size()];
  }

  /** One least-cost tree a source, and one step a hop of each given path. */
  static Routes route(Topology topology, FlowTable flows, Progress progress) {
    Router router = new Router(topology, flows);
    router.layLeastCostPaths(progress);
    router.layGivenPaths();
    return new Routes(
        topology.links().size(), router.parents.toArray(), router.links.toArray(), router.lasts);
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
    int[] pending = new int[nodes];
    for (int source = 0; source < nodes; source++) {
      if (first[source] != NONE) {
        progress.report("Routing", (double) source / nodes);
        tree.grow(source);
        Arrays.fill(stepTo, UNLAID);
        stepTo[source] = NONE;
        for (int flow = first[source]; flow != NONE; flow = next[flow]) {
          lasts[flow] = lay(flows.targets()[flow], tree, stepTo, pending);
        }
      }
    }
  }

  /** Lays the part of the path to {@code target} that no earlier flow has laid. */
  private int lay(int target, LeastCostTree tree, int[] stepTo, int[] pending) {
    if (tree.previousNode(target) == NONE) {
      return NONE;
    }
    int count = 0;
    for (int node = target; stepTo[node] == UNLAID; node = tree.previousNode(node)) {
      pending[count++] = node;
    }
    while (count > 0) {
      int node = pending[--count];
      stepTo[node] = addStep(stepTo[tree.previousNode(node)], tree.previousLink(node));
    }
    return stepTo[target];
  }

  private void layGivenPaths() {
    boolean[] down = new boolean[topology.links().size()];
    for (int link = 0; link < down.length; link++) {
      down[link] = topology.links().get(link).capacity() == 0;
    }
    for (int flow = 0; flow < flows.size(); flow++) {
      if (flows.sources()[flow] == NONE) {
        int step = NONE;
        boolean cut = false;
        for (int link : flows.givenPath(flow)) {
          step = addStep(step, link);
          cut |= down[link];
        }
        lasts[flow] = cut ? NONE : step;
      }
    }
  }

  private int addStep(int parent, int link) {
    parents.add(parent);
    return links.add(link);
  }
}
