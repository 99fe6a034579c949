package org.numsim.experiments.paper;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.numsim.chart.Axis;
import org.numsim.chart.Plot;
import org.numsim.chart.Series;
import org.numsim.chart.Series.Style;
import org.numsim.chart.Theme;
import org.numsim.dual.LocallyQuadratic;
import org.numsim.dual.PriceRule;
import org.numsim.dual.Program;
import org.numsim.dual.Theorems;
import org.numsim.experiments.Experiment.Claim;
import org.numsim.experiments.measure.Claims;
import org.numsim.experiments.measure.IterateHistory;
import org.numsim.experiments.measure.StepValues;
import org.numsim.method.NetworkProgram;
import org.numsim.method.bounds.DualGrowth;
import org.numsim.network.Flow;
import org.numsim.network.Link;
import org.numsim.network.Network;
import org.numsim.optimum.Spectrum;

/**
 * The three-flow example of both papers by Yu and Neely, with one kind of average of a run on it.
 *
 * @param label names the average and the run's parameter
 */
record ThreeFlowExample(String label, List<double[]> averages) {
  static final Network NETWORK =
      Network.of(
          List.of(new Link("L1", 10), new Link("L2", 8), new Link("L3", 8)),
          List.of(
              Flow.over("x1", "L1", "L2"),
              Flow.over("x2", "L1", "L2", "L3").withWeight(2),
              Flow.over("x3", "L1", "L3").withWeight(3)));
  static final Program PROGRAM = NetworkProgram.of(NETWORK);

  /** The objective at the optimal rates that the papers state. */
  static final double OPTIMAL_VALUE = PROGRAM.objective(new double[] {2, 3.2, 4.8});

  private static final double[] OPTIMAL_PRICES = {0.5, 0, 0.125};

  /**
   * Initial prices for testing bounds on the objective. From prices of 0 the objective stays below
   * the optimum, so those bounds could not fail.
   */
  static final double[] HIGH_START = {1, 0, 0};

  static final int ROUNDS = 20_000;

  /** At this round, the sliding average's error is still well above rounding error. */
  static final int SLIDING_ROUNDS = 7000;

  static IterateHistory run(PriceRule rule) {
    return IterateHistory.of(rule.start(PROGRAM, new double[3]), ROUNDS);
  }

  /**
   * The papers compute their step from a modulus of 2/121. The theorems need the true modulus,
   * 1/121.
   */
  static Theorems theorems(double[] start) {
    double lipschitz = Math.sqrt(Spectrum.squaredNorm(NETWORK));
    // The optimum is exact, so only rounding limits what can be measured.
    return new Theorems(PROGRAM, 1.0 / 121, lipschitz, OPTIMAL_PRICES, start)
        .withAccuracy(1e-14, 1e-11);
  }

  /** With D_q = ‖λ(0) − λ*‖, as in a run with --bounds. */
  static LocallyQuadratic locallyQuadratic(double[] start) {
    double reach = MathArrays.distance(start, OPTIMAL_PRICES);
    return theorems(start).locallyQuadratic(DualGrowth.of(NETWORK, OPTIMAL_PRICES, reach), reach);
  }

  StepValues objective() {
    return StepValues.of(ROUNDS, t -> PROGRAM.objective(averages.get(t)));
  }

  private StepValues constraint(int link, int last) {
    return StepValues.of(last, t -> PROGRAM.constraints(averages.get(t))[link]);
  }

  /** The running average's claims, which both papers make. */
  List<Claim> runningClaims() {
    return List.of(
        Claims.atMost(
            "running average: largest f - f*", 0, objective().largest(1, ROUNDS) - OPTIMAL_VALUE),
        Claims.near(
            "running average: log-log slope of g1",
            -1,
            0.01,
            constraint(0, ROUNDS).slope(ROUNDS / 4, ROUNDS)),
        Claims.near(
            "running average: log-log slope of g3",
            -1,
            0.01,
            constraint(2, ROUNDS).slope(ROUNDS / 4, ROUNDS)),
        Claims.atMost(
            "running average: largest g2 from round 100",
            0,
            constraint(1, ROUNDS).largest(100, ROUNDS)));
  }

  /**
   * The factor by which t · |g| shrinks in each round, where |g| is the larger error of the two
   * full links.
   */
  double shrinkage(int from, int to) {
    StepValues first = constraint(0, to);
    StepValues third = constraint(2, to);
    return StepValues.of(to, t -> t * Math.max(Math.abs(first.at(t)), Math.abs(third.at(t))))
        .ratio(from, to);
  }

  Plot values() {
    List<Series> series = new ArrayList<>(List.of(objective().series("objective f", 3)));
    series.add(StepValues.of(ROUNDS, t -> OPTIMAL_VALUE).series("f*", 3).styled(Style.DASHED));
    for (int link = 0; link < 3; link++) {
      series.add(constraint(link, ROUNDS).series("g" + (link + 1), link));
    }
    return new Plot("Objective and constraints", Axis.log("Round t"), Axis.linear("Value"), series)
        .withNote(label);
  }

  Plot violations() {
    List<Series> series = new ArrayList<>();
    for (int link = 0; link < 3; link++) {
      series.add(constraint(link, ROUNDS).above(0).series("g" + (link + 1), link));
    }
    series.add(
        StepValues.of(ROUNDS, t -> t == 0 ? Double.NaN : 1.0 / t)
            .series("1/t", Theme.GREY)
            .styled(Style.DASHED));
    return new Plot(
            "Violations fall as 1/t", Axis.log("Round t"), Axis.log("Load above capacity"), series)
        .withNote(label);
  }

  Plot decay() {
    StepValues objective = objective();
    List<Series> series = new ArrayList<>();
    series.add(
        StepValues.of(SLIDING_ROUNDS, t -> Math.abs(objective.at(t) - OPTIMAL_VALUE))
            .series("|f - f*|", 3));
    for (int link : new int[] {0, 2}) {
      StepValues g = constraint(link, SLIDING_ROUNDS);
      series.add(
          StepValues.of(SLIDING_ROUNDS, t -> Math.abs(g.at(t)))
              .series("|g" + (link + 1) + "|", link));
    }
    series.add(
        StepValues.of(SLIDING_ROUNDS, t -> t == 0 ? Double.NaN : Math.pow(0.998, t) / t)
            .series("0.998^t / t", Theme.GREY)
            .styled(Style.DASHED));
    return new Plot("Errors fall geometrically", Axis.linear("Round t"), Axis.log("Error"), series)
        .withNote(label);
  }
}
