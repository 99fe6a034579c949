package org.numsim.agents;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.network.PathSet;

/** Carries messages between flows and the links on their paths, and says when each agent acts. */
interface Channel {
  /** Sends the links' posted prices to the flows, which answer. */
  void sendPrices(double[] posted, PathEndpoint[] flows);

  /**
   * Sends the flows' reports to the links, which move their prices.
   *
   * @return gives a copy of what the links heard, until the next call
   */
  Supplier<HeardReports> sendReports(PathEndpoint[] flows, LinkAgent[] links);

  /** The rates of flows that have one path each and have just answered. */
  default double[] rates(PathEndpoint[] flows) {
    return Arrays.stream(flows).mapToDouble(PathEndpoint::rate).toArray();
  }

  /** A copy of what the flows heard in the last round. */
  HeardPrices heardPrices();

  /** Takes the place of the first {@link #sendPrices} after a change. */
  default void resume(
      MessagesUnderWay earlier, PathSet paths, double[] posted, PathEndpoint[] flows) {
    sendPrices(posted, flows);
  }

  /** What {@link #resume} needs after a change; null if no message is under way. */
  default @Nullable MessagesUnderWay messages(
      int[] flowNumbers, PathSet paths, PathEndpoint[] flows) {
    return null;
  }

  /** Whether an agent acts in this round. Each call is for another agent. */
  default boolean awake() {
    return true;
  }

  /** Every link's price as the sources know it from a link-state protocol. */
  default double[] advertised(double[] posted) {
    return posted;
  }

  /**
   * The channel that goes on from this one over other paths.
   *
   * @param oldNumbers for each of those paths, its number in this channel, or −1 if it is new
   */
  Channel rewired(Wiring wires, int[] oldNumbers);

  /** The channel that suits this signalling. */
  static Channel over(Wiring wires, Signalling signalling) {
    return signalling.perfect()
        ? new PerfectChannel(wires)
        : new ImperfectChannel(wires, signalling);
  }
}
