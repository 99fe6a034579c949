package org.numsim.agents;

/** Carries messages between flows and the links on their paths, and says when each agent acts. */
interface Channel {
  /** Sends the links' posted prices to the flows, which answer. */
  void sendPrices(double[] posted, PathEndpoint[] flows);

  /** Sends the flows' reports to the links, which move their prices. */
  void sendReports(PathEndpoint[] flows, LinkAgent[] links);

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
