package org.numsim.agents;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.numsim.agents.Worksheet.NamedValue;
import org.numsim.network.Figures;
import org.numsim.network.Subproblem;
import org.numsim.network.Utility;

/**
 * A flow's side of a proximal primal-dual method. From path rates z it moves to the x that
 * maximises U(Σx) − Σ q · x − Σ (x − z)² / 2κ. It tells its links a rate that is ahead of x, which
 * damps the swings between paths, and κ, by which they divide their steps. It is free of units, and
 * has no convergence proof, since κ changes with the rates.
 */
final class ProximalLaw extends SplitLaw {
  /** κ as a multiple of the path's part in the flow's own |dx/dq|. */
  private static final double REACH = 4;

  /** An unused path moves as if it carried this part of its share, or it could never start. */
  private static final double PROBE = 0.05;

  /** The round trips in a window of {@link PathMomentum}: enough for most swings to die out. */
  private static final double WINDOW = 30;

  /** The round trips from one search for cheaper routes to the next. */
  private static final double SEARCH_INTERVAL = 5;

  private static final double ROUNDING = 1e-9;
  private static final double PRECISION = 1e-14;
  private static final int MOST_ITERATIONS = 100;

  private static final Equation TOTAL =
      new Equation("Its rate is the sum of the rates on its paths.", "x", "Σ [x_{p}]");
  private static final Equation STEP =
      new Equation(
          "Each path has its own step κ. Here h is the path's even share of its tightest link, and T is 1 unless messages are late.",
          "κ_{p}",
          "%s × ([x_{p}] + %s × min([h_{p}], [x])) / ([T] × max([α], 1) × max([U′], [q_{p}]))"
              .formatted(Figures.brief(REACH), Figures.brief(PROBE)));
  private static final Equation LEVEL =
      new Equation(
          "The level m is the marginal utility of the new total rate, unless a limit on the rate holds the flow. It is found by a search.",
          "m",
          "[U′]([x_{new}])");
  private static final Equation MOVE =
      new Equation(
          "A path that costs less than m gains traffic, and one that costs more loses traffic. The momentum b is 0 until a path's rate has moved in one direction for many rounds.",
          "x_{p,new}",
          "max(0, [x_{p}] + [b_{p}] + [κ_{p}] × ([m] − [q_{p}]))");
  private static final Equation REPORT =
      new Equation(
          "It tells its links a rate r that is ahead of the true one. This damps the swings between paths.",
          "r_{p}",
          "[x_{p,new}] + (2 × [T] − 1) × ([x_{p,new}] − [x_{p}])");

  /** The terms of one subflow's step. */
  record ProximalStep(
      double before,
      double share,
      double size,
      double push,
      double level,
      double after,
      double reported) {}

  /** The rounds from a change of price until the link sees its effect. */
  private final double roundTrip;

  /** How many rounds ahead the reported rate is: enough to make up for the delay, and to damp. */
  private final double lead;

  /** Infinite under noise, which momentum would amplify. */
  private final double window;

  ProximalLaw(Signalling signalling) {
    roundTrip = 1 / signalling.stableGain() + 2 * (1 - signalling.updateProbability());
    lead = 2 * roundTrip - 1;
    window = signalling.noise() > 0 ? Double.POSITIVE_INFINITY : WINDOW * roundTrip;
  }

  @Override
  void act(Subproblem own, List<Subflow> subflows) {
    double total = total(subflows);
    if (total == 0) {
      subflows.forEach(subflow -> subflow.traffic = subflow.share);
      total = total(subflows);
    }
    Utility utility = own.utility();
    double marginal = utility.marginal(total);
    double[] steps = steps(utility, subflows, total);
    // The total falls by half at most, since U′ has no value at 0.
    Subproblem bounded = new Subproblem(utility, own.clamp(total / 2), own.cap());
    double level = level(bounded, subflows, steps, total);
    for (int path = 0; path < steps.length; path++) {
      Subflow subflow = subflows.get(path);
      double next = Math.max(0, moved(subflow, steps[path], level));
      subflow.announce(next + lead * (next - subflow.traffic), lead * steps[path], marginal);
      subflow.lastStep =
          new ProximalStep(
              subflow.traffic,
              subflow.share,
              steps[path],
              subflow.momentum.push(),
              level,
              next,
              subflow.rate());
      subflow.traffic = next;
      subflow.momentum.add(next, window);
    }
  }

  /** A flow that is running already keeps its rates until the next round, if its bounds allow. */
  @Override
  void start(Subproblem own, List<Subflow> subflows) {
    double total = total(subflows);
    if (total == 0 || Math.abs(own.clamp(total) - total) > ROUNDING * total) {
      act(own, subflows);
      return;
    }
    double[] steps = steps(own.utility(), subflows, total);
    for (int path = 0; path < steps.length; path++) {
      Subflow subflow = subflows.get(path);
      subflow.announce(subflow.traffic, lead * steps[path], own.utility().marginal(total));
    }
  }

