package org.numsim.experiments.paper;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.dual.Bound;
import org.numsim.dual.GradientRule;
import org.numsim.dual.QueueRule;
import org.numsim.experiments.Experiment.Claim;
import org.numsim.experiments.Experiment.Figure;
import org.numsim.experiments.Experiment.Findings;
import org.numsim.experiments.measure.Claims;
import org.numsim.experiments.measure.IterateHistory;
import org.numsim.experiments.measure.StepValues;

/** Drift-plus-penalty on the three-flow example, with running and with shifted averages. */
@API(status = API.Status.INTERNAL)
public final class DriftPlusPenaltyExperiment {
  /** Enough rounds for Theorems 4 and 5, which apply only after many rounds. */
  private static final int BOUND_ROUNDS = 50_000;

  private DriftPlusPenaltyExperiment() {}

  public static Findings run() {
    IterateHistory queues = ThreeFlowExample.run(new QueueRule(363));
    ThreeFlowExample running = new ThreeFlowExample("running average, V = 363", queues.running());
    ThreeFlowExample shifted =
        new ThreeFlowExample(
            "shifted average, V = 422", ThreeFlowExample.run(new QueueRule(422)).sliding());
    List<double[]> queueRates = queues.iterates();
    List<double[]> gradientRates = ThreeFlowExample.run(new GradientRule(1.0 / 363)).iterates();
    StepValues apart =
        StepValues.of(
            ThreeFlowExample.ROUNDS,
            t -> MathArrays.distance(queueRates.get(t), gradientRates.get(t)));
    double early = shifted.shrinkage(2000, 4000);

    List<Claim> claims = new ArrayList<>(running.runningClaims());
    claims.add(
        Claims.near(
            "distance from gradient's rates at step 1/V",
            0,
            1e-10,
            apart.largest(0, apart.last())));
    claims.add(
        Claims.near(
            "shifted average: last f (misprinted -7.5253)",
            -7.7253,
            5e-5,
            shifted.objective().at(ThreeFlowExample.ROUNDS)));
    claims.add(Claims.below("shifted average: decay of t * |g| per round", 1, early));
    // A power law would give about 0.6, since its factor tends to 1.
    claims.add(
        Claims.near(
            "shifted average: late / early decay rate",
            1,
            0.05,
            Math.log(shifted.shrinkage(4000, 6000)) / Math.log(early)));
    // Lemma 9 gives gamma as ‖A‖_F² divided by the paper's own modulus. A has a 1 for each
    // hop.
    double gamma = StatUtils.sum(ThreeFlowExample.NETWORK.routes().hops()) / (2.0 / 121);
    claims.add(Claims.near("gamma by Lemma 9 (misprinted 422)", 423.5, 0.05, gamma));

    double[] start = ThreeFlowExample.HIGH_START;
    double v = 1 / ThreeFlowExample.theorems(start).safeStep();
    IterateHistory safe =
        IterateHistory.of(new QueueRule(v).start(ThreeFlowExample.PROGRAM, start), BOUND_ROUNDS);
    List<Bound> bounds = ThreeFlowExample.locallyQuadratic(start).shiftedAverage(v);
    claims.add(Claims.bounded("Theorems 3 to 5, Lemma 12", bounds, safe, safe.sliding()));
    Plot bounded =
        safe.plot("Errors under their bounds", Axis.log("Round t"), bounds, safe.sliding())
            .withNote("shifted average, V = 705.24, from prices (1, 0, 0)");
    return new Findings(
        claims,
        List.of(
            new Figure("running-values", running.values()),
            new Figure("running", running.violations()),
            new Figure("shifted-values", shifted.values()),
            new Figure("shifted", shifted.decay()),
            new Figure("bounds", bounded)));
  }
}
