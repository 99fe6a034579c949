package org.numsim.experiments;

import java.util.ArrayList;
import java.util.List;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.dual.Bound;
import org.numsim.dual.GradientRule;
import org.numsim.dual.Theorems;
import org.numsim.experiments.Experiment.Claim;
import org.numsim.experiments.Experiment.Figure;
import org.numsim.experiments.Experiment.Findings;

/** The gradient method's running and sliding averages on the three-flow example. */
final class AveragesExperiment {
  private AveragesExperiment() {}

  static Findings run() {
    History run = ThreeFlows.run(new GradientRule(1.0 / 363));
    ThreeFlows running = new ThreeFlows("running average, step 1/363", run.running());
    ThreeFlows sliding = new ThreeFlows("sliding average, step 1/363", run.sliding());
    List<Claim> claims = new ArrayList<>(running.runningClaims());
    claims.add(
        Claims.atMost(
            "sliding average: factor on t * |g| a round", 0.998, sliding.shrinkage(2000, 4000)));

    Theorems theorems = ThreeFlows.theorems(new double[3]);
    double step = theorems.safeStep();
    History safe = ThreeFlows.run(new GradientRule(step));
    // From prices of 0 the bound of Theorem 1 is 0, which has no ratio and no logarithm.
    List<Bound> onRunning =
        theorems.runningAverage(step).stream()
            .filter(bound -> bound.limit().applyAsDouble(1) > 0)
            .toList();
    double[] start = ThreeFlows.HIGH_START;
    History high =
        History.of(
            new GradientRule(step).start(ThreeFlows.PROGRAM, start), ThreeFlows.SLIDING_ROUNDS);
    List<Bound> onSliding = ThreeFlows.locallyQuadratic(start).slidingAverage(step);
    claims.addAll(Claims.eachBounded(onRunning, safe, safe.running()));
    claims.addAll(Claims.eachBounded(onSliding, high, high.sliding()));
    String title = "Errors under their bounds";
    Plot ofRunning =
        safe.plot(title, Axis.log("Round t"), onRunning, safe.running())
            .withNote("running average, guaranteed step 1/705.24");
    Plot ofSliding =
        high.plot(title, Axis.linear("Round t"), onSliding, high.sliding())
            .withNote("sliding average, step 1/705.24, from prices (1, 0, 0)");
    return new Findings(
        claims,
        List.of(
            new Figure("values", running.values()),
            new Figure("running", running.violations()),
            new Figure("sliding", sliding.decay()),
            new Figure("bounds", ofRunning),
            new Figure("sliding-bounds", ofSliding)));
  }
}
