package org.numsim.agents;

import org.numsim.network.Routes;

/**
 * Delivers every message at once, so it stores none. Agents use only the totals of what they hear,
 * so it adds messages up where paths run together, at about one step a flow and not one a hop.
 */
final class PerfectChannel implements Channel {
  private final Routes routes;
  private final double[] hops;
  private final double[] rates;
  private final double[] sensitivities;
  private final double[] marginals;

  PerfectChannel(Routes routes) {
    this.routes = routes;
    this.hops = routes.hops();
    this.rates = new double[hops.length];
    this.sensitivities = new double[hops.length];
    this.marginals = new double[hops.length];
  }

  @Override
  public void sendPrices(double[] posted, FlowAgent[] flows) {
    double[] pathPrices = routes.sumOverPaths(posted);
    for (int flow = 0; flow < flows.length; flow++) {
      flows[flow].act(pathPrices[flow], (int) hops[flow]);
    }
  }

  @Override
  public void sendReports(FlowAgent[] flows, LinkAgent[] links) {
    for (int flow = 0; flow < flows.length; flow++) {
      Report report = flows[flow].report();
      rates[flow] = report.rate();
      sensitivities[flow] = report.sensitivity();
      marginals[flow] = report.marginal();
    }
    double[] loads = routes.sumOverLinks(rates);
    double[] curvatures = routes.sumOverLinks(sensitivities);
    double[] least = routes.leastOverLinks(marginals);
    for (int link = 0; link < links.length; link++) {
      links[link].hear(new Report(loads[link], curvatures[link], least[link]));
      links[link].act(1);
    }
  }
}
