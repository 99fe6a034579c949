package org.numsim.tcp;

import java.util.List;

/**
 * How a link marks packets, from its queue and one number that it remembers. Every link also drops
 * what its buffer cannot hold.
 */
interface QueueLaw {
  /** The probability that a packet is marked. */
  double marks(double memory);

  /**
   * How fast the memory changes, which is never taken below 0.
   *
   * @param excess the load less the capacity
   */
  double drift(double memory, double queue, double excess);

  /** The queues and marks at which a full link can rest, as the corners of a line from (0, 0). */
  List<Rest> rests(double buffer);

  /**
   * A state in which a link can stay.
   *
   * @param loss the part of the load that overflows
   */
  record Rest(double queue, double marks, double loss) {
    static final Rest EMPTY = new Rest(0, 0, 0);

    double price() {
      return marks + loss;
    }

    Rest towards(Rest next, double part) {
      return new Rest(
          queue + part * (next.queue - queue),
          marks + part * (next.marks - marks),
          loss + part * (next.loss - loss));
    }
  }
}
