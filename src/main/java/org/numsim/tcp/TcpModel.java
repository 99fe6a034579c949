package org.numsim.tcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Scenario;
import org.numsim.network.Transport.Protocol;
import org.numsim.network.Utility;
import org.numsim.tcp.protocol.LatecomerUtility;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.LinkQueue;
import org.numsim.tcp.setup.Equilibrium;
import org.numsim.tcp.setup.QueueSetup;
import org.numsim.tcp.setup.RoundTrips;
import org.numsim.tcp.setup.SourceSetup;
import org.numsim.tcp.setup.Subflows;

/**
 * A network as TCP sources and queues, with every default filled in, and the problem that they
 * solve. Immutable. Its supported methods speak of the scenario's flows. Inside, a flow is one
 * subflow for each of its paths.
 */
public final class TcpModel {
  /** Enough sweeps for an operating point to tune the queues at. */
  private static final int ROUGH_SWEEPS = 12;

  private static final int LEAST_SWEEPS = 3;
  private static final int MOST_SWEEPS = 5000;
  private static final double MOST_HOPS_SWEPT = 3e6;
  private static final double NOTABLE_IMBALANCE = 1e-6;

  private final Network network;
  private final Subflows subflows;
  private final double unit;
  private final TcpSource[] sources;
  private final LinkQueue[] queues;
  private final Equilibrium equilibrium;
  private final double usualRoundTrip;
  private final int mixedLink;
  private final int bbrFlow;
  private final @Nullable String multipathObstacle;
  private final Set<String> assumptions = new LinkedHashSet<>();

  /**
   * Builds the model and finds its equilibrium.
   *
   * @param network the scenario's network at some time
   * @throws org.numsim.network.RefusedException if a flow's protocol cannot use its paths
   */
  public TcpModel(Scenario scenario, Network network, Overrides overrides) {
    this.network = network;
    this.unit = scenario.mbps() ? 1e6 / (8 * scenario.packetBytes()) : 1;
    this.subflows = new Subflows(network);
    Subflows declared = new Subflows(scenario.network());
    SourceSetup defaults = new SourceSetup(declared, unit, overrides, assumptions);
    double[] declaredTrips = defaults.roundTrips(declared);
    this.usualRoundTrip = Arrays.stream(declaredTrips).average().orElse(RoundTrips.USUAL);
    this.sources = defaults.on(subflows);
    QueueSetup links = new QueueSetup(declared, declaredTrips, subflows, unit, overrides, sources);
    links.note(assumptions);
    this.mixedLink = IntStream.range(0, network.linkCount()).filter(links::mixed).min().orElse(-1);

    this.bbrFlow = active().filter(flow -> protocol(flow) == Protocol.BBR).min().orElse(-1);
    double hops = Arrays.stream(subflows.routes().hops()).sum();
    int sweeps = (int) Math.max(LEAST_SWEEPS, Math.min(MOST_HOPS_SWEPT / hops, MOST_SWEEPS));
    double[] rates = subflows.evenShares();
    double[] roundTrips = defaults.roundTrips(subflows);
    Equilibrium rough =
        new Equilibrium(
            sources,
            links.tuned(rates, roundTrips),
            subflows,
            links.users(),
            Math.min(sweeps, ROUGH_SWEEPS));
    Arrays.setAll(rates, k -> operatingRate(rough, k, rates[k] * unit));
    Arrays.setAll(roundTrips, rough::roundTrip);
    this.queues = links.tuned(rates, roundTrips);
    this.equilibrium =
        Arrays.stream(queues).anyMatch(LinkQueue::lossPriced)
            ? new Equilibrium(sources, queues, subflows, links.users(), sweeps)
            : rough;
    this.multipathObstacle = MultipathPrediction.obstacle(this).orElse(null);
  }

  /** A subflow's rate at rest, or its even share if that rate is 0 or not yet limited. */
  private static double operatingRate(Equilibrium found, int subflow, double evenShare) {
    double rate = found.rate(subflow);
    return rate > 0 && Double.isFinite(rate) ? rate : evenShare;
  }