  private double[] steps(Utility utility, List<Subflow> subflows, double total) {
    double marginal = utility.marginal(total);
    // Below 1, a larger κ would only slow down the links, which divide their steps by it.
    double alpha = Math.max(utility.alpha(), 1);
    double[] steps = new double[subflows.size()];
    for (int path = 0; path < steps.length; path++) {
      Subflow subflow = subflows.get(path);
      double size = subflow.traffic + PROBE * Math.min(subflow.share, total);
      steps[path] = REACH * size / (roundTrip * alpha * Math.max(marginal, subflow.price));
    }
    return steps;
  }

  private static double total(List<Subflow> subflows) {
    double total = 0;
    for (Subflow subflow : subflows) {
      total += subflow.traffic;
    }
    return total;
  }

  private static double moved(Subflow subflow, double step, double level) {
    return subflow.traffic + subflow.momentum.push() + step * (level - subflow.price);
  }

  /**
   * The price above which a path loses traffic: U′ of the new total, unless a rate bound holds the
   * flow. It is solved again without the paths that would fall below 0, until none does.
   */
  private static double level(
      Subproblem own, List<Subflow> subflows, double[] steps, double total) {
    double level = Double.POSITIVE_INFINITY;
    for (int before = steps.length + 1; ; ) {
      int used = 0;
      double atZero = 0;
      double slope = 0;
      for (int path = 0; path < steps.length; path++) {
        if (moved(subflows.get(path), steps[path], level) > 0) {
          used++;
          atZero += moved(subflows.get(path), steps[path], 0);
          slope += steps[path];
        }
      }
      if (used == 0 || used >= before) {
        return level;
      }
      before = used;
      level = (newTotal(own, atZero, slope, total) - atZero) / slope;
    }
  }

  /** Solves X = atZero + slope · U′(X) within the flow's bounds, by Newton's method. */
  private static double newTotal(Subproblem own, double atZero, double slope, double guess) {
    double total = own.clamp(guess);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double excess = total - atZero - slope * own.utility().marginal(total);
      double newton = total - excess / (1 + slope / own.utility().slope(total));
      double next = own.clamp(newton);
      if (!(Math.abs(next - total) > PRECISION * total)) {
        break;
      }
      total = next;
    }
    return total;
  }

  @Override
  int searchInterval() {
    return (int) Math.ceil(SEARCH_INTERVAL * roundTrip);
  }

  @Override
  public List<Equation> equations() {
    return List.of(TOTAL, STEP, LEVEL, MOVE, REPORT);
  }

  @Override
  Calculation lastAnswer(Subproblem own, List<Subflow> subflows) {
    List<ProximalStep> steps =
        subflows.stream().map(subflow -> subflow.lastStep).filter(Objects::nonNull).toList();
    double total = total(subflows);
    return sheet -> {
      if (steps.isEmpty()) {
        RateCalculation.HELD.writeTo(sheet, own, total);
      } else {
        write(sheet, own, steps);
      }
    };
  }

  private void write(Worksheet sheet, Subproblem own, List<ProximalStep> steps) {
    for (int path = 0; path < steps.size(); path++) {
      ProximalStep step = steps.get(path);
      String subscript = "_{" + (path + 1) + "}";
      sheet
          .let("x" + subscript, step.before)
          .let("h" + subscript, step.share)
          .let("b" + subscript, step.push);
    }
    writeTotal(sheet, TOTAL, "x_{%d}", steps, ProximalStep::before);
    BestResponse.writeMarginal(sheet.let("T", roundTrip), own, "U′", "x");
    writeEach(sheet, STEP, steps, ProximalStep::size);
    sheet.state(LEVEL.caption(), LEVEL.symbol(), steps.get(0).level);
    writeEach(sheet, MOVE, steps, ProximalStep::after);
    writeTotal(
        sheet,
        new Equation("", BestResponse.NEW_RATE, ""),
        "x_{%d,new}",
        steps,
        ProximalStep::after);
    writeEach(sheet, REPORT, steps, ProximalStep::reported);
  }

  private static void writeEach(
      Worksheet sheet,
      Equation equation,
      List<ProximalStep> steps,
      ToDoubleFunction<ProximalStep> result) {
    for (int path = 0; path < steps.size(); path++) {
      sheet.write(equation.forPath(path), result.applyAsDouble(steps.get(path)));
    }
  }

  private static void writeTotal(
      Worksheet sheet,
      Equation sum,
      String symbol,
      List<ProximalStep> steps,
      ToDoubleFunction<ProximalStep> rate) {
    List<NamedValue> terms =
        IntStream.range(0, steps.size())
            .mapToObj(
                path ->
                    new NamedValue(symbol.formatted(path + 1), rate.applyAsDouble(steps.get(path))))
            .toList();
    sheet.sum(sum, terms, steps.stream().mapToDouble(rate).sum());
  }
}
