package org.numsim.io.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.generate.NodePairs;
import org.numsim.io.ImportOptions.DemandAs;
import org.numsim.io.InputException;
import org.numsim.io.Rate;
import org.numsim.io.table.Cells;
import org.numsim.io.text.InputFile;
import org.numsim.io.text.InputLimits;
import org.numsim.io.text.ReadContext;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.network.NetworkBuilder;
import org.numsim.network.Node;
import org.numsim.network.Route;
import org.numsim.network.Topology;
import org.numsim.network.Transport;
import org.numsim.network.Utility;

/** Turns demands into the flows of a network, one at a time, by the rules in docs/formats.md. */
@API(status = API.Status.INTERNAL)
public final class ImportedFlows {
  /** The value of {@code --flows} that keeps every route of a demand, and not only its first. */
  public static final String ALL_ROUTES = "all-routes";

  private static final int AMBIGUOUS = -2;

  private final ReadContext context;
  private final InputFile input;
  private final Topology topology;
  private final Utility usual;
  private final NodePairs pairs;
  private final NetworkBuilder builder;
  private final UniqueIds names = new UniqueIds();
  private final Map<String, Integer> byLabel = new HashMap<>();
  private Map<String, Integer> renumbered = Map.of();
  private @Nullable Function<String, List<Link>> linksOf;
  private @Nullable Boolean valuesHaveUnits;
  private int zero;
  private int self;
  private int unroutable;
  private int valueless;
  private int bareCaps;
  private int severalRoutes;
  private int unusedRoutes;
  private int repeatedRoutes;

  public ImportedFlows(ReadContext context, InputFile input, Topology topology, Utility usual) {
    this.context = context;
    this.input = input;
    this.topology = topology;
    this.usual = usual;
    this.pairs = new NodePairs(topology);
    this.builder = new NetworkBuilder(topology);
    for (int node = 0; node < topology.nodes().size(); node++) {
      byLabel.merge(
          lowerCase(topology.nodes().get(node).label()), node, (first, again) -> AMBIGUOUS);
    }
  }

  public static boolean keepsAllRoutes(ReadContext context) {
    return ALL_ROUTES.equals(context.options().flows());
  }

  private static String lowerCase(String label) {
    return label.toLowerCase(Locale.ROOT);
  }

  /** The demands of the file that the links came from, with their routes. */
  public Network fromSameFile(ImportedGraph imported, ImportedLinks links) {
    linksOf = links::linksOf;
    imported.demands().forEach(this::add);
    return finish();
  }

  /** The demands of another file, whose nodes are matched by label, else by position or id. */
  public Network fromOtherFile(ImportedGraph imported) {
    List<Node> nodes = List.copyOf(imported.nodes().values());
    boolean byName =
        nodes.stream().anyMatch(node -> !node.label().equals(node.id()))
            && nodes.stream()
                .allMatch(node -> byLabel.getOrDefault(lowerCase(node.label()), -1) >= 0);
    renumbered = new HashMap<>();
    if (byName) {
      nodes.forEach(node -> renumbered.put(node.id(), byLabel.get(lowerCase(node.label()))));
    } else if (imported.positional()) {
      List<Node> ours = nodesInOrder(nodes.size());
      nodes.forEach(
          node -> renumbered.put(node.id(), topology.nodeNumber(ours.get(renumbered.size()).id())));
    }
    imported.demands().forEach(this::add);
    return finish();
  }

  /**
   * The nodes in order, for demands that give only positions. If every id is a number, they are
   * sorted by it.
   */
  public List<Node> nodesInOrder(int count) {
    if (count != topology.nodes().size()) {
      throw input.error(
          0,
          "it is a traffic matrix for %s nodes, but the topology has %s. Check that they belong together."
              .formatted(count, topology.nodes().size()));
    }
    List<Node> nodes = new ArrayList<>(topology.nodes());
    if (nodes.stream().allMatch(node -> node.id().matches("\\d{1,18}"))) {
      nodes.sort(Comparator.comparingLong(node -> Long.parseLong(node.id())));
    }
    context.warn(
        "%s does not name the topology's nodes: matched them by their order, from '%s' to '%s'"
            .formatted(input.name(), nodes.get(0).label(), nodes.get(count - 1).label()));
    return nodes;
  }

  /** The number of the node with this id or label; negative if there is none, or several. */
  public int nodeNumber(String name) {
    Integer matched = renumbered.get(name);
    int node = matched != null ? matched : topology.nodeNumber(name);
    node = node >= 0 ? node : byLabel.getOrDefault(lowerCase(name), -1);
    return node == -1 ? topology.nodeNumber(Cells.asId(name)) : node;
  }

  public void add(ImportedDemand demand) {
    int from = node(demand.from(), demand.line());
    int to = node(demand.to(), demand.line());
    Rate value = demand.value();
    if (from == to) {
      self += value != null && value.value() == 0 ? 0 : 1;
    } else if (value != null && value.value() == 0) {
      zero++;
    } else if (!pairs.joins(from, to) && (demand.routes().isEmpty() || linksOf == null)) {
      unroutable++;
    } else if (builder.size() == InputLimits.FLOWS) {
      throw input.error(demand.line(), InputLimits.over(InputLimits.FLOWS, "flow"));
    } else {
      builder.add(flow(demand, topology.nodes().get(from), topology.nodes().get(to)));
    }
  }

