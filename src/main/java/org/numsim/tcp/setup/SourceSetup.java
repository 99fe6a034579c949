package org.numsim.tcp.setup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.formula.FormulaUtility;
import org.numsim.network.AlphaFair;
import org.numsim.network.EvenShares;
import org.numsim.network.Figures;
import org.numsim.network.Flow;
import org.numsim.network.LawParameter;
import org.numsim.network.LawValues;
import org.numsim.network.Network;
import org.numsim.network.Queueing;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport;
import org.numsim.network.Transport.Protocol;
import org.numsim.optimum.OpeningPrices;
import org.numsim.tcp.Overrides;
import org.numsim.tcp.protocol.Cubic;
import org.numsim.tcp.protocol.Dctcp;
import org.numsim.tcp.protocol.Fast;
import org.numsim.tcp.protocol.Kelly;
import org.numsim.tcp.protocol.Reno;
import org.numsim.tcp.protocol.SourceLaw;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.protocol.Vegas;

/**
 * Turns flows into sources, and fills in what the scenario leaves out. The defaults come from the
 * network as declared, so events do not move them.
 */
@API(status = API.Status.INTERNAL)
public final class SourceSetup {
  /** What default backlogs aim at: a typical flow's queueing delay over its round trip. */
  private static final double QUEUEING = 0.5;

  /** What Kelly's weights aim at: the most expensive path's probability of a mark, or of a loss. */
  private static final double MARKS = 0.05;

  private static final double LOSSES = 0.01;

  private final Network declared;
  private final double unit;
  private final Transport[] stated;
  private final Protocol[] protocols;

  /**
   * Whether no protocol is named at all, so that the sources should find the scenario's optimum.
   */
  private final boolean ideal;

  private final RoundTrips roundTrips;
  private final double backlog;
  private final double marksWanted;
  private final boolean onlyRem;
  private final @Nullable Discipline forcedQueue;

  /**
   * Works out the defaults.
   *
   * @param unit the packets a second in one of the network's units of rate
   * @param notes takes a sentence for each assumption
   * @throws org.numsim.network.RefusedException if a flow's protocol cannot use its paths
   */
  public SourceSetup(Subflows subflows, double unit, Overrides overrides, Set<String> notes) {
    this.declared = subflows.network();
    this.unit = unit;
    this.stated = declared.flows().stream().map(Flow::transport).toArray(Transport[]::new);
    this.ideal = overrides.protocol() == null && !declared.mix().tcp();
    boolean marking =
        Arrays.stream(Discipline.values())
            .anyMatch(queue -> queue != Discipline.DROPTAIL && named(queue, overrides));
    this.protocols = ProtocolChoice.of(declared, stated, overrides.protocol(), marking);
    if (overrides.protocol() == null) {
      noteProtocols(notes);
    }
    this.roundTrips = new RoundTrips(subflows, leastRenoShare());
    double[] prices = roughPrices(declared);
    double[] trips = roundTrips(subflows);
    double perPacket =
        active()
            .mapToDouble(f -> Math.log(prices[f] / trips[subflows.first(f)]))
            .average()
            .orElse(0);
    this.backlog = RoundNumbers.down(QUEUEING / Math.exp(perPacket));
    double highest = active().mapToDouble(flow -> prices[flow]).max().orElse(1);
    boolean drops = named(Discipline.DROPTAIL, overrides);
    this.forcedQueue = overrides.queue();
    this.onlyRem =
        Arrays.stream(Discipline.values())
            .noneMatch(queue -> queue != Discipline.REM && named(queue, overrides));
    this.marksWanted = RoundNumbers.down((drops ? LOSSES : MARKS) / highest);
    roundTrips.notes().forEach((sentence, which) -> note(notes, which, sentence));
    noteLaws(notes);
  }

  private IntStream active() {
    return IntStream.range(0, stated.length).filter(declared::active);
  }

  /** About what each path would cost if every flow's utility were its weight times log x. */
  private double[] roughPrices(Network network) {
    double[] prices = network.routes().sumOverPaths(OpeningPrices.of(network.withAlpha(1)));
    return Arrays.stream(prices).map(price -> price / unit).toArray();
  }

  private boolean named(Discipline queue, Overrides overrides) {
    return overrides.queue() != null
        ? overrides.queue() == queue
        : declared.links().stream().anyMatch(l -> l.queueing().discipline() == queue);
  }

  private void noteProtocols(Set<String> notes) {
    for (Protocol assumed : Protocol.values()) {
      note(
          notes,
          flow -> stated[flow].protocol() == null && protocols[flow] == assumed,
          "no protocol for %s: assumed "
              + assumed.name().toLowerCase(Locale.ROOT)
              + (ideal && assumed == Protocol.FAST ? ", knowing its true base round trip" : ""));
    }
  }