  /** The problem whose optimum is the equilibrium, when every source knows its true round trip. */
  public Optional<Network> implied() {
    return implied(new double[network.flowCount()]);
  }

  /**
   * The implied problem, in the scenario's unit of rate and with prices as probabilities or
   * seconds. Rates count what is sent, so a link that rests with a loss p admits c / (1 − p).
   *
   * @param hidden for each flow, the queueing delay that it mistakes for propagation delay
   */
  public Optional<Network> implied(double[] hidden) {
    if (conflict().isPresent()) {
      return Optional.empty();
    }
    double[] admitted = network.capacities();
    for (int link = 0; link < admitted.length; link++) {
      admitted[link] /= queues[link].lossPriced() ? equilibrium.throughShare(link) : 1;
    }
    double[] rates = IntStream.range(0, sources.length).mapToDouble(equilibrium::rate).toArray();
    double[] trips = new double[sources.length];
    Arrays.setAll(trips, equilibrium::roundTrip);
    double[] roundTrips = subflows.means(trips, rates);
    return Optional.of(
        network
            .withCapacities(admitted)
            .withUtilities(
                flow -> {
                  Utility own = source(flow).law().utility(roundTrips[flow], unit);
                  return hidden[flow] > 0 ? new LatecomerUtility(own, hidden[flow]) : own;
                }));
  }

  /** Why nothing is implied, as a clause; empty when something is. */
  public Optional<String> conflict() {
    if (bbrFlow >= 0) {
      return Optional.of(
          "flow '%s' runs bbr, which reacts to no price and so maximises no utility"
              .formatted(network.flowLabel(bbrFlow)));
    }
    return mixedLink < 0
        ? Optional.ofNullable(multipathObstacle)
        : Optional.of(
            "loss-based and delay-based flows share link '%s', where they react to different prices, so they solve no common problem"
                .formatted(network.topology().linkLabel(mixedLink)));
  }

  /** Whether the resting windows and round trips mean something, even if no utility gives them. */
  boolean hasEquilibrium() {
    return bbrFlow < 0 && mixedLink < 0;
  }

  /** What was assumed, one clause each. */
  public List<String> assumptions() {
    Set<String> all = new LinkedHashSet<>(assumptions);
    if (conflict().isEmpty()
        && IntStream.range(0, queues.length)
            .anyMatch(link -> queues[link].lossPriced() && equilibrium.throughShare(link) < 1)) {
      all.add(
          "rates count lost packets too, so the implied capacity of an overflowing link is c / (1 - loss)");
    }
    if (active().anyMatch(f -> source(f).likeReno() && restingTotalWindow(f) < 2)) {
      all.add("a reno window is below 2 packets, where real TCP times out and the model does not");
    }
    if (conflict().isEmpty()
        && equilibrium.imbalance() > NOTABLE_IMBALANCE
        && active().anyMatch(flow -> source(flow).likeReno())) {
      all.add(
          "the queueing in reno's implied round trips is approximate: its loads balance only to "
              + Figures.rounded(equilibrium.imbalance(), 1));
    }
    if (conflict().isEmpty()) {
      all.addAll(ModelLimits.ofPrediction(this));
    }
    return List.copyOf(all);
  }

  /** Why only the packet model can run these protocols and queues, and what to do instead. */
  Optional<String> fluidObstacle() {
    return ModelLimits.ofFluid(this);
  }

  /**
   * What a simulation assumes: the above, and whether its first windows come from the prediction.
   */
  public List<String> runAssumptions() {
    List<String> all = new ArrayList<>(assumptions());
    if (InitialWindows.of(this).fromPrediction()) {
      String sentence =
          network.multipath()
              ? "large windows start %s packets from the size at which they rest, as they change by at most one packet in each round trip"
              : "large reno and vegas windows start %s packets from their predicted size, as they change by only one packet in each round trip";
      all.add(sentence.formatted(Figures.brief(InitialWindows.REACH)));
    }
    return List.copyOf(all);
  }

