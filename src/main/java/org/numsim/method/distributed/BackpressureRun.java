package org.numsim.method.distributed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.numsim.agents.Workings;
import org.numsim.dual.TimeAverage;
import org.numsim.method.Dynamics;
import org.numsim.method.MeanOfRounds;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.distributed.PathDecomposition.UsedPath;
import org.numsim.method.distributed.QueueGraph.Hop;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSet;
import org.numsim.network.Subproblem;

/**
 * The queues of {@link BackpressureMethod} at work. A source reads only its own queue, and a link
 * only its capacity and the queues at its two ends.
 */
final class BackpressureRun implements Dynamics {
  /**
   * Finding the paths costs many rounds' work, so the reported averages are worked out again only
   * this many times while the run doubles its length.
   */
  private static final int REPORTS = 128;

  private final Network network;
  private final double v;
  private final QueueGraph graph;
  private final Hop[] hops;
  private final PathDecomposition decomposition;
  private final Subproblem[] sources;
  private final double[] queues;

  /** Of the rates, the traffic on each hop, and each link's difference of queues over V. */
  private final TimeAverage average;

  private double[] capacities;

  // What sources and links have decided for this round.
  private double[] admitted = {};
  private double[] prices = {};
  private final int[] entered;
  private final int[] served;

  private long rounds;
  private State reported;
  private double reportedRounds;
  private final Map<Integer, Map<String, Integer>> namedQueues = new HashMap<>();

  // The terms of the last round.
  private double[] lastQueues = {};
  private double[] lastTraffic = {};
  private double[] lastArriving = {};

  /** After a change, the queues start at the lengths that the old prices stand for. */
  BackpressureRun(Setup setup, double v) {
    this.v = v;
    network = setup.network();
    capacities = network.capacities();
    graph = new QueueGraph(network, setup.pricesOr(() -> new double[network.linkCount()]));
    hops = graph.hops();
    decomposition = new PathDecomposition(graph);
    queues = graph.lengths(v);
    double[] ceilings = network.ceilings();
    sources = new Subproblem[network.flowCount()];
    Arrays.setAll(sources, flow -> network.subproblem(flow, ceilings[flow]));
    entered = new int[sources.length];
    served = new int[capacities.length];
    decide();
    double[] traffic = new double[hops.length];
    average = new TimeAverage(admitted, prices, traffic, entering());
    reported = report(admitted, prices, traffic, entering());
  }

  private void decide() {
    admitted = new double[sources.length];
    for (int flow = 0; flow < sources.length; flow++) {
      for (int queue : graph.entrances(flow)) {
        if (queue == graph.entrances(flow)[0] || queues[queue] < queues[entered[flow]]) {
          entered[flow] = queue;
          admitted[flow] = sources[flow].rate(queues[queue] / v);
        }
      }
    }
    prices = new double[served.length];
    for (int hop = 0; hop < hops.length; hop++) {
      double difference = (queues[hops[hop].from()] - queues[hops[hop].to()]) / v;
      if (difference > prices[hops[hop].link()]) {
        prices[hops[hop].link()] = difference;
        served[hops[hop].link()] = hop;
      }
    }
  }

  /** What the sources put into each queue in this round. */
  private double[] entering() {
    double[] entering = new double[queues.length];
    for (int flow = 0; flow < admitted.length; flow++) {
      entering[entered[flow]] += admitted[flow];
    }
    return entering;
  }

  @Override
  public void setCapacities(double[] drawn) {
    capacities = drawn;
  }

  @Override
  public void step() {
    double[] traffic = new double[hops.length];
    double[] entering = entering();
    // Traffic takes one round to cross a link, so nothing arrives until all links have sent.
    double[] arriving = entering.clone();
    lastQueues = queues.clone();
    lastTraffic = traffic;
    lastArriving = arriving;
    for (int link = 0; link < served.length; link++) {
      if (prices[link] > 0) {
        Hop hop = hops[served[link]];
        double sent = Math.min(capacities[link], queues[hop.from()]);
        traffic[served[link]] = sent;
        queues[hop.from()] -= sent;
        arriving[hop.to()] += sent;
      }
    }
    for (int queue = QueueGraph.DELIVERED + 1; queue < queues.length; queue++) {
      queues[queue] += arriving[queue];
    }
    average.add(1, admitted, prices, traffic, entering);
    decide();
    rounds++;
    if (rounds % Math.max(1, Long.highestOneBit(rounds) / REPORTS) == 0) {
      reported = report(average.mean(0), average.mean(1), average.mean(2), average.mean(3));
      reportedRounds = average.span();
    }
  }

