package org.numsim.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.numsim.dual.QueueRule;
import org.numsim.network.Figures;

/** Yu and Neely's drift-plus-penalty: each link keeps a virtual queue Q and charges Q / V. */
record DriftPlusPenaltyMethod() implements Method {
  static final Setting<Double> V =
      Setting.positive(
          "v",
          "For drift-plus-penalty, the weight V of utility against the queues; default: 1 / the safe step.");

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
  public List<Setting<?>> settings() {
    return Common.withSignalling(V);
  }

  @Override
  public Dynamics start(Setup setup) {
    double v = setup.settings().find(V).orElseGet(() -> 1 / RuleRun.safeStep(setup));
    return new Run(setup, v);
  }

  private static final class Run extends GradientRun {
    private final double v;

    Run(Setup setup, double v) {
      super(setup, new QueueRule(v), 1 / v);
      this.v = v;
    }

    @Override
    public State state() {
      State state = super.state();
      double[] queues =
          Arrays.stream(multipliers).mapToDouble(q -> ((QueueRule.Queue) q).backlog()).toArray();
      return new State(state.rates(), state.prices(), Map.of(Quantity.VIRTUAL_QUEUE, queues));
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
      return List.of(Map.entry(V.name(), v * Diagnosis.SMALLER_STEP));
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
