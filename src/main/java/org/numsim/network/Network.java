package org.numsim.network;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.FlowTable.FlowProperties;

/**
 * One NUM problem: a topology and routed flows, both numbered from 0. Rates and prices everywhere
 * are arrays in this numbering. A flow that has no path just now is inactive and has rate 0.
 */
public final class Network {
  private final Topology topology;
  private final FlowTable table;
  private final Routes routes;
  private final double[] capacities;
  private final int defaultPaths;
  private final boolean multipath;
  private final FlowMix mix;

  /** Shared by all networks that have the same flows and the same links up. */
  private final CandidatePaths candidates;

  private volatile @Nullable PathSet paths;

  Network(Topology topology, FlowTable table, Routes routes) {
    this(topology, table, routes, 1, new CandidatePaths(routes));
  }

  private Network(
      Topology topology,
      FlowTable table,
      Routes routes,
      int defaultPaths,
      CandidatePaths candidates) {
    this.defaultPaths = defaultPaths;
    this.candidates = candidates;
    this.multipath = table.multipath(defaultPaths);
    this.mix = FlowMix.of(table.kinds());
    this.topology = topology;
    this.table = table;
    this.routes = routes;
    this.capacities = topology.links().stream().mapToDouble(Link::capacity).toArray();
  }

  /**
   * Routes the flows over the links.
   *
   * @throws IllegalArgumentException if an id repeats or is unknown, or a flow has no route
   */
  public static Network of(List<Link> links, List<Flow> flows) {
    return of(new Topology(List.of(), links), flows);
  }

  /** As {@link #of(List, List)}, keeping the topology's labels and positions. */
  public static Network of(Topology topology, List<Flow> flows) {
    NetworkBuilder builder = new NetworkBuilder(topology);
    flows.forEach(builder::add);
    return builder.build(Progress.NONE);
  }

  /** The nodes and links. */
  public Topology topology() {
    return topology;
  }

  /**
   * The path of each active flow. For a flow with several, it is the first: see {@link #paths()}.
   */
  public Routes routes() {
    return routes;
  }

  /** Whether some flow may split its rate among several paths. */
  public boolean multipath() {
    return multipath;
  }

  /** How many paths a {@link Route.Between} flow may use, or {@link Route.Among#ANY}. */
  public int defaultPaths() {
    return defaultPaths;
  }

  /** How many paths this flow may use at most, or {@link Route.Among#ANY}. */
  public int pathLimit(int flow) {
    int own = table.terms()[flow].paths();
    return own > 0 ? own : table.sources()[flow] == Routes.NONE ? 1 : defaultPaths;
  }

  /** Whether this flow may take any route. */
  public boolean anyRoute(int flow) {
    return pathLimit(flow) == Route.Among.ANY;
  }

  /**
   * The paths that the active flows may use just now. A flow that may take any route has only its
   * least-cost path here; a solver or a method adds others. They are found when first asked for.
   */
  public PathSet paths() {
    return paths(1, Progress.NONE);
  }

  /** As {@link #paths()}, for a caller that may be the first to ask and so must wait. */
  @API(status = API.Status.INTERNAL)
  public PathSet paths(int threads, Progress progress) {
    PathSet found = paths;
    if (found == null) {
      found =
          multipath() ? candidates.of(this, threads, progress) : new PathSet(routes, flowCount());
      paths = found;
    }
    return found;
  }

  /** The node at which a flow starts, by number; −1 if it has given paths. */
  public int source(int flow) {
    return table.sources()[flow];
  }

  /** The node at which it ends, likewise. */
  public int target(int flow) {
    return table.targets()[flow];
  }

  /** The links, in order. */
  public List<Link> links() {
    return topology.links();
  }

  /** The flows as declared. It is a view that makes each one when asked. */
  public List<Flow> flows() {
    return new AbstractList<>() {
      @Override
      public Flow get(int flow) {
        return flow(flow);
      }

      @Override
      public int size() {
        return table.size();
      }
    };
  }

  /** How many links there are. */
  public int linkCount() {
    return capacities.length;
  }

  /** How many flows there are, active or not. */
  public int flowCount() {
    return table.size();
  }

  /** One link's capacity. */
  public double capacity(int link) {
    return capacities[link];
  }

  /** Whether some link that is up has a random capacity. O(links). */
  public boolean hasRandomCapacity() {
    return links().stream().anyMatch(link -> link.random() != null && link.capacity() > 0);
  }

  /** A copy of all capacities. */
  public double[] capacities() {
    return capacities.clone();
  }

  /** One flow as declared. */
  public Flow flow(int flow) {
    FlowProperties terms = table.terms()[flow];
    return new Flow(
        flowId(flow),
        route(flow),
        utility(flow),
        terms.min(),
        terms.max(),
        terms.start(),
        terms.stop(),
        terms.transport());
  }

  private Route route(int flow) {
    int source = table.sources()[flow];
    int own = table.terms()[flow].paths();
    if (source == Routes.NONE) {
      List<List<String>> given =
          table.givenPaths(flow).stream()
              .map(path -> Arrays.stream(path).mapToObj(link -> links().get(link).id()).toList())
              .toList();
      return own == 0 ? new Route.Over(given.get(0)) : new Route.Listed(given);
    }
    String to = nodeId(table.targets()[flow]);
    return own == 0
        ? new Route.Between(nodeId(source), to)
        : new Route.Among(nodeId(source), to, own);
  }

  private String nodeId(int node) {
    return topology.nodes().get(node).id();
  }

  /** One flow's id. */
  public String flowId(int flow) {
    String id = table.ids()[flow];
    return id != null
        ? id
        : Flow.pairId(nodeId(table.sources()[flow]), nodeId(table.targets()[flow]));
  }

