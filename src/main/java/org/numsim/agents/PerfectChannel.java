package org.numsim.agents;

/**
 * Delivers every message at once, so it stores none. Agents use only the totals of what they hear,
 * so it adds messages up where paths run together, which costs about one step for each flow, not
 * one for each hop.
 */
final class PerfectChannel implements Channel {
  private final Wiring wires;
  private final double[] hops;
  private final double[] rates;
  private final double[] sensitivities;
  private final double[] marginals;

  PerfectChannel(Wiring wires) {
    this.wires = wires;
    this.hops = wires.hops();
    this.rates = new double[hops.length];
    this.sensitivities = new double[hops.length];
    this.marginals = new double[hops.length];
  }

  @Override
  public void sendPrices(double[] posted, PathEndpoint[] flows) {
    double[] pathPrices = wires.alongPaths().apply(posted);
    for (int flow = 0; flow < flows.length; flow++) {
      flows[flow].act(pathPrices[flow], (int) hops[flow]);
    }
  }

  @Override
  public void sendReports(PathEndpoint[] flows, LinkAgent[] links) {
    for (int flow = 0; flow < flows.length; flow++) {

      rates[flow] = flows[flow].rate();
      sensitivities[flow] = flows[flow].sensitivity();
      marginals[flow] = flows[flow].marginal();
    }
    double[] loads = wires.atLinks().apply(rates);
    double[] curvatures = wires.atLinks().apply(sensitivities);
    double[] least = wires.leastAtLinks().apply(marginals);
    for (int link = 0; link < links.length; link++) {
      links[link].hear(new Report(loads[link], curvatures[link], least[link]));
      links[link].act(1);
    }
  }

  @Override
  public Channel rewired(Wiring changed, int[] oldNumbers) {
    return new PerfectChannel(changed);
  }
}
