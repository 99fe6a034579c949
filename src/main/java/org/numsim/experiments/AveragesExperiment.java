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
import org.numsim.optimum.Spectrum;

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

    // The paper's step rests on a modulus of 2/121. The theorems need the true one, 1/121.
    double lipschitz = Math.sqrt(Spectrum.squaredNorm(ThreeFlows.NETWORK));
    double[] optimalPrices = {0.5, 0, 0.125};
    Theorems theorems =
        new Theorems(ThreeFlows.PROGRAM, 1.0 / 121, lipschitz, optimalPrices, new double[3]);
    History safe = ThreeFlows.run(new GradientRule(theorems.safeStep()));
    // From prices of 0 the bound of Theorem 1 is 0, which has no ratio and no logarithm.
    List<Bound> bounds =
        theorems.runningAverage(theorems.safeStep()).stream()
            .filter(bound -> bound.limit().applyAsDouble(1) > 0)
            .toList();
    List<double[]> averages = safe.running();
    bounds.forEach(
        bound -> claims.add(Claims.bounded(bound.theorem(), List.of(bound), safe, averages)));
    Plot plot =
        safe.plot(
                "Errors under their bounds",
                Axis.log("Round t"),
                Axis.log("Error").between(1e-6, Double.NaN),
                bounds,
                averages)
            .withNote("running average, guaranteed step 1/705.24");
    return new Findings(
        claims,
        List.of(
            new Figure("values", running.values()),
            new Figure("running", running.violations()),
            new Figure("sliding", sliding.decay()),
            new Figure("bounds", plot)));
  }
}
