package org.numsim.tcp.setup;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.Queueing;
import org.numsim.network.Queueing.Discipline;
import org.numsim.tcp.Overrides;
import org.numsim.tcp.protocol.TcpSource;
import org.numsim.tcp.queue.DropTail;
import org.numsim.tcp.queue.FeedbackLoop;
import org.numsim.tcp.queue.LinkQueue;
import org.numsim.tcp.queue.QueueLaw;
import org.numsim.tcp.queue.Red;
import org.numsim.tcp.queue.Rem;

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

  /**
   * Prepares the queues of the network as it is just now.
   *
   * @param roundTrips those of the declared network
   */
  public QueueSetup(
      Network declared,
      double[] roundTrips,
      Network network,
      double unit,
      Overrides overrides,
      TcpSource[] sources) {
    this.network = network;
    this.unit = unit;
    this.overrides = overrides;
    this.sources = sources;
    this.users = network.routes().flowsOnLinks();
    this.declaredUsers = declared.routes().users();
    this.bandwidthDelays = declared.routes().sumOverLinks(roundTrips);
    double usual = Arrays.stream(roundTrips).average().orElse(0);
    for (int link = 0; link < bandwidthDelays.length; link++) {
      double capacity = (declared.capacity(link) > 0 ? declared : network).capacity(link) * unit;
      bandwidthDelays[link] =
          capacity
              * (declaredUsers[link] > 0 ? bandwidthDelays[link] / declaredUsers[link] : usual);
    }
  }

  /** Each link's flows. */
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

  /** The queues, with RED and REM set for these rates and round trips. */
  public LinkQueue[] tuned(double[] rates, double[] roundTrips) {
    LinkQueue[] queues = new LinkQueue[users.length];
    Arrays.setAll(queues, link -> tuned(link, rates, roundTrips));
    return queues;
  }

  private LinkQueue tuned(int link, double[] rates, double[] roundTrips) {
    double capacity = network.capacity(link) * unit;
    Discipline discipline =
        Objects.requireNonNullElse(
            named(link), lossPriced(link) && !mixed(link) ? Discipline.REM : Discipline.DROPTAIL);
    double stated = queueing(link).buffer();
    if (!lossPriced(link)) {
      double buffer = Double.isNaN(stated) ? LinkQueue.UNLIMITED : stated;
      return new LinkQueue(discipline, new DropTail(), capacity, buffer, false);
    }
    double room = PACKETS_A_FLOW * Math.max(declaredUsers[link], 1);
    double buffer = Double.isNaN(stated) ? Math.max(bandwidthDelays[link], room) : stated;
    FeedbackLoop loop = FeedbackLoop.at(capacity, users[link], sources, rates, roundTrips);
    QueueLaw law =
        switch (discipline) {
          case DROPTAIL -> new DropTail();
          case RED -> Red.tuned(buffer, users[link].length, loop);
          case REM -> Rem.tuned(buffer, bandwidthDelays[link], loop);
        };
    return new LinkQueue(discipline, law, capacity, buffer, true);
  }

  private Queueing queueing(int link) {
    return network.links().get(link).queueing();
  }

  private @Nullable Discipline named(int link) {
    return overrides.queue() != null ? overrides.queue() : queueing(link).discipline();
  }

  /** Adds a sentence for each assumption. */
  public void note(Set<String> notes) {
    for (int link = 0; link < users.length; link++) {
      if (lossPriced(link) && named(link) == null) {
        notes.add(
            mixed(link)
                ? "assumed droptail where loss-based and delay-based flows meet and no queue is named"
                : "assumed rem where a link names no queue");
      }
      if (users[link].length > 0 && Double.isNaN(queueing(link).buffer())) {
        notes.add(
            lossPriced(link)
                ? "assumed a buffer of one bandwidth-delay product, or 5 packets a flow if that is more, where none is given"
                : "assumed an unlimited buffer for vegas and fast where none is given");
      }
    }
  }
}
