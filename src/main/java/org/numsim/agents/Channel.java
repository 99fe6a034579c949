package org.numsim.agents;

/** Carries messages between flows and the links on their paths, and says when each agent acts. */
interface Channel {
  /** Sends the links' posted prices to the flows, which answer. */
  void sendPrices(double[] posted, FlowAgent[] flows);

  /** Sends the flows' reports to the links, which move their prices. */
  void sendReports(FlowAgent[] flows, LinkAgent[] links);
}
