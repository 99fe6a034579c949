package org.numsim.method.distributed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.AgentSystem;
import org.numsim.agents.Agents;
import org.numsim.agents.BestResponse;
import org.numsim.agents.Equation;
import org.numsim.agents.MessageSums;
import org.numsim.agents.MessagesUnderWay;
import org.numsim.agents.MultipathAgents;
import org.numsim.agents.Pricing;
import org.numsim.agents.RateLaw;
import org.numsim.agents.SplitLaw;
import org.numsim.agents.Workings;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.network.Network;
import org.numsim.network.PathRates;

/** A run of link agents and flow agents. Their messages outlast a change. */
interface AgentRun extends Dynamics {
  /**
   * What agents hand on at a change.
   *
   * @param own whatever else their method keeps
   */
  record AgentMemory(@Nullable MessagesUnderWay messages, @Nullable Memory own) implements Memory {}

  AgentSystem agents();

  /** The messages from before a change, unless the run starts again from its first prices. */
  static @Nullable MessagesUnderWay underWay(Setup setup) {
    return setup.carried() != null && setup.memory() instanceof AgentMemory kept
        ? kept.messages
        : null;
  }

  /** These links, and flows that have one path each. */
  static Agents onePathEach(
      Setup setup,
      IntFunction<Pricing> pricing,
      IntFunction<RateLaw> laws,
      double[] ceilings,
      double[] rates) {
    return new Agents(
        setup.network(),
        pricing,
        laws,
        ceilings,
        rates,
        setup.settings().signalling(),
        underWay(setup));
  }

  /** These links, and flows that may have several paths. */
  static MultipathAgents splitting(
      Setup setup, IntFunction<Pricing> pricing, SplitLaw law, double[] ceilings) {
    return new MultipathAgents(
        setup.network(),
        pricing,
        law,
        ceilings,
        setup.firstSplit(),
        setup.settings().signalling(),
        underWay(setup));
  }

  /** These links, and flows that send their best rates down their cheapest paths. */
  static AgentSystem responding(Setup setup, IntFunction<Pricing> pricing, double[] ceilings) {
    return setup.network().multipath()
        ? splitting(setup, pricing, SplitLaw.cheapestPath(), ceilings)
        : onePathEach(
            setup, pricing, flow -> BestResponse.PLAIN, ceilings, new double[ceilings.length]);
  }

  /** A whole round of {@link #responding} agents, given the links' rule. */
  static List<Equation> round(List<Equation> linkRule, String posted, Network network) {
    List<Equation> all = new ArrayList<>(List.of(MessageSums.LOAD));
    all.addAll(linkRule);
    if (network.multipath()) {
      all.add(MessageSums.PATH_PRICES);
      all.addAll(SplitLaw.cheapestPath().equations());
    } else {
      all.add(MessageSums.pathPrice(posted));
    }
    all.add(bestResponse(network));
    return all;
  }

  /** The rule of flows that send their best rates. */
  static Equation bestResponse(Network network) {
    return BestResponse.equation(
        IntStream.range(0, network.flowCount()).mapToObj(network::utility));
  }

  @Override
  default void setCapacities(double[] drawn) {
    agents().setCapacities(drawn);
  }

  @Override
  default void step() {
    agents().round();
  }

  @Override
  default State state() {
    PathRates split = agents().split();
    return new State(
        split == null ? agents().sharedRates() : split.totals(),
        agents().read(Pricing::price),
        Map.of(),
        split);
  }

  @Override
  default Memory memory(int[] flowNumbers) {
    return new AgentMemory(agents().messages(flowNumbers), null);
  }

  @Override
  default @Nullable Workings workings() {
    return agents().workings("λ");
  }

  @Override
  default String gentler() {
    return parameters().containsKey(Common.STEP.name())
        ? Dynamics.super.gentler()
        : "A rule that moves less in each round";
  }
}
