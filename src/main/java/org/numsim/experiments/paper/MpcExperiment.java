package org.numsim.experiments.paper;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.dual.Bound;
import org.numsim.dual.DoubleSmoothing;
import org.numsim.dual.FistaRule;
import org.numsim.dual.GradientRule;
import org.numsim.dual.Point;
import org.numsim.dual.Theorems;
import org.numsim.dual.TsengRule;
import org.numsim.experiments.Experiment.Claim;
import org.numsim.experiments.Experiment.Figure;
import org.numsim.experiments.Experiment.Findings;
import org.numsim.experiments.measure.Claims;
import org.numsim.experiments.measure.IterateHistory;
import org.numsim.experiments.measure.StepValues;

/** Three first-order methods, their last iterates and their averages, on a non-smooth problem. */
@API(status = API.Status.INTERNAL)
public final class MpcExperiment {
  private static final int STEPS = 3000;

  private static final double ACCURACY = 0.05;

  private final MpcProgram program = new MpcProgram(1);
  private final double[] start = new double[program.size()];
  private final double step = program.modulus() / Math.pow(program.lipschitz(), 2);
  private final Point optimum =
      CertifiedOptimum.of(
          new GradientRule(1.98 * step).start(program, nearOptimum()).solve(1e-10, 50_000));
  private final double optimalValue = optimum.dualValue();
  private final Theorems theorems =
      new Theorems(program, program.modulus(), program.lipschitz(), optimum.prices(), start)
          .withAccuracy(1e-12, 1e-9);
  private final IterateHistory gradient =
      IterateHistory.of(new GradientRule(1.98 * step).start(program, start), STEPS);
  private final IterateHistory fista =
      IterateHistory.of(new FistaRule(step).start(program, start), STEPS);
  private final IterateHistory smoothing =
      IterateHistory.of(new DoubleSmoothing(1 / step, ACCURACY, 1).start(program, start), STEPS);

  private MpcExperiment() {}

  public static Findings run() {
    MpcExperiment experiment = new MpcExperiment();
    return new Findings(experiment.claims(), experiment.figures());
  }

  private double[] nearOptimum() {
    return new FistaRule(step).start(program, start).solve(1e-4, 20_000).point().prices();
  }

  private StepValues dual(IterateHistory run) {
    return run.curve(point -> optimalValue - point.dualValue());
  }

  private StepValues primal(List<double[]> points) {
    return StepValues.of(STEPS, k -> Math.abs(program.objective(points.get(k)) - optimalValue));
  }

  private List<Claim> claims() {
    double ofGradient = primal(gradient.iterates()).finalMaximum();
    double ofFista = primal(fista.iterates()).finalMaximum();
    double ofSmoothing = primal(smoothing.iterates()).finalMaximum();
    double dualOverPrimal =
        Math.max(
            dual(gradient).finalMaximum() / ofGradient,
            Math.max(
                dual(fista).finalMaximum() / ofFista,
                dual(smoothing).finalMaximum() / ofSmoothing));
    double ofAverages =
        Math.min(primal(fista.running()).finalMaximum(), primal(fista.weighted()).finalMaximum());
    StepValues stalled = dual(smoothing);
    return List.of(
        Claims.below("last dual / primal error, worst method", 1, dualOverPrimal),
        Claims.below(
            "gradient: last iterate's / average's error",
            1,
            ofGradient / primal(gradient.running()).finalMaximum()),
        Claims.below("FISTA: last iterate's / better average's error", 1, ofFista / ofAverages),
        Claims.below(
            "steps to a dual gap of 0.05: FISTA / gradient", 1, steps(fista) / steps(gradient)),
        Claims.below(
            "steps to that gap: double smoothing / gradient",
            1,
            steps(smoothing) / steps(gradient)),
        Claims.atMost("double smoothing: last dual gap", ACCURACY, stalled.finalMaximum()),
        Claims.near(
            "double smoothing stalls: last / halfway gap",
            1,
            0.1,
            stalled.at(STEPS) / stalled.at(STEPS / 2)),
        Claims.bounded("gradient, Theorem 2", theorems.anyPrices(), gradient, gradient.iterates()),
        Claims.bounded(
            "gradient, Theorem 3 and Corollary 3",
            theorems.longStep(1.98 * step),
            gradient,
            gradient.iterates()),
        Claims.bounded("FISTA, Proposition 6", theorems.fast(step), fista, fista.iterates()),
        corollary3(),
        proposition7());
  }

  /**
   * Near the largest step size this bound hardly decreases, so it is also tested at the safe step
   * size.
   */
  private static Claim corollary3() {
    Theorems theorems = ThreeFlowExample.theorems(new double[3]);
    IterateHistory run = ThreeFlowExample.run(new GradientRule(theorems.safeStep()));
    List<Bound> bounds = theorems.longStep(theorems.safeStep());
    return Claims.bounded("three flows, Corollary 3", bounds, run, run.iterates());
  }

  /**
   * Proposition 7 allows no equalities, so it is tested on the three-flow example, with x̃ = x* /
   * 2.
   */
  private static Claim proposition7() {
    Theorems theorems = ThreeFlowExample.theorems(new double[3]);
    IterateHistory run = ThreeFlowExample.run(new TsengRule(theorems.safeStep()));
    List<Bound> bounds = theorems.fastObjective(theorems.safeStep(), new double[] {1, 1.6, 2.4});
    return Claims.bounded("three flows, Proposition 7", bounds, run, run.iterates());
  }

  /** The step from which the dual gap stays within the paper's accuracy; NaN if there is none. */
  private double steps(IterateHistory run) {
    StepValues gap = dual(run);
    int step = STEPS;
    while (step > 0 && gap.at(step) <= ACCURACY) {
      step--;
    }
    return step == STEPS ? Double.NaN : step + 1;
  }

  private List<Figure> figures() {
    List<Series> iterates =
        List.of(
            primal(gradient.iterates()).series("gradient", 0),
            primal(fista.iterates()).series("FISTA", 1),
            primal(smoothing.iterates()).series("double smoothing", 2),
            dual(gradient).series("gradient, dual", 0).styled(Style.DASHED).unlisted(),
            dual(fista).series("FISTA, dual", 1).styled(Style.DASHED).unlisted(),
            dual(smoothing).series("double smoothing, dual", 2).styled(Style.DASHED).unlisted(),
            Series.key("dual gap", Style.DASHED));
    List<Series> averages =
        List.of(
            primal(gradient.iterates()).series("gradient", 0),
            primal(gradient.running()).series("its running average", 0).styled(Style.DOTTED),
            primal(fista.iterates()).series("FISTA", 1),
            primal(fista.running()).series("its running average", 1).styled(Style.DOTTED),
            primal(fista.weighted()).series("its weighted average", 1).styled(Style.DASHED));
    Axis steps = Axis.linear("Step k");
    List<Bound> bounds =
        Stream.concat(theorems.longStep(1.98 * step).stream(), theorems.anyPrices().stream())
            .toList();
    return List.of(
        new Figure(
            "bounds",
            gradient
                .plot("Errors under their bounds", Axis.log("Step k"), bounds, gradient.iterates())
                .withNote("gradient method, at 99% of the largest step of Corollary 3")),
        new Figure(
            "iterates",
            new Plot(
                    "Primal and dual errors",
                    steps,
                    Axis.log("Error").between(1e-9, Double.NaN),
                    iterates)
                .withNote("solid: |f - f*| of the last iterate")),
        new Figure(
            "averages",
            new Plot(
                "Last iterates and their averages",
                steps,
                Axis.log("|f - f*|").between(1e-5, Double.NaN),
                averages)));
  }
}
