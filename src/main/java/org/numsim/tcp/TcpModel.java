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
import org.numsim.network.Arctangent;
import org.numsim.network.EvenShares;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.RefusedException;
import org.numsim.network.Scenario;
import org.numsim.network.Transport.Protocol;
import org.numsim.network.Utility;
import org.numsim.tcp.protocol.CubicUtility;
import org.numsim.tcp.protocol.LatecomerUtility;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.LinkQueue;
import org.numsim.tcp.setup.Equilibrium;
import org.numsim.tcp.setup.QueueSetup;
import org.numsim.tcp.setup.RoundTrips;
import org.numsim.tcp.setup.SourceSetup;

/**
 * A network as TCP sources and queues, with every default filled in, and the problem that they
 * solve. Immutable.
 */
public final class TcpModel {
  /** Enough sweeps for an operating point to tune the queues at. */
  private static final int ROUGH_SWEEPS = 12;

  private static final int LEAST_SWEEPS = 3;
  private static final int MOST_SWEEPS = 5000;
  private static final double MOST_HOPS_SWEPT = 3e6;
  private static final double NOTABLE_IMBALANCE = 1e-6;

  private final Network network;
  private final double unit;
  private final TcpSource[] sources;
  private final LinkQueue[] queues;
  private final Equilibrium equilibrium;
  private final double usualRoundTrip;
  private final int mixedLink;
  private final int bbrFlow;
  private final Set<String> assumptions = new LinkedHashSet<>();

  /**
   * Builds the model and finds its equilibrium.
   *
   * @param network the scenario's network at some time
   */
  public TcpModel(Scenario scenario, Network network, Overrides overrides) {
    if (network.multipath()) {
      throw new RefusedException("These protocols take one path for each flow. Use --paths 1.");
    }
    this.network = network;
    this.unit = scenario.mbps() ? 1e6 / (8 * scenario.packetBytes()) : 1;
    Network declared = scenario.network();
    SourceSetup defaults = new SourceSetup(declared, unit, overrides, assumptions);
    double[] declaredTrips = defaults.roundTrips(declared);
    this.usualRoundTrip = Arrays.stream(declaredTrips).average().orElse(RoundTrips.USUAL);
    this.sources = defaults.on(network);
    QueueSetup links = new QueueSetup(declared, declaredTrips, network, unit, overrides, sources);
    links.note(assumptions);
    this.mixedLink = IntStream.range(0, network.linkCount()).filter(links::mixed).min().orElse(-1);

    this.bbrFlow = active().filter(flow -> protocol(flow) == Protocol.BBR).min().orElse(-1);
    double hops = Arrays.stream(network.routes().hops()).sum();
    int sweeps = (int) Math.max(LEAST_SWEEPS, Math.min(MOST_HOPS_SWEPT / hops, MOST_SWEEPS));
    double[] rates = EvenShares.of(network);
    double[] roundTrips = defaults.roundTrips(network);
    Equilibrium rough =
        new Equilibrium(
            sources,
            links.tuned(rates, roundTrips),
            network.routes(),
            links.users(),
            Math.min(sweeps, ROUGH_SWEEPS));
    Arrays.setAll(rates, flow -> operatingRate(rough, flow, rates[flow] * unit));
    Arrays.setAll(roundTrips, rough::roundTrip);
    this.queues = links.tuned(rates, roundTrips);
    this.equilibrium =
        Arrays.stream(queues).anyMatch(LinkQueue::lossPriced)
            ? new Equilibrium(sources, queues, network.routes(), links.users(), sweeps)
            : rough;
  }

  /** A flow's rate at rest, or its even share if that rate is 0 or not yet limited. */
  private static double operatingRate(Equilibrium found, int flow, double evenShare) {
    double rate = found.rate(flow);
    return rate > 0 && Double.isFinite(rate) ? rate : evenShare;
  }

