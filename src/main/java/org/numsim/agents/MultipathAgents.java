package org.numsim.agents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSearch;
import org.numsim.network.PathSet;

/**
 * One agent for each link and each flow, where flows may have several paths. Messages travel along
 * each path as they do for a flow with one. A flow that may take any route also learns the cheapest
 * one as a link-state protocol would: the links advertise their prices, and each source node runs
 * Dijkstra's algorithm once for all its flows.
 */
@API(status = API.Status.INTERNAL)
public final class MultipathAgents implements AgentSystem {
  private final Network network;
  private final SplitLaw law;
  private final LinkAgent[] links;
  private final MultipathFlowAgent[] flows;
  private final double[] linkShares;
  private final PathSearch search;

  /** The active flows that may take any route, by their source nodes. */
  private final Map<Integer, List<Integer>> routedFrom = new TreeMap<>();

  private final Signalling signalling;

  /** The flows that skipped the last round. */
  private final BitSet skipped = new BitSet();

  /** The paths along which the last reports came. The flows may have changed theirs since. */
  private PathSet reportedPaths;

  private @Nullable Supplier<HeardReports> reports;
  private PathSet paths;
  private Subflow[] subflows = new Subflow[0];
  private Channel channel;
  private long round;
  private long lastSwitch = -1;

  /**
   * Creates the agents and lets the flows answer the first prices, which gives x(0).
   *
   * @param ceilings the most that each flow may ask for
   * @param first the paths and rates to start from
   * @param earlier the messages from before a change
   */
  public MultipathAgents(
      Network network,
      IntFunction<Pricing> pricing,
      SplitLaw law,
      double[] ceilings,
      PathRates first,
      Signalling signalling,
      @Nullable MessagesUnderWay earlier) {
    this.signalling = signalling;
    this.network = network;
    this.law = law;
    links = LinkAgent.all(network.capacities(), pricing);
    linkShares = linkShares(network, first.paths());
    search = PathSearch.forwards(network.topology());
    flows = new MultipathFlowAgent[network.flowCount()];
    for (int flow = 0; flow < flows.length; flow++) {
      flows[flow] =
          new MultipathFlowAgent(
              network.subproblem(flow, ceilings[flow]), law, subflowsOf(flow, first));
      if (network.anyRoute(flow) && network.active(flow)) {
        routedFrom.computeIfAbsent(network.source(flow), node -> new ArrayList<>()).add(flow);
      }
    }
    paths = pathsInUse();
    numberSubflows();
    channel = Channel.over(Agents.wiring(paths.routes()), signalling);
    reportedPaths = paths;
    if (earlier == null) {
      sendPrices();
    } else {
      channel.resume(earlier, paths, read(Pricing::posted), subflows);
      letFlowsAct();
    }
  }

  /** Each link's capacity over its flows, where a flow with k paths counts 1/k on each. */
  private static double[] linkShares(Network network, PathSet paths) {
    double[] parts = new double[network.flowCount()];
    Arrays.setAll(parts, flow -> 1.0 / (paths.end(flow) - paths.start(flow)));
    double[] shares = paths.routes().sumOverLinks(paths.spread(parts));
    Arrays.setAll(shares, link -> network.capacity(link) / Math.max(shares[link], 1));
    return shares;
  }

  private List<Subflow> subflowsOf(int flow, PathRates first) {
    List<Subflow> own = new ArrayList<>();
    int path = first.paths().start(flow);
    for (int[] pathLinks : first.paths().ofFlow(flow)) {
      own.add(new Subflow(pathLinks, linkShares, first.rates()[path++]));
    }
    return own;
  }

  @Override
  public void round() {
    reports = channel.sendReports(subflows, links);
    reportedPaths = paths;
    round++;
    sendPrices();
  }

  private void sendPrices() {
    double[] posted = read(Pricing::posted);
    if (!routedFrom.isEmpty() && round % law.searchInterval() == 0) {
      updateRoutes(channel.advertised(posted));
    }
    channel.sendPrices(posted, subflows);
    letFlowsAct();
  }

