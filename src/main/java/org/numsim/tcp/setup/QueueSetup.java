package org.numsim.tcp.setup;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.LawParameter;
import org.numsim.network.LawParameter.ValueRange;
import org.numsim.network.LawValues;
import org.numsim.network.Network;
import org.numsim.network.Queueing;
import org.numsim.network.Queueing.Discipline;
import org.numsim.network.Transport.Protocol;
import org.numsim.tcp.Overrides;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.CoDel;
import org.numsim.tcp.queue.DropTail;
import org.numsim.tcp.queue.FeedbackLoop;
import org.numsim.tcp.queue.LinkQueue;
import org.numsim.tcp.queue.Pie;
import org.numsim.tcp.queue.QueueLaw;
import org.numsim.tcp.queue.Red;
import org.numsim.tcp.queue.Rem;
import org.numsim.tcp.queue.StepMarking;

/** Turns links into queues, and fills in what the scenario leaves out. */
@API(status = API.Status.INTERNAL)
public final class QueueSetup {
  private static final double PACKETS_A_FLOW = 5;

  private final Network network;
  private final double unit;
  private final Overrides overrides;
  private final TcpSource[] sources;
  private final int[][] users;

  /** Each link's bandwidth-delay product as declared, so that events leave its buffer alone. */
  private final double[] bandwidthDelays;

  private final double[] declaredUsers;
  private final double usualRoundTrip;

  /**
   * Prepares the queues of the network as it is just now.
   *
   * @param roundTrips those of the declared subflows
   */
  public QueueSetup(
      Subflows declared,
      double[] roundTrips,
      Subflows subflows,
      double unit,
      Overrides overrides,
      TcpSource[] sources) {
    this.network = subflows.network();
    this.unit = unit;
    this.overrides = overrides;
    this.sources = sources;
    this.users = subflows.routes().flowsOnLinks();
    this.declaredUsers = declared.routes().users();
    this.bandwidthDelays = declared.routes().sumOverLinks(roundTrips);
    this.usualRoundTrip = Arrays.stream(roundTrips).average().orElse(RoundTrips.USUAL);
    for (int link = 0; link < bandwidthDelays.length; link++) {
      double stated = declared.network().capacity(link);
      double capacity = (stated > 0 ? stated : network.capacity(link)) * unit;
      bandwidthDelays[link] =
          capacity
              * (declaredUsers[link] > 0
                  ? bandwidthDelays[link] / declaredUsers[link]
                  : usualRoundTrip);
    }
  }

  /** Each link's subflows. */
  public int[][] users() {
    return users;
  }

  /** Whether some flow on the link reacts to marks and losses. */
  boolean lossPriced(int link) {
    return Arrays.stream(users[link]).anyMatch(flow -> !sources[flow].law().delayBased());
  }

  /** Whether the link's flows answer two different prices. */
  public boolean mixed(int link) {
    return lossPriced(link)
        && Arrays.stream(users[link]).anyMatch(f -> sources[f].law().delayBased());
  }

  /** The queues, with their default parameters tuned for these rates and round trips. */
  public LinkQueue[] tuned(double[] rates, double[] roundTrips) {
    LinkQueue[] queues = new LinkQueue[users.length];
    Arrays.setAll(queues, link -> tuned(link, rates, roundTrips));
    return queues;
  }

  private LinkQueue tuned(int link, double[] rates, double[] roundTrips) {
    double capacity = network.capacity(link) * unit;
    Discipline discipline = discipline(link);
    LawValues stated = statedValues(queueing(link), discipline);
    double buffer = buffer(link, stated);
    if (discipline == Discipline.DROPTAIL) {
      return new LinkQueue(discipline, new DropTail(), stated, capacity, buffer, lossPriced(link));
    }
    // A failed link still shows its parameters.
    double speed = capacity > 0 ? capacity : Math.max(bandwidthDelays[link] / usualRoundTrip, 1);
    FeedbackLoop loop =
        users[link].length == 0
            ? FeedbackLoop.idle(speed, usualRoundTrip)
            : FeedbackLoop.at(speed, users[link], sources, rates, roundTrips);
    LawValues values =
        switch (discipline) {
          case RED -> Red.tuned(stated, speed, buffer, Math.max(users[link].length, 1), loop);
          case REM -> Rem.tuned(stated, buffer, bandwidthDelays[link], loop);
          case STEP -> StepMarking.tuned(stated, buffer, bandwidthDelays[link]);
          case DROPTAIL, CODEL, PIE -> stated;
        };
    QueueLaw law = lossPriced(link) ? law(discipline, values, speed) : new DropTail();
    return new LinkQueue(discipline, law, values, capacity, buffer, lossPriced(link));
  }

