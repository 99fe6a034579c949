package org.numsim.agents;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.PathSet;
import org.numsim.network.Routes;
import org.numsim.network.Subproblem;

/**
 * One agent for each link and each flow of a network, wired along the flows' paths. No agent can
 * see the network or another agent. A round is one message each way for each hop of each flow.
 */
public final class Agents implements AgentSystem {
  private final FlowAgent[] flows;
  private final LinkAgent[] links;
  private final Channel channel;
  private final PathSet paths;
  private final Signalling signalling;
  private @Nullable Supplier<HeardReports> reports;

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
    this(
        network,
        pricing,
        flow -> sources.law(),
        sources.ceilings(),
        sources.rates(),
        signalling,
        null);
  }

  /** The same, where each flow has a law of its own, and messages may be under way already. */
  @API(status = API.Status.INTERNAL)
  public Agents(
      Network network,
      IntFunction<Pricing> pricing,
      IntFunction<RateLaw> laws,
      double[] ceilings,
      double[] rates,
      Signalling signalling,
      @Nullable MessagesUnderWay earlier) {
    if (network.multipath()) {
      throw new IllegalArgumentException("these agents take one path for each flow");
    }
    links = LinkAgent.all(network.capacities(), pricing);
    flows = new FlowAgent[network.flowCount()];
    Subproblem[] own = network.subproblems(ceilings);
    Arrays.setAll(flows, flow -> new FlowAgent(own[flow], laws.apply(flow), rates[flow]));
    channel = Channel.over(wiring(network.routes()), signalling);
    paths = network.paths();
    this.signalling = signalling;
    if (earlier == null) {
      channel.sendPrices(posted(), flows);
    } else {
      channel.resume(earlier, paths, posted(), flows);
    }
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
    reports = channel.sendReports(flows, links);
    channel.sendPrices(posted(), flows);
  }

  /** The rates that the flows hold. */
  @Override
  public double[] rates() {
    return sharedRates().clone();
  }

  @Override
  @API(status = API.Status.INTERNAL)
  public double[] sharedRates() {
    return channel.rates(flows);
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

  @Override
  @API(status = API.Status.INTERNAL)
  public @Nullable MessagesUnderWay messages(int[] flowNumbers) {
    return channel.messages(flowNumbers, paths, flows);
  }

  @Override
  @API(status = API.Status.INTERNAL)
  public Workings workings(String posted) {
    return new Workings(
        LinkWorkings.of(links, reports == null ? null : reports.get(), paths, signalling),
        flowWorkings(flows, channel.heardPrices(), signalling, posted));
  }

  private static IntFunction<Calculation> flowWorkings(
      FlowAgent[] flows, HeardPrices heard, Signalling signalling, String posted) {
    double[] prices = Arrays.stream(flows).mapToDouble(FlowAgent::answered).toArray();
    double[] rates = Arrays.stream(flows).mapToDouble(FlowAgent::rate).toArray();
    RateCalculation[] answers =
        Arrays.stream(flows).map(FlowAgent::lastAnswer).toArray(RateCalculation[]::new);
    return flow ->
        sheet -> {
          if (heard.skipped().test(flow)) {
            sheet.state(MessageSums.SKIPPED, BestResponse.NEW_RATE, rates[flow]);
            return;
          }
          int[] path = heard.links().apply(flow);
          MessageSums.remarkOnAge(sheet, signalling, "prices");
          MessageSums.writePrices(
              sheet,
              MessageSums.pathPrice(posted),
              posted,
              path,
              heard.prices().apply(flow),
              prices[flow]);
          answers[flow].writeTo(sheet.let("n", path.length), flows[flow].own(), rates[flow]);
        };
  }
}
