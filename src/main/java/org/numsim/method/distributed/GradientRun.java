package org.numsim.method.distributed;

import java.util.Arrays;
import java.util.List;
import org.numsim.agents.AgentSystem;
import org.numsim.dual.PriceRule;
import org.numsim.method.Average;
import org.numsim.method.MethodDiagnosis;
import org.numsim.method.Setup;
import org.numsim.network.PathRates;
import org.numsim.optimum.Optimum;

/** A run of the dual gradient method, in its own terms or in those of drift-plus-penalty. */
class GradientRun extends PriceRuleRun {
  private long rounds;

  GradientRun(Setup setup, PriceRule rule, double size) {
    super(setup, rule, size);
  }

  @Override
  public void step() {
    super.step();
    rounds++;
  }

  @Override
  public boolean flaps() {
    return flaps(agents, rounds);
  }

  /** Whether some flow has changed its path in the last quarter of the rounds. */
  static boolean flaps(AgentSystem agents, long rounds) {
    return agents.roundsSinceSwitch() <= rounds / 4;
  }

  @Override
  public MethodDiagnosis diagnose(Optimum optimum, boolean swinging) {
    PathRates split = optimum.split();
    if (split != null && (flaps() || !network.mix().linear())) {
      return new MethodDiagnosis(
          flaps() ? flapping() : "", stepsBelow(largestUsefulStep(split)), flaps());
    }
    if (!network.mix().linear()) {
      return super.diagnose(optimum, swinging);
    }
    return new MethodDiagnosis(
        average == Average.NONE
            ? "At alpha 0 a flow sends all or nothing, so only the rates' average comes near the optimum."
            : "At alpha 0 the prices never come to rest, so the certificate stalls, though the rates' average comes near the optimum.",
        List.of());
  }

  private String flapping() {
    return "Each flow sends everything down its cheapest path, which makes that path more expensive, so traffic flaps between paths. "
        + (average == Average.NONE
            ? "Only its average comes near the optimum."
            : "Its average comes near the optimum, but the prices never come to rest, so the certificate stalls.");
  }

  /**
   * No step is stable where traffic flaps. This one would be if the flows kept the optimal split:
   * it is 1 over the largest row sum of the dual's Hessian.
   */
  private double largestUsefulStep(PathRates optimal) {
    double[] totals = optimal.totals();
    double[] perUnit = new double[totals.length];
    Arrays.setAll(
        perUnit,
        flow -> totals[flow] > 0 ? network.utility(flow).slope(totals[flow]) / totals[flow] : 0);
    double[] slopes = optimal.paths().spread(perUnit);
    double[] hops = optimal.paths().routes().hops();
    Arrays.setAll(slopes, path -> slopes[path] * optimal.rates()[path] * hops[path]);
    double curvature = Arrays.stream(optimal.paths().routes().sumOverLinks(slopes)).max().orElse(0);
    return network.mix().linear() ? size : signalling.stableGain() / curvature;
  }
}
