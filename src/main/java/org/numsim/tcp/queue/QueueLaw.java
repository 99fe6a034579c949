package org.numsim.tcp.queue;

import java.util.List;
import org.apiguardian.api.API;

/**
 * How a link marks packets, from its queue and up to two numbers that it remembers. Every link also
 * drops what its buffer cannot hold.
 */
@API(status = API.Status.INTERNAL)
public interface QueueLaw {
  /**
   * A link at one moment, in packets and seconds.
   *
   * @param excess the load less the capacity
   * @param filling how fast the queue grows, which is the excess unless it is empty or full
   * @param memory the number that the law remembers, which is never taken below 0
   * @param timer a second such number, for a law that measures a time
   */
  record QueueState(double queue, double excess, double filling, double memory, double timer) {}

  /** The probability that a packet is marked, or dropped early. */
  double marks(QueueState now);

  /** How fast the memory changes. */
  default double drift(QueueState now) {
    return 0;
  }

  /** How fast the timer changes; −∞ resets it. */
  default double timerDrift(QueueState now) {
    return 0;
  }

  /**
   * The pairs of queue and marking probability at which a full link can rest. They lie on straight
   * pieces from (0, 0), and this gives the corners.
   */
  List<RestState> rests(double buffer);

  /**
   * A state in which a link can stay.
   *
   * @param loss the part of the load that overflows
   */
  record RestState(double queue, double marks, double loss) {
    public static final RestState EMPTY = new RestState(0, 0, 0);

    /** The corners for a law that holds its queue at a target, whatever the price. */
    static List<RestState> atTarget(double target, double buffer) {
      return target >= buffer
          ? List.of(new RestState(buffer, 0, 0))
          : List.of(
              new RestState(target, 0, 0),
              new RestState(target, 1, 0),
              new RestState(buffer, 1, 0));
    }

    public double price() {
      return marks + loss;
    }

    public RestState towards(RestState next, double part) {
      return new RestState(
          queue + part * (next.queue - queue),
          marks + part * (next.marks - marks),
          loss + part * (next.loss - loss));
    }
  }
}
