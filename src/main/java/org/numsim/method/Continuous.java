package org.numsim.method;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;
import org.numsim.tcp.Pace;
import org.numsim.tcp.TcpModel;

/**
 * The dynamics of a method that runs in seconds. Their protocols, not the scenario, determine the
 * utilities of the problem that they solve. When the network changes, they keep their windows and
 * queues as well as their prices.
 */
public interface Continuous extends Dynamics {
  /** Takes one round, but ends it at {@code limit} if that comes first. */
  void step(double limit);

  @Override
  default void step() {
    step(Double.POSITIVE_INFINITY);
  }

  /** The seconds since the run began. */
  double time();

  /** The sources and queues. */
  TcpModel model();

  /** The run's time scales. */
  Pace pace();

  /** The time at which a run ends, unless its settings give a number of rounds. */
  @API(status = API.Status.INTERNAL)
  default double endTime() {
    return time() + pace().patience();
  }

  /** What the simulation assumes where the scenario is silent, one clause each. */
  @API(status = API.Status.INTERNAL)
  default List<String> assumptions() {
    return model().assumptions();
  }

  /**
   * Whether it fluctuates at random for ever, as packets do. Then a run lasts until its end time,
   * and is judged by {@link #mean()} alone.
   */
  @API(status = API.Status.INTERNAL)
  default boolean fluctuates() {
    return false;
  }

  /** The problem that it solves, if any. It is the same object until the problem changes. */
  Optional<Network> implied();

  /** The time averages over the later part of the time since it started or was continued. */
  State mean();

  /**
   * Why it has not come to rest, and what to try.
   *
   * @param optimum that of the implied problem
   */
  String advice(boolean cycling, @Nullable Optimum optimum);

  /**
   * A copy that goes on from the present state in a new setup. This object does not change.
   *
   * @param flowNumbers for each of its flows, the number in the new network or −1
   */
  Continuous continued(Setup setup, int[] flowNumbers);
}
