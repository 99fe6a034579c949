package org.numsim.tcp.queue;

import java.util.List;
import org.apiguardian.api.API;

/**
 * How a link marks packets, from its queue and one number that it remembers. Every link also drops
 * what its buffer cannot hold.
 */
@API(status = API.Status.INTERNAL)
public interface QueueLaw {
  /** The probability that a packet is marked. */
  double marks(double memory);

  /**
   * How fast the memory changes, which is never taken below 0.
   *
   * @param excess the load less the capacity
   */
  double drift(double memory, double queue, double excess);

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
