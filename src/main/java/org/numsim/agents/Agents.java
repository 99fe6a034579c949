package org.numsim.agents;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.numsim.network.Network;
import org.numsim.network.Routes;

/**
 * One agent for each link and each flow of a network, wired along the flows' paths. No agent can
 * see the network or another agent. A round is one message each way for each hop of each flow.
 */
public final class Agents implements AgentSystem {
  private final FlowAgent[] flows;
  private final LinkAgent[] links;
  private final Channel channel;

  /**
   * How the flows behave.
   *
   * @param ceilings the most that each may ask for
   * @param rates where each starts; only laws that move step by step read it
   */
  public record Sources(RateLaw law, double[] ceilings, double[] rates) {
    /** Flows that solve their subproblems exactly in each round. */
    public static Sources responding(double[] ceilings) {
      return new Sources(RateLaw.BEST_RESPONSE, ceilings, new double[ceilings.length]);
    }
  }

  /** Creates the agents and lets the flows answer the first prices, which gives x(0). */
  public Agents(
      Network network, IntFunction<Pricing> pricing, Sources sources, Signalling signalling) {
    this(network, pricing, flow -> sources.law(), sources.ceilings(), sources.rates(), signalling);
  }

  /** The same, where each flow has a law of its own. */
  @API(status = API.Status.INTERNAL)
  public Agents(
      Network network,
      IntFunction<Pricing> pricing,
      IntFunction<RateLaw> laws,
      double[] ceilings,
      double[] rates,
      Signalling signalling) {
    if (network.multipath()) {
      throw new IllegalArgumentException("these agents take one path for each flow");
    }
    links = LinkAgent.all(network.capacities(), pricing);
    flows = new FlowAgent[network.flowCount()];
    Arrays.setAll(
        flows,
        flow ->
            new FlowAgent(network.subproblem(flow, ceilings[flow]), laws.apply(flow), rates[flow]));
    channel = Channel.over(wiring(network.routes()), signalling);
    channel.sendPrices(posted(), flows);
  }

  static Wiring wiring(Routes routes) {
    return new Wiring(
        routes.hops(),
        routes::path,
        routes::sumOverPaths,
        routes::sumOverLinks,
        routes::leastOverLinks);
  }

  @Override
  @API(status = API.Status.INTERNAL)
  public void setCapacities(double[] drawn) {
    LinkAgent.setCapacities(links, drawn);
  }

  /** Links hear the rates and move their prices; then flows hear the prices and answer. */
  @Override
  public void round() {
    channel.sendReports(flows, links);
    channel.sendPrices(posted(), flows);
  }

  /** The rates that the flows hold. */
  @Override
  public double[] rates() {
    double[] rates = new double[flows.length];
    for (int flow = 0; flow < rates.length; flow++) {
      rates[flow] = flows[flow].rate();
    }
    return rates;
  }

  /** The prices that the links have posted. */
  public double[] posted() {
    return read(Pricing::posted);
  }

  /** One number from each link's state. */
  @Override
  public double[] read(ToDoubleFunction<Pricing> field) {
    return LinkAgent.read(links, field);
  }
}