  /** In packets a second; infinite if no flow runs Reno or a protocol like it. */
  private double leastRenoShare() {
    double[] shares = EvenShares.of(declared);
    return active()
        .filter(this::unweighted)
        .mapToDouble(flow -> shares[flow] * unit)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Each subflow's propagation round trip. */
  public double[] roundTrips(Subflows subflows) {
    return roundTrips.on(subflows);
  }

  /** A source for each subflow. */
  public TcpSource[] on(Subflows subflows) {
    Network network = subflows.network();
    double[] trips = roundTrips(subflows);
    double[] hops = network.routes().hops();
    double[] prices = roughPrices(network);
    double[] shares = subflows.routes().users();
    Arrays.setAll(shares, link -> network.capacity(link) / shares[link]);
    TcpSource[] sources = new TcpSource[subflows.size()];
    for (int subflow = 0; subflow < sources.length; subflow++) {
      int flow = subflows.owner(subflow);
      boolean active = network.active(flow);
      LawValues values =
          values(flow, active ? hops[flow] : 1, active ? prices[flow] : 1, trips[subflow]);
      sources[subflow] =
          new TcpSource(
              protocols[flow],
              protocols[flow] == Protocol.DCTCP
                  ? dctcp(values, network, flow, shares)
                  : law(protocols[flow], values, trips[subflow]),
              values,
              trips[subflow],
              delayBased(flow) && !ideal,
              network.min(flow) * unit,
              network.max(flow) * unit);
    }
    return sources;
  }

  /** Whether its protocol has no place for a weight. */
  private boolean unweighted(int flow) {
    return !delayBased(flow) && protocols[flow] != Protocol.KELLY;
  }

  private boolean delayBased(int flow) {
    return protocols[flow].delayBased();
  }

  /** What a flow states for the protocol that it runs; nothing if it names another one. */
  private LawValues statedValues(int flow) {
    return new LawValues(
        LawParameter.of(protocols[flow]),
        stated[flow].protocol() == protocols[flow] ? stated[flow].parameters() : Map.of());
  }

  private LawValues values(int flow, double hops, double roughPrice, double roundTrip) {
    LawValues values = statedValues(flow);
    double weight = declared.utility(flow).weight();
    double packets = stated[flow].backlog() > 0 ? stated[flow].backlog() : weight * backlog;
    return switch (protocols[flow]) {
      case VEGAS -> {
        values = values.orElse("alpha", values.has("beta") ? values.number("beta") : packets);
        yield values.orElse("beta", values.number("alpha"));
      }
      case FAST -> values.orElse("alpha", packets);
      case KELLY -> {
        double gain = onlyRem ? Kelly.gainOverRem(roughPrice * marksWanted) : Kelly.safeGain(hops);
        yield values.orElse("theta", weight * marksWanted).orElse("kappa", gain / roundTrip);
      }
      case RENO, CUBIC, DCTCP, BBR, LIA, OLIA -> values;
    };
  }

  private static SourceLaw law(Protocol protocol, LawValues values, double roundTrip) {
    return switch (protocol) {
      case RENO -> new Reno(values.number("alpha"), values.number("beta"));
      case VEGAS -> new Vegas(new Fast((values.number("alpha") + values.number("beta")) / 2));
      case FAST -> new Fast(values.number("alpha"), values.number("gamma"));
      case KELLY -> new Kelly(values.number("theta"), values.number("kappa") * roundTrip);
      case CUBIC ->
          new Cubic(values.number("c"), values.number("beta"), values.flag("reno_friendly"));
      case DCTCP, BBR, LIA, OLIA -> new Reno();
    };
  }

  /**
   * DCTCP's law depends on the queue of its narrowest link. Where that drops packets, it is Reno.
   */
  private SourceLaw dctcp(LawValues values, Network network, int flow, double[] shares) {
    Queueing narrowest =
        Arrays.stream(network.routes().path(flow))
            .boxed()
            .min(Comparator.comparingDouble(link -> shares[link]))
            .map(link -> network.links().get(link).queueing())
            .orElse(Queueing.UNSTATED);
    Discipline queue = forcedQueue != null ? forcedQueue : narrowest.discipline();
    if (queue == null || queue == Discipline.STEP) {
      return new Dctcp(values.number("g"), true);
    }
    boolean marks =
        queue != Discipline.DROPTAIL && QueueSetup.statedValues(narrowest, queue).flag("ecn");
    return marks ? new Dctcp(values.number("g"), false) : new Reno();
  }

  private void noteLaws(Set<String> notes) {
    IntPredicate queues = this::delayBased;
    IntPredicate hasBacklog =
        flow ->
            stated[flow].backlog() > 0
                || statedValues(flow).has("alpha")
                || statedValues(flow).has("beta");
    note(
        notes,
        queues.and(hasBacklog.negate()),
        "no backlog for %s: assumed " + Figures.brief(backlog) + " packets times the weight");
    note(
        notes,
        flow -> protocols[flow] == Protocol.KELLY && !statedValues(flow).has("theta"),
        "kelly on %s: each aims at "
            + Figures.brief(marksWanted)
            + " marks a second times its weight");
    IntPredicate unweighted =
        queues.and(hasBacklog).or(this::unweighted).or(flow -> statedValues(flow).has("theta"));
    note(
        notes,
        unweighted.and(flow -> declared.utility(flow).weight() != 1),
        "ignored the weight of %s: a protocol's own parameters take its place");
    note(
        notes,
        flow -> !stated[flow].parameters().isEmpty() && stated[flow].protocol() != protocols[flow],
        "ignored the parameters of %s, whose protocol --protocol replaces");
    note(
        notes,
        flow -> declared.utility(flow) instanceof AlphaFair fair && fair.alpha() != 1,
        "ignored the alpha of %s: a protocol fixes its own utility");
    note(
        notes,
        flow -> declared.utility(flow) instanceof FormulaUtility,
        "ignored the formula of %s: a protocol fixes its own utility");
  }

  private void note(Set<String> notes, IntPredicate which, String sentence) {
    long count = IntStream.range(0, stated.length).filter(which).count();
    if (count > 0) {
      notes.add(sentence.replace("%s", Figures.count(count, "flow")));
    }
  }
}
