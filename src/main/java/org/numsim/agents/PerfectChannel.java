package org.numsim.agents;

import java.util.function.UnaryOperator;

/**
 * Delivers every message at once, so it stores none. Agents use only the totals of what they hear,
 * so it adds messages up where paths run together, which costs about one step for each flow, not
 * one for each hop.
 */
final class PerfectChannel implements Channel {
  /** Totals along each flow's path, and totals and minimums at each link. */
  record RouteSums(
      UnaryOperator<double[]> alongPaths,
      UnaryOperator<double[]> atLinks,
      UnaryOperator<double[]> leastAtLinks) {}

  private final RouteSums wires;
  private final double[] hops;
  private final double[] rates;
  private final double[] sensitivities;
  private final double[] marginals;

  PerfectChannel(RouteSums wires, double[] hops) {
    this.wires = wires;
    this.hops = hops;
    this.rates = new double[hops.length];
    this.sensitivities = new double[hops.length];
    this.marginals = new double[hops.length];
  }

  @Override
  public void sendPrices(double[] posted, FlowAgent[] flows) {
    double[] pathPrices = wires.alongPaths().apply(posted);
    for (int flow = 0; flow < flows.length; flow++) {
      flows[flow].act(pathPrices[flow], (int) hops[flow]);
    }
  }

  @Override
  public void sendReports(FlowAgent[] flows, LinkAgent[] links) {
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
}
