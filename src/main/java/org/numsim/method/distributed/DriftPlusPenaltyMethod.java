package org.numsim.method.distributed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.numsim.agents.Equation;
import org.numsim.dual.QueueRule;
import org.numsim.method.Common;
import org.numsim.method.Dynamics;
import org.numsim.method.Method;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.Quantity;
import org.numsim.method.Setting;
import org.numsim.method.Settings;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.network.Figures;
import org.numsim.network.Network;

/** Yu and Neely's drift-plus-penalty: each link keeps a virtual queue Q and charges Q / V. */
@API(status = API.Status.INTERNAL)
public record DriftPlusPenaltyMethod() implements Method {
  static final Setting<Double> V =
      Setting.positive(
          "v",
          "For drift-plus-penalty and backpressure, the weight V of utility against the queues; default: chosen for the network.");

  @Override
  public String name() {
    return "drift-plus-penalty";
  }

  @Override
  public String summary() {
    return "Links keep virtual queues and charge their length over V.";
  }

  @Override
  public Optional<String> ruleInWords() {
    return Optional.of("add load − capacity to Q, and charge Q / V");
  }

  @Override
  public boolean choosesPaths() {
    return true;
  }

  @Override
  public List<Equation> equations(Settings settings, Network network) {
    return AgentRun.round(MultiplierPricing.equations(new QueueRule(1)), "λ", network);
  }

  @Override
  public boolean seesDraws() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return Common.withSignalling(V);
  }

  @Override
  public Dynamics start(Setup setup) {
    double v = setup.settings().find(V).orElseGet(() -> 1 / PriceRuleRun.safeStep(setup));
    return new VirtualQueueRun(setup, v);
  }

  private static final class VirtualQueueRun extends GradientRun {
    private final double v;

    VirtualQueueRun(Setup setup, double v) {
      super(setup, new QueueRule(v), 1 / v);
      this.v = v;
    }

    @Override
    public State state() {
      State state = super.state();
      double[] queues =
          Arrays.stream(multipliers).mapToDouble(q -> ((QueueRule.Queue) q).backlog()).toArray();
      return new State(
          state.rates(), state.prices(), Map.of(Quantity.VIRTUAL_QUEUE, queues), state.split());
    }

    @Override
    public Optional<Queues> queues(State state) {
      return Optional.of(new Queues(v * Arrays.stream(state.prices()).sum(), state.rates()));
    }

    @Override
    public Map<String, Double> parameters() {
      return Map.of(V.name(), v);
    }

    @Override
    Map.Entry<String, Double> setting(double step) {
      return Map.entry(V.name(), 1 / step);
    }

    @Override
    public List<Map.Entry<String, Double>> smallerStep() {
      return List.of(Map.entry(V.name(), v * MethodDiagnosis.SMALLER_STEP));
    }

    @Override
    public String gentler() {
      return "A larger --v";
    }

    @Override
    String tooLarge(double limit) {
      return "V = %s is below the least stable value of about %s."
          .formatted(Figures.brief(v), Figures.rounded(1 / limit, 3));
    }

    @Override
    String tooSmall(double limit) {
      return "V = %s is far above the least stable value of about %s."
          .formatted(Figures.brief(v), Figures.rounded(1 / limit, 3));
    }
  }
}
