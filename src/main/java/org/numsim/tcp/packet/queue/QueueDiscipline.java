package org.numsim.tcp.packet.queue;

import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.numsim.network.LawValues;
import org.numsim.tcp.queue.LinkQueue;

/**
 * The part of a link that chooses packets to drop or mark before its buffer is full. Each link has
 * its own. A queue counts the packets waiting, without the one being sent. Every call is O(1).
 */
@API(status = API.Status.INTERNAL)
public interface QueueDiscipline {
  /** A new one, which must be configured before it is used. */
  static QueueDiscipline of(LinkQueue link, RandomGenerator random) {
    return switch (link.discipline()) {
      case DROPTAIL -> new DropTailQueue();
      case RED -> new RedQueue(link.values(), link.capacity(), random);
      case REM -> new RemQueue(link.values(), link.capacity(), random);
      case STEP -> new StepQueue();
      case CODEL -> new CodelQueue();
      case PIE -> new PieQueue(link.values(), link.capacity(), random);
    };
  }

  /** Takes new parameters and a capacity in packets a second, and keeps what it has learnt. */
  void configure(LawValues values, double capacity);

  /** Whether a chosen packet is marked; if not, it is dropped. */
  boolean marks();

  /**
   * Whether it chooses a packet that arrives at this queue.
   *
   * @param idlePackets how many packets the link could have sent while idle since the last arrival
   */
  default boolean onArrival(int queue, double idlePackets) {
    return false;
  }

  /** Whether it chooses the packet that is next to be sent, and leaves this queue behind it. */
  default boolean onDequeue(double now, double waited, int queue) {
    return false;
  }

  /** The seconds between calls of {@link #update}; infinite if it needs none. */
  default double interval() {
    return Double.POSITIVE_INFINITY;
  }

  /** Updates its probability. */
  default void update(int queue) {}
}
