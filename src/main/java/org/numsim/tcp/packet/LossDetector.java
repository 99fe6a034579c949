package org.numsim.tcp.packet;

/**
 * Numbers a sender's packets, and finds a packet lost once three later ones are acknowledged (RFC
 * 6675). Packets on one path keep their order, so the last three acknowledged numbers say all that
 * a full scoreboard would. A packet that is overtaken after a change of route counts as lost.
 */
final class LossDetector {
  private long next;
  private long third = -3;
  private long second = -2;
  private long latest = -1;

  /** The number of the next packet. */
  long next() {
    return next;
  }

  long send() {
    return next++;
  }

  /** The packets that are neither acknowledged nor found lost. */
  long flight() {
    return next - third - 3;
  }

  /** Whether the sender still waits for this packet. */
  boolean awaits(long number) {
    return number > latest;
  }

  /** Takes in an awaited packet, and returns how many packets this shows to be lost. */
  long acknowledge(long number) {
    long lost = second - third - 1;
    third = second;
    second = latest;
    latest = number;
    return lost;
  }

  /** The highest number among the packets that the last acknowledgement showed to be lost. */
  long lastLost() {
    return third - 1;
  }

  /** Counts every packet in flight as lost. */
  void timeOut() {
    third = next - 3;
    second = next - 2;
    latest = next - 1;
  }
}
