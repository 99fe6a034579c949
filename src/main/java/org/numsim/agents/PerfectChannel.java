package org.numsim.agents;

/** Delivers every message at once, so it stores none. */
record PerfectChannel(int[][] paths) implements Channel {
  @Override
  public void sendPrices(double[] posted, FlowAgent[] flows) {
    for (int flow = 0; flow < flows.length; flow++) {
      FlowAgent agent = flows[flow];
      for (int link : paths[flow]) {
        agent.hear(posted[link]);
      }
      agent.act();
    }
  }

  @Override
  public void sendReports(FlowAgent[] flows, LinkAgent[] links) {
    for (int flow = 0; flow < flows.length; flow++) {
      Report report = flows[flow].report();
      for (int link : paths[flow]) {
        links[link].hear(report);
      }
    }
    for (LinkAgent link : links) {
      link.act(1);
    }
  }
}
