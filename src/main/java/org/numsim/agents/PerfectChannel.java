package org.numsim.agents;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Delivers every message at once, so it stores none. Agents use only the totals of what they hear,
 * so it adds messages up where paths run together, which costs about one step for each flow, not
 * one for each hop.
 */
final class PerfectChannel implements Channel {
  private final Wiring wires;
  private final double[] hops;

  // The reports that the links will hear next. They are taken while each flow is in the cache.
  private double[] rates;
  private double[] sensitivities;
  private final double[] marginals;

  /** The sensitivities that they heard last. */
  private double[] heardSensitivities;

  private double[] lastPosted = {};

  PerfectChannel(Wiring wires) {
    this.wires = wires;
    this.hops = wires.hops();
    this.rates = new double[hops.length];
    this.sensitivities = new double[hops.length];
    this.heardSensitivities = new double[hops.length];
    this.marginals = new double[hops.length];
  }

  @Override
  public void sendPrices(double[] posted, PathEndpoint[] flows) {
    lastPosted = posted;
    // Each path's price is then replaced by its rate.
    rates = wires.alongPaths().apply(posted);
    for (int flow = 0; flow < flows.length; flow++) {
      flows[flow].act(rates[flow], (int) hops[flow]);
      takeReport(flows, flow);
    }
  }

  private void takeReport(PathEndpoint[] flows, int flow) {
    rates[flow] = flows[flow].rate();
    sensitivities[flow] = flows[flow].sensitivity();
    marginals[flow] = flows[flow].marginal();
  }

  @Override
  public double[] rates(PathEndpoint[] flows) {
    return rates;
  }

  @Override
  public Supplier<HeardReports> sendReports(PathEndpoint[] flows, LinkAgent[] links) {
    // The flow of a passive end acts after it has heard all its paths' prices.
    for (int flow = 0; flow < flows.length && flows[flow].passive(); flow++) {
      takeReport(flows, flow);
    }
    double[] loads = wires.atLinks().apply(rates);
    double[] curvatures = wires.atLinks().apply(sensitivities);
    double[] least = wires.leastAtLinks().apply(marginals);
    for (int link = 0; link < links.length; link++) {
      links[link].hear(new Report(loads[link], curvatures[link], least[link]));
      links[link].act(1);
    }
    double[] heardRates = rates;
    double[] spare = heardSensitivities;
    heardSensitivities = sensitivities;
    sensitivities = spare;
    return () -> heard(wires, links.length, heardRates.clone(), heardSensitivities.clone());
  }

  private static HeardReports heard(
      Wiring wires, int links, double[] rates, double[] sensitivities) {
    return link -> {
      double[] marked = new double[links];
      marked[link] = 1;
      double[] crossings = wires.alongPaths().apply(marked);
      SortedMap<Integer, Report> reports = new TreeMap<>();
      for (int path = 0; path < crossings.length; path++) {
        if (crossings[path] > 0) {
          reports.put(
              path,
              new Report(
                  crossings[path] * rates[path],
                  crossings[path] * sensitivities[path],
                  Double.NaN));
        }
      }
      return reports;
    };
  }

  @Override
  public HeardPrices heardPrices() {
    double[] posted = lastPosted;
    IntFunction<int[]> links = wires.path();
    return new HeardPrices(
        links,
        path -> Arrays.stream(links.apply(path)).mapToDouble(link -> posted[link]).toArray(),
        path -> false);
  }

  @Override
  public Channel rewired(Wiring changed, int[] oldNumbers) {
    return new PerfectChannel(changed);
  }
}
