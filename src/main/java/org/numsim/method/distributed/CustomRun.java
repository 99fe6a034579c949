package org.numsim.method.distributed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.numsim.agents.AgentSystem;
import org.numsim.agents.Workings;
import org.numsim.method.Common;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.distributed.FormulaPricing.LinkHistory;
import org.numsim.method.distributed.UserRule.RuleFault;
import org.numsim.method.program.RateBox;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;

/** The agents of {@link CustomMethod} at work. */
final class CustomRun implements AgentRun {
  /**
   * What lets {@code t}, {@code previous} and {@code backlog} go on after an event.
   *
   * @param flowUpdates by the numbers that the flows have after the event
   */
  private record RuleMemory(long round, List<LinkHistory> links, Map<Integer, Long> flowUpdates)
      implements Memory {}

  private static final RuleMemory NOTHING = new RuleMemory(0, List.of(), Map.of());

  private final Network network;
  private final double step;
  private final FormulaPricing[] links;

  /** Empty without a rate rule. */
  private final FormulaRateLaw[] flows;

  private final AgentSystem agents;
  private final long firstRound;
  private long round;
  private State state;
  private boolean atRest;
  private @Nullable String fault;

  /** {@code step} is NaN if no formula uses it. */
  CustomRun(Setup setup, UserRule priceRule, @Nullable UserRule rateRule, double step) {
    this.step = step;
    network = setup.network();
    State carried = setup.carried();
    RuleMemory earlier =
        setup.memory() instanceof AgentMemory all && all.own() instanceof RuleMemory kept
            ? kept
            : NOTHING;
    firstRound = earlier.round;
    round = firstRound;
    RuleMemory memory = carried == null ? NOTHING : earlier;
    links = links(setup, priceRule, step, memory);
    flows = rateRule == null ? new FormulaRateLaw[0] : flows(network, rateRule, step, memory);
    double[] ceilings = RateBox.of(network).ceilings();
    agents =
        rateRule == null
            ? AgentRun.responding(setup, link -> links[link], ceilings)
            : AgentRun.onePathEach(
                setup,
                link -> links[link],
                flow -> flows[flow],
                ceilings,
                carried == null ? new double[ceilings.length] : carried.rates());
    state = AgentRun.super.state();
  }

  private static FormulaPricing[] links(
      Setup setup, UserRule rule, double step, RuleMemory memory) {
    Network network = setup.network();
    double[] prices = setup.pricesOr(() -> new double[network.linkCount()]);
    double[] users = network.paths().routes().users();
    FormulaPricing[] links = new FormulaPricing[prices.length];
    for (int l = 0; l < links.length; l++) {
      int link = l;
      // A link that has lost its flows has dropped its price, and so starts afresh.
      LinkHistory kept =
          memory.links.isEmpty() ? new LinkHistory(prices[link], 0, 0) : memory.links.get(link);
      LinkHistory history =
          users[link] > 0 ? kept : new LinkHistory(prices[link], 0, kept.updates());
      links[link] =
          new FormulaPricing(
              rule,
              step,
              () -> "link " + network.topology().linkLabel(link),
              users[link],
              prices[link],
              history);
    }
    return links;
  }

  private static FormulaRateLaw[] flows(
      Network network, UserRule rule, double step, RuleMemory memory) {
    FormulaRateLaw[] flows = new FormulaRateLaw[network.flowCount()];
    Arrays.setAll(
        flows,
        flow ->
            new FormulaRateLaw(
                rule,
                step,
                () -> "flow " + network.flowLabel(flow),
                memory.flowUpdates.getOrDefault(flow, FormulaRateLaw.NEW)));
    return flows;
  }

  /** After a fault, the state stays that of the last whole round. */
  @Override
  public void step() {
    if (fault != null) {
      return;
    }
    round++;
    try {
      agents.round();
    } catch (RuleFault e) {
      fault = "In round " + round + ", " + e.getMessage();
      return;
    }
    State next = AgentRun.super.state();
    atRest =
        Arrays.equals(next.prices(), state.prices()) && Arrays.equals(next.rates(), state.rates());
    state = next;
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  @Override
  public Memory memory(int[] flowNumbers) {
    List<LinkHistory> histories = Arrays.stream(links).map(FormulaPricing::history).toList();
    Map<Integer, Long> flowUpdates = new HashMap<>();
    for (int flow = 0; flow < flows.length; flow++) {
      flowUpdates.put(flowNumbers[flow], flows[flow].updates());
    }
    return new AgentMemory(
        agents.messages(flowNumbers), new RuleMemory(round, histories, flowUpdates));
  }

  /** A fault leaves the agents in the middle of a round. */
  @Override
  public @Nullable Workings workings() {
    return fault == null ? AgentRun.super.workings() : null;
  }

  @Override
  public AgentSystem agents() {
    return agents;
  }

  @Override
  public boolean flaps() {
    return GradientRun.flaps(agents, round - firstRound);
  }

  @Override
  public Map<String, Double> parameters() {
    return Double.isNaN(step) ? Map.of() : Map.of(Common.STEP.name(), step);
  }

  @Override
  public Optional<String> diagnosis(Optimum optimum) {
    return Optional.of(diagnose(optimum, false).cause()).filter(cause -> !cause.isEmpty());
  }

  /** No theory covers an unknown rule, so this says only what was seen, and proposes widely. */
  @Override
  public MethodDiagnosis diagnose(Optimum optimum, boolean swinging) {
    if (atRest && Arrays.stream(state.prices()).allMatch(price -> price == 0)) {
      double typical = Arrays.stream(optimum.prices()).filter(p -> p > 0).average().orElse(1);
      return new MethodDiagnosis(
          "Every price is 0, and your rule leaves it there.",
          List.of(Map.entry(Common.START_PRICE.name(), typical)));
    }
    DoubleStream factors =
        swinging
            ? DoubleStream.of(1 / 2.0, 1 / 8.0, 1 / 32.0, 1 / 256.0)
            : DoubleStream.of(4, 32, 1 / 4.0, 256, 1 / 32.0);
    return new MethodDiagnosis(
        cause(swinging),
        Double.isNaN(step)
            ? List.of()
            : factors.mapToObj(factor -> Map.entry(Common.STEP.name(), factor * step)).toList(),
        flaps());
  }

  private String cause(boolean swinging) {
    if (flaps()) {
      return "Each flow sends everything down its cheapest path, so traffic flaps between paths.";
    }
    if (swinging) {
      return Double.isNaN(step)
          ? "Your rule may move too far in one round. If you scale its change by step, numsim can look for a size that works."
          : "";
    }
    return atRest ? "Your rule has come to rest at rates and prices that are not optimal." : "";
  }
}
