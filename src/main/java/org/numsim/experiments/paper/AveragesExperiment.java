package org.numsim.experiments.paper;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.dual.Bound;
import org.numsim.dual.GradientRule;
import org.numsim.dual.Theorems;
import org.numsim.experiments.Experiment.Claim;
import org.numsim.experiments.Experiment.Figure;
import org.numsim.experiments.Experiment.Findings;
import org.numsim.experiments.measure.Claims;
import org.numsim.experiments.measure.IterateHistory;

/** The gradient method's running and sliding averages on the three-flow example. */
@API(status = API.Status.INTERNAL)
public final class AveragesExperiment {
  private AveragesExperiment() {}

  public static Findings run() {
    IterateHistory run = ThreeFlowExample.run(new GradientRule(1.0 / 363));
    ThreeFlowExample running = new ThreeFlowExample("running average, step 1/363", run.running());
    ThreeFlowExample sliding = new ThreeFlowExample("sliding average, step 1/363", run.sliding());
    List<Claim> claims = new ArrayList<>(running.runningClaims());
    claims.add(
        Claims.atMost(
            "sliding average: decay of t * |g| per round", 0.998, sliding.shrinkage(2000, 4000)));

    Theorems theorems = ThreeFlowExample.theorems(new double[3]);
    double step = theorems.safeStep();
    IterateHistory safe = ThreeFlowExample.run(new GradientRule(step));
    // When prices start at 0, the bound of Theorem 1 is 0. We can neither divide by it nor
    // draw it on a logarithmic axis.
    List<Bound> onRunning =
        theorems.runningAverage(step).stream()
            .filter(bound -> bound.limit().applyAsDouble(1) > 0)
            .toList();
    double[] start = ThreeFlowExample.HIGH_START;
    IterateHistory high =
        IterateHistory.of(
            new GradientRule(step).start(ThreeFlowExample.PROGRAM, start),
            ThreeFlowExample.SLIDING_ROUNDS);
    List<Bound> onSliding = ThreeFlowExample.locallyQuadratic(start).slidingAverage(step);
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
