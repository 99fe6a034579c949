package org.numsim.network;

import static org.numsim.network.Routes.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.numsim.network.FlowTable.FlowProperties;

/** Collects flows one at a time, without holding them as objects, and routes them. Use it once. */
public final class NetworkBuilder {
  private final Topology topology;
  private final List<@Nullable String> ids = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final IntList sources = new IntList();
  private final IntList targets = new IntList();
  private final IntList pathStarts = new IntList();
  private final IntList pathLinks = new IntList();
  private final DoubleStream.Builder weights = DoubleStream.builder();
  private final List<FlowProperties> terms = new ArrayList<>();

  /** For each link, the number, counted from 1, of the last given path that named it. */
  private final int[] lastUser;

  private int givenPaths;
  private @Nullable FlowProperties lastTerms;

  /** Starts with no flows. */
  public NetworkBuilder(Topology topology) {
    this.topology = topology;
    this.lastUser = new int[topology.links().size()];
    pathStarts.add(0);
  }

  /**
   * Adds a flow.
   *
   * @throws IllegalArgumentException if its id is taken or its route makes no sense here
   */
  public NetworkBuilder add(Flow flow) {
    if (!taken.add(flow.id())) {
      throw new IllegalArgumentException("two flows have the id '" + flow.id() + "'.");
    }
    int source = NONE;
    int target = NONE;
    Route route = flow.route();
    if (route instanceof Route.Among among) {
      route = new Route.Between(among.from(), among.to());
    }
    if (route instanceof Route.Between ends) {
      source = known(topology.nodeNumber(ends.from()), flow, "node", ends.from());
      target = known(topology.nodeNumber(ends.to()), flow, "node", ends.to());
      if (source == target) {
        throw invalid(flow, "starts and ends at '" + ends.from() + "', so it crosses no link");
      }
    } else if (route instanceof Route.Over path) {
      addPath(flow, path.links());
    } else if (route instanceof Route.Listed listed) {
      addPaths(flow, listed.paths());
    }
    append(
        flow.id(),
        source,
        target,
        flow.utility().weight(),
        FlowProperties.of(flow).orSame(lastTerms));
    return this;
  }

  /**
   * Adds a flow from one node to each of some others, by number, named as by {@link Flow#pairId}.
   * This is the quick way to make millions; the caller must make sure that no pair repeats.
   *
   * @param like gives them its utility, bounds, lifetime and transport
   */
  public NetworkBuilder addPairs(int source, BitSet destinations, Flow like) {
    FlowProperties common = FlowProperties.of(like).orSame(lastTerms);
    double weight = like.utility().weight();
    for (int to = destinations.nextSetBit(0); to >= 0; to = destinations.nextSetBit(to + 1)) {
      append(null, source, to, weight, common);
    }
    return this;
  }

  /** How many flows have been added. */
  public int size() {
    return terms.size();
  }

  /**
   * Routes the flows.
   *
   * @throws NoRouteException if a flow would have no route even with every link up
   */
  public Network build(Progress progress) {
    FlowProperties[] allTerms = terms.toArray(new FlowProperties[0]);
    FlowTable table =
        new FlowTable(
            ids.toArray(new String[0]),
            sources.toArray(),
            targets.toArray(),
            pathStarts.toArray(),
            pathLinks.toArray(),
            weights.build().toArray(),
            allTerms,
            FlowTable.kindsOf(allTerms));
    Network network = new Network(topology, table, Router.route(topology, table, progress));
    Map<Integer, BitSet> reach = new HashMap<>();
    for (int flow = 0; flow < table.size(); flow++) {
      int source = sources.get(flow);
      if (source != NONE
          && !network.active(flow)
          && !reach.computeIfAbsent(source, topology::reachable).get(targets.get(flow))) {
        throw new NoRouteException(network, flow, source, targets.get(flow));
      }
    }
    return network;
  }

  private void addPaths(Flow flow, List<List<String>> paths) {
    if (paths.isEmpty() || new HashSet<>(paths).size() < paths.size()) {
      throw invalid(flow, paths.isEmpty() ? "lists no paths" : "lists the same path twice");
    }
    for (int k = 0; k < paths.size(); k++) {
      if (k > 0) {
        pathLinks.add(NONE);
      }
      addPath(flow, paths.get(k));
    }
  }

  private void addPath(Flow flow, List<String> links) {
    if (links.isEmpty()) {
      throw invalid(flow, "has an empty path");
    }
    givenPaths++;
    for (String id : links) {
      int link = known(topology.linkNumber(id), flow, "link", id);
      if (lastUser[link] == givenPaths) {
        throw invalid(flow, "crosses link '" + id + "' twice");
      }
      lastUser[link] = givenPaths;
      pathLinks.add(link);
    }
  }

  private void append(
      @Nullable String id, int source, int target, double weight, FlowProperties common) {
    ids.add(id);
    sources.add(source);
    targets.add(target);
    pathStarts.add(pathLinks.size());
    weights.add(weight);
    terms.add(common);
    lastTerms = common;
  }

  private static int known(int number, Flow flow, String kind, String id) {
    if (number < 0) {
      throw invalid(flow, "uses " + kind + " '" + id + "', which does not exist");
    }
    return number;
  }

  private static IllegalArgumentException invalid(Flow flow, String problem) {
    return new IllegalArgumentException("flow '" + flow.id() + "' " + problem + ".");
  }
}