  /**
   * The parameters of a flow's protocol, stated or not: numbers, with times in seconds, and flags.
   */
  public Map<String, Object> protocolParameters(int flow) {
    return source(flow).values().all();
  }

  /** Likewise, those of a link's queue. */
  public Map<String, Object> queueParameters(int link) {
    return queues[link].values().all();
  }

  /** A flow's protocol and its parameters, as a scenario would state them. */
  @API(status = API.Status.INTERNAL)
  public String protocolText(int flow) {
    return source(flow).values().text(protocol(flow));
  }

  /** A link's queue with its parameters, and its buffer, as a scenario would state them. */
  @API(status = API.Status.INTERNAL)
  public String queueText(int link) {
    double buffer = queues[link].buffer();
    return queues[link].values().text(discipline(link))
        + (buffer < LinkQueue.UNLIMITED
            ? ", buffer: " + Figures.rounded(buffer, 4)
            : ", with an unlimited buffer");
  }

  /** The protocol that a flow runs. */
  public Protocol protocol(int flow) {
    return source(flow).protocol();
  }

  /** Whether some flow that has a path runs this protocol. */
  @API(status = API.Status.INTERNAL)
  public boolean runs(Protocol protocol) {
    return active().anyMatch(flow -> protocol(flow) == protocol);
  }

  /** The queue that a link runs. */
  public Discipline discipline(int link) {
    return queues[link].discipline();
  }

  /** Whether a link's price is its queueing delay; if not, its probability of a loss or mark. */
  public boolean pricedByDelay(int link) {
    return !queues[link].lossPriced();
  }

  /** One of the implied utilities as a formula, with x in packets a second. */
  public String formula(Utility implied) {
    return ImpliedFormula.of(implied, unit);
  }

  /** The flows that have a path. */
  IntStream active() {
    return IntStream.range(0, network.flowCount()).filter(network::active);
  }

  /** The source of a flow's first subflow. The others differ only in their round trips. */
  TcpSource source(int flow) {
    return sources[subflows.first(flow)];
  }

  double restingRoundTrip(int subflow) {
    return equilibrium.roundTrip(subflow);
  }

  double restingWindow(int subflow) {
    return equilibrium.rate(subflow) * equilibrium.roundTrip(subflow);
  }

  /** A flow's rate at rest, in packets a second. */
  double restingTotal(int flow) {
    return subflows.of(flow).mapToDouble(equilibrium::rate).sum();
  }

  double restingTotalWindow(int flow) {
    return subflows.of(flow).mapToDouble(this::restingWindow).sum();
  }

  /**
   * Roughly the time constant with which a flow nears its equilibrium; 0 if it gets no rate. With n
   * subflows it is about n times that of one Reno flow.
   */
  double settling(int flow) {
    double rate = restingTotal(flow);
    double roundTrip = subflows.of(flow).mapToDouble(equilibrium::roundTrip).max().orElseThrow();
    return rate > 0 && Double.isFinite(rate)
        ? subflows.count(flow) * source(flow).settling(rate, roundTrip)
        : 0;
  }

  /** The longest round trip at the equilibrium. */
  double longestRoundTrip() {
    return subflows.active().mapToDouble(equilibrium::roundTrip).max().orElse(usualRoundTrip);
  }

  /** The mean propagation round trip of all declared flows. */
  double usualRoundTrip() {
    return usualRoundTrip;
  }

  /** The network that it models, with the real capacities and the declared utilities. */
  public Network network() {
    return network;
  }

  /** The packets a second in one of the scenario's units of rate. */
  @API(status = API.Status.INTERNAL)
  public double unit() {
    return unit;
  }

  @API(status = API.Status.INTERNAL)
  public Subflows subflows() {
    return subflows;
  }

  /** One for each subflow. */
  @API(status = API.Status.INTERNAL)
  public TcpSource[] sources() {
    return sources;
  }

  @API(status = API.Status.INTERNAL)
  public LinkQueue[] queues() {
    return queues;
  }
}