  /** The name to show for a flow: its id, or its ends' labels if the id only names its ends. */
  public String flowLabel(int flow) {
    return source(flow) == Routes.NONE
        ? flowId(flow)
        : topology.label(flowId(flow), nodeId(source(flow)), nodeId(target(flow)));
  }

  /** The number of the flow with this id, or −1. O(flows). */
  public int flowNumber(String id) {
    for (int flow = 0; flow < flowCount(); flow++) {
      if (flowId(flow).equals(id)) {
        return flow;
      }
    }
    return -1;
  }

  /** One flow's utility. */
  public Utility utility(int flow) {
    return table.utility(flow);
  }

  /** A copy of all flows' weights. */
  public double[] weights() {
    return table.weights().clone();
  }

  /** All flows' weights, without a copy. Do not write to them. */
  @API(status = API.Status.INTERNAL)
  public double[] sharedWeights() {
    return table.weights();
  }

  /** One flow's least rate while it is active, and 0 while it is not. */
  public double min(int flow) {
    return active(flow) ? table.terms()[flow].min() : 0;
  }

  /** One flow's greatest rate, which may be infinite. */
  public double max(int flow) {
    return table.terms()[flow].max();
  }

  /** Whether the flow has a path just now. */
  public boolean active(int flow) {
    return routes.last(flow) != Routes.NONE;
  }

  /** What the flow decides by itself, when it may not ask for more than {@code ceiling}. */
  public Subproblem subproblem(int flow, double ceiling) {
    return new Subproblem(utility(flow), min(flow), cap(flow, ceiling));
  }

  /** Every flow's {@link #subproblem}. Equal neighbours share one, which saves much memory. */
  @API(status = API.Status.INTERNAL)
  public Subproblem[] subproblems(double[] ceilings) {
    Subproblem[] all = new Subproblem[ceilings.length];
    for (int flow = 0; flow < all.length; flow++) {
      boolean repeats =
          table.likePrevious(flow)
              && ceilings[flow] == ceilings[flow - 1]
              && active(flow) == active(flow - 1);
      all[flow] = repeats ? all[flow - 1] : subproblem(flow, ceilings[flow]);
    }
    return all;
  }

  /** The cap of the flow's {@link #subproblem}. */
  public double cap(int flow, double ceiling) {
    return active(flow) ? Math.min(max(flow), ceiling) : 0;
  }

  /**
   * For each flow, twice the smallest capacity on its path, summed over its paths. No feasible rate
   * comes near it, so as the ceiling of a {@link #subproblem} it leaves the optimum and its prices
   * as they are.
   */
  public double[] ceilings() {
    double[] doubled = capacities();
    for (int link = 0; link < doubled.length; link++) {
      doubled[link] *= 2;
    }
    if (!multipath()) {
      return routes.leastOverPaths(doubled);
    }
    double[] ceilings = paths().totals(paths().routes().leastOverPaths(doubled));
    for (int flow = 0; flow < ceilings.length; flow++) {
      if (anyRoute(flow)) {
        ceilings[flow] =
            topology.graph().outgoingEdgesOf(source(flow)).stream()
                .mapToDouble(arc -> doubled[arc.link()])
                .sum();
      }
    }
    return ceilings;
  }

  /** The ceiling that the papers give every flow: 1.1 times the largest capacity. */
  @API(status = API.Status.INTERNAL)
  public double commonCeiling() {
    return Arrays.stream(capacities).max().orElse(0) * 11 / 10;
  }

  /** What kinds of flow there are, active or not. */
  public FlowMix mix() {
    return mix;
  }

  /** The same links with other flows, which are routed again. */
  public Network withFlows(List<Flow> flows) {
    return of(topology, flows).withDefaultPaths(defaultPaths);
  }

  /** The same network with another {@link #defaultPaths()}. */
  public Network withDefaultPaths(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("paths must be 1 or more, or any.");
    }
    return count == defaultPaths
        ? this
        : new Network(topology, table, routes, count, new CandidatePaths(candidates.firstPaths()));
  }

  /** The same flows and paths with other utilities. */
  public Network withUtilities(IntFunction<Utility> utilities) {
    return new Network(topology, table.withUtilities(utilities), routes, defaultPaths, candidates);
  }

  /** The same network with every flow α-fair at this α. */
  public Network withAlpha(double alpha) {
    return new Network(topology, table.withAlpha(alpha), routes, defaultPaths, candidates);
  }

  /** The same network with other capacities. Flows are routed again if a link fails or returns. */
  public Network withCapacities(double[] changed) {
    if (Arrays.equals(changed, capacities)) {
      return this;
    }
    Topology resized = topology.withCapacities(changed);
    boolean sameLinksUp = true;
    for (int link = 0; link < changed.length; link++) {
      sameLinksUp &= (changed[link] == 0) == (capacities[link] == 0);
    }
    Routes first = sameLinksUp ? routes : Router.route(resized, table, Progress.NONE);
    return new Network(
        resized, table, first, defaultPaths, sameLinksUp ? candidates : new CandidatePaths(first));
  }

  /** The same network with one capacity changed; 0 fails the link. */
  public Network withCapacity(int link, double capacity) {
    double[] changed = capacities();
    changed[link] = capacity;
    return withCapacities(changed);
  }

  FlowTable table() {
    return table;
  }

  /** This network without the flows that have not started or have stopped at {@code time}. */
  Network runningAt(double time) {
    FlowProperties[] terms = table.terms();
    return new Network(
        topology,
        table,
        routes.keeping(i -> terms[i].start() <= time && time < terms[i].stop()),
        defaultPaths,
        candidates);
  }
}
