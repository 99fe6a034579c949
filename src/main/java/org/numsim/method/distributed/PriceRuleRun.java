package org.numsim.method.distributed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.numsim.agents.AgentSystem;
import org.numsim.agents.Signalling;
import org.numsim.dual.Bound;
import org.numsim.dual.Multiplier;
import org.numsim.dual.PriceRule;
import org.numsim.method.Average;
import org.numsim.method.Common;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.Setup;
import org.numsim.method.State;
import org.numsim.method.bounds.Guarantees;
import org.numsim.method.program.RateBox;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;

/** Link agents that all follow one price rule, and flows that answer within the papers' box. */
abstract class PriceRuleRun implements AgentRun {
  private static final int PROPOSALS = 5;

  final Network network;
  final Signalling signalling;
  final Average average;
  final RateBox box;
  final AgentSystem agents;
  final Multiplier[] multipliers;
  final double size;
  private final Guarantees guarantees;

  PriceRuleRun(Setup setup, PriceRule rule, double size) {
    this.size = size;
    network = setup.network();
    signalling = setup.settings().signalling();
    average = setup.settings().average();
    box = RateBox.of(network);
    double[] first = setup.pricesOr(() -> new double[network.linkCount()]);
    guarantees = new Guarantees(setup.settings(), box, rule, first);
    multipliers =
        Arrays.stream(first).mapToObj(price -> rule.start(price, 0)).toArray(Multiplier[]::new);
    agents =
        AgentRun.responding(
            setup, link -> new MultiplierPricing(rule, multipliers[link]), box.ceilings());
  }

  /** The papers' step, made smaller as far as late messages require. */
  static double safeStep(Setup setup) {
    return setup.settings().signalling().stableGain() * RateBox.of(setup.network()).safeStep();
  }

  /** The step that was given, or else the safe one. */
  static double step(Setup setup) {
    return setup.settings().find(Common.STEP).orElseGet(() -> safeStep(setup));
  }

  @Override
  public AgentSystem agents() {
    return agents;
  }

  @Override
  public Term term(State state) {
    return new Term(state.rates(), multipliers.length == 0 ? 1 : multipliers[0].weight());
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.ofEntries(setting(size));
  }

  /** A step in the terms in which the user gives it. */
  Map.Entry<String, Double> setting(double step) {
    return Map.entry(Common.STEP.name(), step);
  }

  @Override
  public final Optional<String> diagnosis(Optimum optimum) {
    return Optional.of(diagnose(optimum, false).cause()).filter(cause -> !cause.isEmpty());
  }

  /**
   * Half the stable limit is best near the optimum. Prices start far from it, where the flows react
   * more sharply, so ever smaller steps are proposed after that one.
   */
  @Override
  public MethodDiagnosis diagnose(Optimum optimum, boolean swinging) {
    double limit = stableLimit(optimum);
    List<Map.Entry<String, Double>> steps = stepsBelow(limit);
    if (size > limit) {
      return new MethodDiagnosis(tooLarge(limit), steps);
    }
    boolean farBelow = !swinging && size <= limit / 4 && Double.isFinite(limit);
    return new MethodDiagnosis(farBelow ? tooSmall(limit) : "", steps);
  }

  /** Half of this limit, and then ever smaller steps. */
  final List<Map.Entry<String, Double>> stepsBelow(double limit) {
    return DoubleStream.iterate((Double.isFinite(limit) ? limit : size) / 2, step -> step / 4)
        .limit(PROPOSALS)
        .mapToObj(this::setting)
        .toList();
  }

  String tooLarge(double limit) {
    return StableStep.exceeded(size, limit);
  }

  String tooSmall(double limit) {
    return StableStep.unused(size, limit);
  }

  /** The largest step at which the plain gradient method is stable near the optimum. */
  double stableLimit(Optimum optimum) {
    double[] equal = new double[network.linkCount()];
    Arrays.fill(equal, 1);
    return StableStep.limit(network, optimum, equal, signalling);
  }

  @Override
  public List<Bound> guarantees(Optimum optimum) {
    return guarantees.bounds(optimum);
  }

  @Override
  public List<String> missingGuarantees(Optimum optimum) {
    return guarantees.missing(optimum);
  }
}
