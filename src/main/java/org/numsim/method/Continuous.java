package org.numsim.method;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;
import org.numsim.tcp.Pace;
import org.numsim.tcp.TcpModel;

/**
 * The dynamics of a method that runs in seconds. They solve a problem of their own making, and have
 * more than prices to carry across a change.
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
   * Goes on in a new setup from all that it holds, and is itself left alone.
   *
   * @param flowNumbers for each of its flows, the number in the new network or −1
   */
  Continuous continued(Setup setup, int[] flowNumbers);
}
