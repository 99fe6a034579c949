package org.numsim.tcp.packet;

/**
 * One transmission, and then its acknowledgement. As an event, it reaches the next link of its
 * path, or after the last link its sender. The sender uses it again once it is back or dropped.
 */
final class Packet extends Scheduler.Scheduled {
  final Sender sender;

  /** The path when it was sent. It stays on this one if its flow is rerouted. */
  PacketPath path;

  /** How many links it has crossed. */
  int hop;

  /** Every transmission has a new number, also one that repeats lost data. */
  long number;

  double sentAt;
  double queuedAt;
  boolean marked;

  /** The packets in flight when it was sent, itself included. */
  long flight;

  /** For a sample of the delivery rate: the packets acknowledged before this one was sent. */
  long earlierAcks;

  /** When the last of those was sent, and when it was acknowledged. */
  double earlierSentAt;

  double earlierAckedAt;

  Packet(Sender sender, PacketPath path) {
    this.sender = sender;
    this.path = path;
  }

  @Override
  void fire() {
    if (hop < path.links.length) {
      path.links[hop].arrive(this);
    } else {
      sender.acknowledge(this);
    }
  }
}
