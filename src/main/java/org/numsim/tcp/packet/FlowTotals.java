package org.numsim.tcp.packet;

/**
 * One subflow's part of {@link PacketCounters}. It is kept when the flow leaves and joins again.
 */
final class FlowTotals {
  final TimeIntegral window = new TimeIntegral();
  final TimeIntegral roundTrip = new TimeIntegral();
  long sent;
  long delivered;
  long lost;
  long cuts;
}
