package org.numsim.experiments.paper;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.dual.AcceleratedMultipliers;
import org.numsim.dual.BregmanFlow;
import org.numsim.dual.CubicNewton;
import org.numsim.dual.Point;
import org.numsim.dual.Scaling;
import org.numsim.experiments.Experiment.Claim;
import org.numsim.experiments.Experiment.Figure;
import org.numsim.experiments.Experiment.Findings;
import org.numsim.experiments.measure.Claims;
import org.numsim.experiments.measure.IterateHistory;
import org.numsim.experiments.measure.StepValues;
import org.numsim.network.Progress;

/**
 * The accelerated Bregman flow with four time scalings, for t from 0.1 to 10, and its two discrete
 * algorithms.
 */
@API(status = API.Status.INTERNAL)
public final class BregmanFlowExperiment {
  private static final int SAMPLES = 99;
  private static final int STEPS = 2000;
  private static final double FLOOR = 1e-8;
  private static final int LOWEST_ORDER = 2;
  private static final int HIGHEST_ORDER = 4;

  /**
   * The bound for Newton's method grows as the cube of the initial distance to the optimum, and the
   * gap as its square. So the bound soon falls below the initial gap only if the run starts close
   * by, at this fraction of the distance from prices of 0.
   */
  private static final double NEAR = 1e-3;

  private final ExponentialProgram program = new ExponentialProgram(100, 50, 1);
  private final double[] start = new double[program.size()];
  private final Point optimum =
      CertifiedOptimum.of(CubicNewton.backtracking().start(program, start).solve(1e-9, 500));
  private final double optimalValue = optimum.dualValue();
  private final double distance = MathArrays.safeNorm(optimum.prices());
  private final double smoothness = program.smoothness();
  private final List<Claim> claims = new ArrayList<>();
  private final List<Series> gaps = new ArrayList<>();
  private final List<Series> violations = new ArrayList<>();

  private BregmanFlowExperiment() {}

  public static Findings run(Progress progress) {
    return new BregmanFlowExperiment().findings(progress);
  }

  private Findings findings(Progress progress) {
    List<IterateHistory> runs = new ArrayList<>();
    for (int order = LOWEST_ORDER; order <= HIGHEST_ORDER; order++) {
      progress.report("Integrating", runs.size() / 4.0);
      runs.add(integrate("p = " + order, new Scaling.Polynomial(order)));
    }
    progress.report("Integrating", 0.75);
    integrate("exponential", new Scaling.Exponential(1));
    double error = 0;
    double work = 0;
    for (int k = 1; k < runs.size(); k++) {
      error =
          Math.max(error, gap(runs.get(k)).finalMaximum() / gap(runs.get(k - 1)).finalMaximum());
      work = Math.max(work, runs.get(k - 1).evaluations() / (double) runs.get(k).evaluations());
    }
    claims.add(Claims.below("last gap at p + 1 / at p, worst", 1, error));
    claims.add(Claims.below("evaluations at p / at p + 1, worst", 1, work));
    Plot discrete = discrete();
    Axis time = Axis.linear("Time t");
    return new Findings(
        claims,
        List.of(
            new Figure(
                "gap",
                new Plot(
                        "The flow's dual gap",
                        time,
                        Axis.log("p* - G").between(Double.NaN, 1e5),
                        gaps)
                    .withNote("dashed: the bound of Lemma 2")),
            new Figure(
                "infeasibility",
                new Plot("The flow's infeasibility", time, Axis.log("||Ax - b||"), violations)),
            new Figure("discrete", discrete)));
  }

  private StepValues gap(IterateHistory run) {
    return run.curve(point -> optimalValue - point.dualValue());
  }

  private IterateHistory integrate(String name, Scaling scaling) {
    BregmanFlow flow = new BregmanFlow(scaling, 0.1, 1e-7, Long.MAX_VALUE);
    IterateHistory run = IterateHistory.of(flow.start(program, start), SAMPLES);
    StepValues gap = gap(run);
    StepValues bound = StepValues.of(SAMPLES, k -> flow.bound(distance, gap.at(0), k));
    StepValues violation = run.curve(Point::infeasibility);
    // Theorem 1 bounds the gap, and through it the infeasibility.
    StepValues implied =
        StepValues.of(
            SAMPLES, k -> Math.max(gap.at(k), Math.pow(violation.at(k), 2) / (2 * smoothness)));
    claims.add(Claims.bounded("Theorem 1, " + name, implied, bound));
    double[] times = StepValues.of(SAMPLES, flow::time).values();
    int colour = violations.size();
    gaps.add(Series.of(name, times, gap.values(), colour));
    gaps.add(
        Series.of(name + ", bound", times, bound.values(), colour)
            .styled(Style.DASHED)
            .emphasised(Series.Emphasis.FAINT)
            .unlisted());
    violations.add(Series.of(name, times, violation.values(), colour));
    return run;
  }

  private Plot discrete() {
    AcceleratedMultipliers multipliers = new AcceleratedMultipliers(1);
    CubicNewton newton = CubicNewton.withConstant(program.hessianLipschitz());
    IterateHistory byMultipliers = IterateHistory.of(multipliers.start(program, start), STEPS);
    StepValues ofMultipliers = gap(byMultipliers);
    StepValues ofNewton = gap(IterateHistory.of(newton.start(program, start), STEPS));
    double[] near = MathArrays.scale(1 - NEAR, optimum.prices());
    StepValues fromNear = gap(IterateHistory.of(newton.start(program, near), STEPS));
    StepValues ofBacktracking =
        gap(IterateHistory.of(CubicNewton.backtracking().start(program, start), 30));
    StepValues second =
        StepValues.of(STEPS, k -> k == 0 ? Double.NaN : multipliers.bound(distance, k));
    StepValues third =
        StepValues.of(STEPS, k -> k == 0 ? Double.NaN : newton.bound(NEAR * distance, k));
    double apart = MathArrays.distance(byMultipliers.points().get(STEPS).x(), optimum.x());
    claims.add(Claims.atMost("distance of multipliers' last x from Newton's", 1e-6, apart));
    claims.add(Claims.bounded("Theorem 2, multipliers", ofMultipliers, second));
    claims.add(Claims.bounded("Theorem 3, Newton from near the optimum", fromNear, third));
    claims.add(
        Claims.below(
            "that bound at step 200 / the initial gap", 1, third.at(200) / fromNear.at(0)));
    return new Plot(
        "The discrete algorithms",
        Axis.log("Step k"),
        Axis.log("p* - G").between(FLOOR, 1e6),
        List.of(
            ofMultipliers.above(FLOOR).series("multipliers", 0),
            second.series("Theorem 2", 0).styled(Style.DASHED),
            ofNewton.series("Newton, fixed L2", 3),
            fromNear.above(FLOOR).series("the same from near the optimum", 1),
            third.series("Theorem 3", 1).styled(Style.DASHED),
            ofBacktracking.above(FLOOR).series("Newton, backtracking", 2)));
  }
}
