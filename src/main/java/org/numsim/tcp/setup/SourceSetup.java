package org.numsim.tcp.setup;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.network.EvenShares;
import org.numsim.network.Figures;
import org.numsim.network.Flow;
import org.numsim.network.Network;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport;
import org.numsim.network.Transport.Protocol;
import org.numsim.optimum.OpeningPrices;
import org.numsim.tcp.Overrides;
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

  /**
   * Works out the defaults.
   *
   * @param unit the packets a second in one of the network's units of rate
   * @param notes takes a sentence for each assumption
   */
  public SourceSetup(Network declared, double unit, Overrides overrides, Set<String> notes) {
    this.declared = declared;
    this.unit = unit;
    this.stated = declared.flows().stream().map(Flow::transport).toArray(Transport[]::new);
    this.ideal = overrides.protocol() == null && !declared.mix().tcp();
    this.protocols = protocols(overrides, notes);
    this.roundTrips = new RoundTrips(declared, leastRenoShare());
    double[] prices = roughPrices(declared);
    double[] trips = roundTrips(declared);
    double perPacket =
        active().mapToDouble(f -> Math.log(prices[f] / trips[f])).average().orElse(0);
    this.backlog = RoundNumbers.down(QUEUEING / Math.exp(perPacket));
    double highest = active().mapToDouble(flow -> prices[flow]).max().orElse(1);
    boolean drops = named(Discipline.DROPTAIL, overrides);
    this.onlyRem = !drops && !named(Discipline.RED, overrides);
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

  /**
   * A flow with no protocol takes the first one that is named, or else FAST, whose utility is the
   * default log x.
   */
  private Protocol[] protocols(Overrides overrides, Set<String> notes) {
    Protocol[] chosen = new Protocol[stated.length];
    Protocol forced = overrides.protocol();
    if (forced != null) {
      Arrays.fill(chosen, forced);
      return chosen;
    }
    Protocol usual =
        Arrays.stream(stated)
            .map(Transport::protocol)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Protocol.FAST);
    Arrays.setAll(chosen, flow -> Objects.requireNonNullElse(stated[flow].protocol(), usual));
    note(
        notes,
        flow -> stated[flow].protocol() == null,
        "no protocol for %s: assumed "
            + usual.name().toLowerCase(Locale.ROOT)
            + (ideal ? ", knowing its true base round trip" : ""));
    return chosen;
  }

  /** In packets a second; infinite if no flow runs Reno. */
  private double leastRenoShare() {
    double[] shares = EvenShares.of(declared);
    return active()
        .filter(flow -> protocols[flow] == Protocol.RENO)
        .mapToDouble(flow -> shares[flow] * unit)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Each flow's propagation round trip on the path that it has in this network. */
  public double[] roundTrips(Network network) {
    return roundTrips.on(network);
  }

  /** The sources on the paths that they have in this network. */
  public TcpSource[] on(Network network) {
    double[] trips = roundTrips(network);
    double[] hops = network.routes().hops();
    double[] prices = roughPrices(network);
    TcpSource[] sources = new TcpSource[stated.length];
    for (int flow = 0; flow < sources.length; flow++) {
      SourceLaw law = network.active(flow) ? law(flow, hops[flow], prices[flow]) : law(flow, 1, 1);
      sources[flow] =
          new TcpSource(
              protocols[flow],
              law,
              trips[flow],
              law.delayBased() && !ideal,
              network.min(flow) * unit,
              network.max(flow) * unit);
    }
    return sources;
  }

  private SourceLaw law(int flow, double hops, double roughPrice) {
    double weight = declared.utility(flow).weight();
    double packets = stated[flow].backlog() > 0 ? stated[flow].backlog() : weight * backlog;
    return switch (protocols[flow]) {
      case RENO -> new Reno();
      case VEGAS -> new Vegas(new Fast(packets));
      case FAST -> new Fast(packets);
      case KELLY ->
          onlyRem
              ? Kelly.overRem(weight * marksWanted, roughPrice * marksWanted)
              : Kelly.cautious(weight * marksWanted, hops);
    };
  }

  private void noteLaws(Set<String> notes) {
    IntPredicate queues = flow -> law(flow, 1, 1).delayBased();
    IntPredicate hasBacklog = flow -> stated[flow].backlog() > 0;
    note(
        notes,
        queues.and(hasBacklog.negate()),
        "no backlog for %s: assumed " + Figures.brief(backlog) + " packets times the weight");
    note(
        notes,
        flow -> protocols[flow] == Protocol.KELLY,
        "kelly on %s: each aims at "
            + Figures.brief(marksWanted)
            + " marks a second times its weight");
    IntPredicate unweighted = queues.and(hasBacklog).or(flow -> protocols[flow] == Protocol.RENO);
    note(
        notes,
        unweighted.and(flow -> declared.utility(flow).weight() != 1),
        "ignored the weight of %s: reno has none, and a backlog takes its place");
    note(
        notes,
        flow -> declared.utility(flow).alpha() != 1,
        "ignored the alpha of %s: a protocol fixes its own utility");
  }

  private void note(Set<String> notes, IntPredicate which, String sentence) {
    long count = IntStream.range(0, stated.length).filter(which).count();
    if (count > 0) {
      notes.add(sentence.replace("%s", Figures.count(count, "flow")));
    }
  }
}