  private int node(String name, int line) {
    int node = nodeNumber(name);
    if (node == AMBIGUOUS) {
      throw input.error(line, "several nodes have the label '" + name + "'. Use the id of one.");
    }
    try {
      return node >= 0 ? node : PathChecker.node(topology, name);
    } catch (IllegalArgumentException e) {
      throw input.error(line, "a demand " + e.getMessage());
    }
  }

  private Flow flow(ImportedDemand demand, Node from, Node to) {
    Route route = route(demand, from.id(), to.id());
    String id = demand.id();
    if (id.isEmpty()) {
      // A flow with a fixed path is shown by its id, so that id is made from the labels of its
      // ends.
      id =
          route instanceof Route.Between
              ? Flow.pairId(from.id(), to.id())
              : Flow.pairId(from.label(), to.label());
    }
    DemandAs role = context.options().demandAs();
    Rate value = role == DemandAs.IGNORE ? null : checked(demand);
    return new Flow(
        names.unique(id),
        route,
        usual.withWeight(value != null && role == DemandAs.WEIGHT ? value.value() : 1),
        0,
        value != null && role == DemandAs.CAP
            ? cap(value, demand.line())
            : Double.POSITIVE_INFINITY,
        0,
        Double.POSITIVE_INFINITY,
        Transport.UNSTATED);
  }

  private @Nullable Rate checked(ImportedDemand demand) {
    Rate value = demand.value();
    if (value == null) {
      valueless++;
    } else if (valuesHaveUnits == null) {
      valuesHaveUnits = value.mbps();
    } else if (valuesHaveUnits != value.mbps()) {
      throw input.error(
          demand.line(), "only some demands have a unit. Give all of them one, or none.");
    }
    return value;
  }

  private double cap(Rate value, int line) {
    if (!value.mbps() && context.mbps()) {
      bareCaps++;
      return value.value();
    }
    return context.checkedValue(value, input, line);
  }

  /** The first route that the file gives, or all if they are wanted, or else the least-cost one. */
  private Route route(ImportedDemand demand, String from, String to) {
    List<List<String>> given = demand.routes();
    if (given.isEmpty() || linksOf == null) {
      unusedRoutes += given.isEmpty() ? 0 : 1;
      return new Route.Between(from, to);
    }
    if (given.size() > 1 && !keepsAllRoutes(context)) {
      severalRoutes++;
      given = given.subList(0, 1);
    }
    Set<List<String>> paths = new LinkedHashSet<>();
    for (List<String> keys : given) {
      List<String> path = path(demand, keys, linksOf, from, to);
      if (path.stream().distinct().count() == path.size()) {
        paths.add(path);
      }
    }
    if (paths.isEmpty()) {
      unusedRoutes++;
      return new Route.Between(from, to);
    }
    repeatedRoutes += given.size() - paths.size();
    return paths.size() == 1
        ? new Route.Over(paths.iterator().next())
        : new Route.Listed(List.copyOf(paths));
  }

  /** The ids of the links that a file's route crosses. */
  private List<String> path(
      ImportedDemand demand,
      List<String> keys,
      Function<String, List<Link>> linksOf,
      String from,
      String to) {
    List<String> path = new ArrayList<>();
    String at = from;
    for (String key : keys) {
      String here = at;
      Link link =
          linksOf.apply(key).stream()
              .filter(l -> here.equals(l.from()) || (l.shared() && here.equals(l.to())))
              .findFirst()
              .orElseThrow(
                  () -> broken(demand, "has no link '" + key + "' that leaves '" + here + "'"));
      path.add(link.id());
      at = String.valueOf(here.equals(link.from()) ? link.to() : link.from());
    }
    if (!at.equals(to)) {
      throw broken(demand, "ends at '" + at + "'");
    }
    return path;
  }

  private InputException broken(ImportedDemand demand, String fault) {
    return input.error(
        demand.line(),
        "the route from '%s' to '%s' %s. Fix it, or remove it to get the least-cost route."
            .formatted(demand.from(), demand.to(), fault));
  }

  public Network finish() {
    if (builder.size() == 0) {
      throw input.error(
          0,
          "none of its demands makes a flow: %s are zero, %s go from a node to itself and %s have no route."
                  .formatted(zero, self, unroutable)
              + " Use --flows all-pairs, or --demands with another file.");
    }
    context.warn(zero, "demand", "dropped %s of zero");
    context.warn(self, "demand", "dropped %s from a node to itself");
    context.warn(unroutable, "demand", "dropped %s with no route");
    context.warn(valueless, "demand", "no value on %s: took weight 1 and no cap");
    context.warn(bareCaps, "demand", "no unit on %s: took Mbps");
    context.warn(
        severalRoutes,
        "demand",
        "several routes for %s: took the first; --flows all-routes keeps all");
    context.warn(
        repeatedRoutes, "route", "left out %s with a repeated link, or equal to an earlier one");
    context.warn(
        unusedRoutes,
        "demand",
        "a route that repeats a link, or is for another file's links, on %s: took the least-cost one");
    if (context.options().demandAs() == DemandAs.WEIGHT) {
      context.warn(
          builder.size() - valueless,
          "demand",
          "took the value of %s as the flow's weight; set --demand-as");
    }
    return builder.build(context.progress());
  }
}