  private static QueueLaw law(Discipline discipline, LawValues values, double capacity) {
    return switch (discipline) {
      case DROPTAIL -> new DropTail();
      case RED -> Red.of(values, capacity);
      case REM -> Rem.of(values);
      case STEP -> new StepMarking(values.number("threshold"));
      case CODEL -> CoDel.of(values, capacity);
      case PIE -> Pie.of(values, capacity);
    };
  }

  /** What a link states for this discipline; nothing if it names another one. */
  static LawValues statedValues(Queueing queueing, Discipline discipline) {
    return new LawValues(
        LawParameter.of(discipline),
        queueing.discipline() == discipline ? queueing.parameters() : Map.of());
  }

  private Discipline discipline(int link) {
    Discipline named = named(link);
    if (named != null) {
      return named;
    }
    if (!lossPriced(link) || mixed(link) || carries(link, Protocol.BBR)) {
      return Discipline.DROPTAIL;
    }
    return carries(link, Protocol.DCTCP) ? Discipline.STEP : Discipline.REM;
  }

  private boolean carries(int link, Protocol protocol) {
    return Arrays.stream(users[link]).anyMatch(flow -> sources[flow].protocol() == protocol);
  }

  private boolean unlimited(int link) {
    return !lossPriced(link) && discipline(link) == Discipline.DROPTAIL;
  }

  private double buffer(int link, LawValues stated) {
    if (!Double.isNaN(queueing(link).buffer())) {
      return queueing(link).buffer();
    }
    double room = PACKETS_A_FLOW * Math.max(declaredUsers[link], 1);
    for (LawParameter parameter : stated.parameters()) {
      boolean threshold =
          parameter.range() == ValueRange.PACKETS || parameter.name().equals("max_th");
      if (threshold && stated.has(parameter.name())) {
        room = Math.max(room, 2 * stated.number(parameter.name()));
      }
    }
    return unlimited(link) ? LinkQueue.UNLIMITED : Math.max(bandwidthDelays[link], room);
  }

  private Queueing queueing(int link) {
    return network.links().get(link).queueing();
  }

  private @Nullable Discipline named(int link) {
    if (overrides.queue() != null) {
      return overrides.queue();
    }
    return replaced(link) ? Discipline.DROPTAIL : queueing(link).discipline();
  }

  /** A scenario's queue was chosen for its own protocols, not for one that reacts only to delay. */
  private boolean replaced(int link) {
    Discipline stated = queueing(link).discipline();
    Protocol chosen = overrides.protocol();
    return overrides.queue() == null
        && chosen != null
        && chosen.delayBased()
        && stated != null
        && stated != Discipline.DROPTAIL;
  }

  /** Adds a sentence for each assumption. */
  public void note(Set<String> notes) {
    for (int link = 0; link < users.length; link++) {
      if (lossPriced(link) && named(link) == null) {
        notes.add(
            mixed(link)
                ? "assumed droptail where loss-based and delay-based flows meet and no queue is named"
                : "assumed %s where a link names no queue"
                    .formatted(discipline(link).name().toLowerCase(Locale.ROOT)));
      }
      if (replaced(link)) {
        notes.add(
            "used droptail in place of the scenario's queues, because --protocol chose one that reacts to delay; name the queue with --queue to keep it");
      } else if (!queueing(link).parameters().isEmpty()
          && queueing(link).discipline() != named(link)) {
        notes.add("ignored the parameters of the queues that --queue replaces");
      }
      if (users[link].length > 0 && Double.isNaN(queueing(link).buffer())) {
        notes.add(
            !unlimited(link)
                ? "assumed a buffer of one bandwidth-delay product, or 5 packets a flow if that is more, where none is given"
                : "assumed an unlimited buffer for vegas and fast where none is given");
      }
    }
  }
}