  private State report(double[] rates, double[] meanPrices, double[] traffic, double[] entering) {
    if (!network.multipath()) {
      return new State(rates, meanPrices);
    }
    decomposition.start(traffic.clone());
    List<List<UsedPath>> used = new ArrayList<>();
    for (int flow = 0; flow < rates.length; flow++) {
      used.add(
          network.anyRoute(flow) && network.active(flow)
              ? routes(flow, rates[flow])
              : givenPaths(flow, entering));
    }
    PathSet paths =
        PathSet.of(
            network.linkCount(),
            rates.length,
            flow -> used.get(flow).stream().map(UsedPath::links).toList());
    double[] onPaths = used.stream().flatMap(List::stream).mapToDouble(UsedPath::rate).toArray();
    // Traffic that only goes to and fro leaves small differences across a link that no path uses.
    double[] users = paths.routes().users();
    double[] charged = new double[users.length];
    Arrays.setAll(charged, link -> users[link] > 0 ? meanPrices[link] : 0);
    return new State(rates, charged, Map.of(), new PathRates(paths, onPaths));
  }

  /** Traffic that is still in the queues is counted as if it will split like the rest. */
  private List<UsedPath> routes(int flow, double rate) {
    List<UsedPath> found = decomposition.paths(graph.entrances(flow)[0], rate);
    double delivered = found.stream().mapToDouble(UsedPath::rate).sum();
    return found.isEmpty()
        ? List.of(new UsedPath(network.routes().path(flow), rate))
        : found.stream()
            .map(path -> new UsedPath(path.links(), rate * path.rate() / delivered))
            .toList();
  }

  private List<UsedPath> givenPaths(int flow, double[] entering) {
    List<int[]> paths = network.paths().ofFlow(flow);
    int[] entrances = graph.entrances(flow);
    List<UsedPath> used = new ArrayList<>();
    for (int k = 0; k < entrances.length; k++) {
      used.add(new UsedPath(paths.get(k), entering[entrances[k]]));
    }
    return used;
  }

  @Override
  public State state() {
    return reported;
  }

  @Override
  public Workings workings() {
    BackpressureRound round =
        new BackpressureRound(
            v,
            hops,
            graph::name,
            lastQueues,
            capacities,
            lastTraffic,
            lastArriving,
            queues.clone());
    int[] entrances = entered.clone();
    double[] rates = admitted;
    return new Workings(
            link -> sheet -> round.writeLink(sheet, link),
            flow -> sheet -> round.writeFlow(sheet, sources[flow], entrances[flow], rates[flow]))
        .andForLinks(MeanOfRounds.ofPrices(reported.prices(), reportedRounds))
        .andForFlows(MeanOfRounds.ofRates(reported.rates(), reportedRounds));
  }

  @Override
  public Map<String, Double> nodeQueues(int most) {
    Map<String, Double> lengths = new LinkedHashMap<>();
    namedQueues
        .computeIfAbsent(most, graph::first)
        .forEach((name, queue) -> lengths.put(name, queues[queue]));
    return lengths;
  }

  @Override
  public Optional<Queues> queues(State state) {
    return Optional.of(new Queues(Arrays.stream(queues).sum(), admitted));
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of(DriftPlusPenaltyMethod.V.name(), v);
  }

  @Override
  public List<Map.Entry<String, Double>> smallerStep() {
    return List.of(Map.entry(DriftPlusPenaltyMethod.V.name(), v * MethodDiagnosis.SMALLER_STEP));
  }

  @Override
  public String gentler() {
    return "A larger --v";
  }
}