  /** The problem whose optimum is the equilibrium, when every source knows its true round trip. */
  public Optional<Network> implied() {
    return implied(new double[sources.length]);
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
    return Optional.of(
        network
            .withCapacities(admitted)
            .withUtilities(
                flow -> {
                  Utility own = sources[flow].law().utility(equilibrium.roundTrip(flow), unit);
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
        ? Optional.empty()
        : Optional.of(
            "loss-based and delay-based flows share link '%s', where they answer different prices and solve no common problem"
                .formatted(network.topology().linkLabel(mixedLink)));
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
    if (active().anyMatch(f -> protocol(f) == Protocol.RENO && restingWindow(f) < 2)) {
      all.add("a reno window is below 2 packets, where real TCP times out and the model does not");
    }
    if (conflict().isEmpty()
        && equilibrium.imbalance() > NOTABLE_IMBALANCE
        && active().anyMatch(flow -> protocol(flow) == Protocol.RENO)) {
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
      all.add(
          "large reno and vegas windows start %s packets from their predicted size, as they change by only one packet in each round trip"
              .formatted(Figures.brief(InitialWindows.REACH)));
    }
    return List.copyOf(all);
  }

  /**
   * The parameters of a flow's protocol, stated or not: numbers, with times in seconds, and flags.
   */
  public Map<String, Object> protocolParameters(int flow) {
    return sources[flow].values().all();
  }

  /** Likewise, those of a link's queue. */
  public Map<String, Object> queueParameters(int link) {
    return queues[link].values().all();
  }

  /** A flow's protocol and its parameters, as a scenario would state them. */
  @API(status = API.Status.INTERNAL)
  public String protocolText(int flow) {
    return sources[flow].values().text(protocol(flow));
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
    return sources[flow].protocol();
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
    if (implied instanceof Arctangent reno) {
      String knee = Figures.rounded(reno.knee() * unit, 4);
      return knee + " atan(x/" + knee + ")";
    }
    if (implied instanceof CubicUtility cubic) {
      // In packets, U′ = A x^(−4/3) or B x^(−2), whichever is larger.
      String high =
          "-" + Figures.rounded(3 * cubic.weight() * Math.pow(unit, 4.0 / 3), 4) + " x^(-1/3)";
      return cubic.renoWeight() == 0
          ? high
          : "%s; -%s/x below %s"
              .formatted(
                  high,
                  Figures.rounded(cubic.renoWeight() * unit * unit, 4),
                  Figures.rounded(cubic.boundary() * unit, 4));
    }
    if (implied.alpha() < 1) {
      return Figures.rounded(2 * implied.weight() * Math.sqrt(unit), 4) + " sqrt(x)";
    }
    String log = Figures.rounded(implied.weight() * unit, 4) + " log x";
    return implied instanceof LatecomerUtility late
        ? log + " + " + Figures.rounded(late.hidden(), 4) + " x"
        : log;
  }

  /** The flows that have a path. */
  IntStream active() {
    return IntStream.range(0, sources.length).filter(network::active);
  }

  double restingRoundTrip(int flow) {
    return equilibrium.roundTrip(flow);
  }

  double restingWindow(int flow) {
    return equilibrium.rate(flow) * equilibrium.roundTrip(flow);
  }

  /** Roughly the time constant with which a flow nears its equilibrium; 0 if it gets no rate. */
  double settling(int flow) {
    double rate = operatingRate(equilibrium, flow, 0);
    return rate == 0 ? 0 : sources[flow].settling(rate, equilibrium.roundTrip(flow));
  }

  /** The longest round trip at the equilibrium. */
  double longestRoundTrip() {
    return active().mapToDouble(equilibrium::roundTrip).max().orElse(usualRoundTrip);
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
  public TcpSource[] sources() {
    return sources;
  }

  @API(status = API.Status.INTERNAL)
  public LinkQueue[] queues() {
    return queues;
  }
}