  private void letFlowsAct() {
    skipped.clear();
    for (int flow = 0; flow < flows.length; flow++) {
      if (round > 0 && !channel.awake()) {
        skipped.set(flow);
      } else if (flows[flow].act() && round > 0) {
        lastSwitch = round;
      }
    }
  }

  private void updateRoutes(double[] advertised) {
    boolean changed = false;
    for (Map.Entry<Integer, List<Integer>> source : routedFrom.entrySet()) {
      double[] cheapest = search.distances(source.getKey(), advertised);
      for (int flow : source.getValue()) {
        changed |= flows[flow].dropIdle();
        int target = network.target(flow);
        if (flows[flow].wants(cheapest[target], advertised)) {
          flows[flow].add(new Subflow(search.pathTo(target), linkShares, 0));
          changed = true;
        }
      }
    }
    if (changed) {
      paths = pathsInUse();
      channel = channel.rewired(Agents.wiring(paths.routes()), numberSubflows());
    }
  }

  private PathSet pathsInUse() {
    return PathSet.of(
        links.length,
        flows.length,
        flow -> flows[flow].subflows().stream().map(subflow -> subflow.links).toList());
  }

  /** Numbers the subflows as their paths are numbered, and gives the numbers that they had. */
  private int[] numberSubflows() {
    subflows =
        Arrays.stream(flows).flatMap(flow -> flow.subflows().stream()).toArray(Subflow[]::new);
    int[] oldNumbers = new int[subflows.length];
    for (int path = 0; path < subflows.length; path++) {
      oldNumbers[path] = subflows[path].number;
      subflows[path].number = path;
    }
    return oldNumbers;
  }

  @Override
  public double[] rates() {
    return split().totals();
  }

  @Override
  public PathRates split() {
    double[] rates = new double[subflows.length];
    Arrays.setAll(rates, path -> subflows[path].traffic);
    return new PathRates(paths, rates);
  }

  @Override
  public long roundsSinceSwitch() {
    return lastSwitch < 0 ? Long.MAX_VALUE : round - lastSwitch;
  }

  @Override
  public double[] read(ToDoubleFunction<Pricing> field) {
    return LinkAgent.read(links, field);
  }

  @Override
  public void setCapacities(double[] drawn) {
    LinkAgent.setCapacities(links, drawn);
  }

  @Override
  public @Nullable MessagesUnderWay messages(int[] flowNumbers) {
    return channel.messages(flowNumbers, paths, subflows);
  }

  @Override
  public Workings workings(String posted) {
    HeardPrices heard = channel.heardPrices();
    PathRates split = split();
    BitSet resting = (BitSet) skipped.clone();
    double[] prices = Arrays.stream(subflows).mapToDouble(Subflow::answered).toArray();
    Calculation[] answers =
        Arrays.stream(flows).map(MultipathFlowAgent::lastAnswer).toArray(Calculation[]::new);
    return new Workings(
        LinkWorkings.of(links, reports == null ? null : reports.get(), reportedPaths, signalling),
        flow ->
            sheet -> {
              int first = split.paths().start(flow);
              if (resting.get(flow)
                  || IntStream.range(first, split.paths().end(flow)).anyMatch(heard.skipped())) {
                sheet.state(MessageSums.SKIPPED, BestResponse.NEW_RATE, split.totals()[flow]);
                return;
              }
              MessageSums.remarkOnAge(sheet, signalling, "prices");
              for (int path = first; path < split.paths().end(flow); path++) {
                MessageSums.writePrices(
                    sheet,
                    MessageSums.PATH_PRICES.forPath(path - first),
                    posted,
                    heard.links().apply(path),
                    heard.prices().apply(path),
                    prices[path]);
              }
              answers[flow].writeTo(sheet);
            });
  }
}
