package org.numsim.tcp;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.Queueing;
import org.numsim.network.Queueing.Discipline;

/** Turns links into queues, and fills in what the scenario leaves out. */
final class Queues {
  private static final double PACKETS_A_FLOW = 5;

  private final Network network;
  private final double unit;
  private final Overrides overrides;
  private final Source[] sources;
  private final int[][] users;

  /** Each link's bandwidth-delay product as declared, so that events leave its buffer alone. */
  private final double[] pipes;

  private final double[] declaredUsers;

  /**
   * Prepares the queues of the network as it is just now.
   *
   * @param roundTrips those of the declared network
   */
  Queues(
      Network declared,
      double[] roundTrips,
      Network network,
      double unit,
      Overrides overrides,
      Source[] sources) {
    this.network = network;
    this.unit = unit;
    this.overrides = overrides;
    this.sources = sources;
    this.users = network.routes().flowsOnLinks();
    this.declaredUsers = declared.routes().users();
    this.pipes = declared.routes().sumOverLinks(roundTrips);
    double usual = Arrays.stream(roundTrips).average().orElse(0);
    for (int link = 0; link < pipes.length; link++) {
      double capacity = (declared.capacity(link) > 0 ? declared : network).capacity(link) * unit;
      pipes[link] =
          capacity * (declaredUsers[link] > 0 ? pipes[link] / declaredUsers[link] : usual);
    }
  }

  /** Each link's flows. */
  int[][] users() {
    return users;
  }

  /** Whether some flow on the link heeds marks and losses. */
  boolean heeded(int link) {
    return Arrays.stream(users[link]).anyMatch(flow -> !sources[flow].law().heedsDelay());
  }

  /** Whether the link's flows answer two different prices. */
  boolean mixed(int link) {
    return heeded(link) && Arrays.stream(users[link]).anyMatch(f -> sources[f].law().heedsDelay());
  }

  /** The queues, with RED and REM set for these rates and round trips. */
  Queue[] tuned(double[] rates, double[] roundTrips) {
    Queue[] queues = new Queue[users.length];
    Arrays.setAll(queues, link -> tuned(link, rates, roundTrips));
    return queues;
  }

  private Queue tuned(int link, double[] rates, double[] roundTrips) {
    double capacity = network.capacity(link) * unit;
    Discipline discipline =
        Objects.requireNonNullElse(
            named(link), heeded(link) && !mixed(link) ? Discipline.REM : Discipline.DROPTAIL);
    double stated = queueing(link).buffer();
    if (!heeded(link)) {
      double buffer = Double.isNaN(stated) ? Queue.UNLIMITED : stated;
      return new Queue(discipline, new DropTail(), capacity, buffer, false);
    }
    double room = PACKETS_A_FLOW * Math.max(declaredUsers[link], 1);
    double buffer = Double.isNaN(stated) ? Math.max(pipes[link], room) : stated;
    Loop loop = Loop.at(capacity, users[link], sources, rates, roundTrips);
    QueueLaw law =
        switch (discipline) {
          case DROPTAIL -> new DropTail();
          case RED -> Red.tuned(buffer, users[link].length, loop);
          case REM -> Rem.tuned(buffer, pipes[link], loop);
        };
    return new Queue(discipline, law, capacity, buffer, true);
  }

  private Queueing queueing(int link) {
    return network.links().get(link).queueing();
  }

  private @Nullable Discipline named(int link) {
    return overrides.queue() != null ? overrides.queue() : queueing(link).discipline();
  }

  /** Adds a sentence for each assumption. */
  void note(Set<String> notes) {
    for (int link = 0; link < users.length; link++) {
      if (heeded(link) && named(link) == null) {
        notes.add(
            mixed(link)
                ? "assumed droptail where loss-based and delay-based flows meet and no queue is named"
                : "assumed rem where a link names no queue");
      }
      if (users[link].length > 0 && Double.isNaN(queueing(link).buffer())) {
        notes.add(
            heeded(link)
                ? "assumed a buffer of one bandwidth-delay product, or 5 packets a flow if that is more, where none is given"
                : "assumed an unlimited buffer for vegas and fast where none is given");
      }
    }
  }
}
