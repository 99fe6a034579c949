package org.numsim.tcp.packet;

import java.util.Arrays;

/** The links that a flow crosses, and the propagation delay after each of them. */
final class PacketPath {
  final PacketLink[] links;

  /** The last delay includes the way back, which has no queue and no loss. */
  final double[] delays;

  private final double propagation;

  /**
   * Spreads a round trip over a path. The way back takes what the links' own delays leave of it.
   *
   * @param stated the links' own delays, NaN if not stated; scaled down if they are too long
   */
  PacketPath(PacketLink[] links, double[] stated, double propagation) {
    double[] known = Arrays.stream(stated).map(delay -> Double.isNaN(delay) ? 0 : delay).toArray();
    double forward = Arrays.stream(known).sum();
    double scale = forward > propagation ? propagation / forward : 1;
    this.links = links;
    this.propagation = propagation;
    this.delays = Arrays.stream(known).map(delay -> delay * scale).toArray();
    delays[links.length - 1] += Math.max(0, propagation - forward);
  }

  boolean sameAs(PacketPath other) {
    return Arrays.equals(links, other.links) && Arrays.equals(delays, other.delays);
  }

  /** The round trip with empty queues: propagation, and the time to send on each link. */
  double baseRoundTrip() {
    return propagation + Arrays.stream(links).mapToDouble(PacketLink::packetTime).sum();
  }

  /** The round trip with the queues as they are now. */
  double roundTrip() {
    return baseRoundTrip() + Arrays.stream(links).mapToDouble(PacketLink::queueingDelay).sum();
  }

  /** The time to send a packet on the slowest link. */
  double packetTime() {
    return Arrays.stream(links).mapToDouble(PacketLink::packetTime).max().orElse(0);
  }
}
