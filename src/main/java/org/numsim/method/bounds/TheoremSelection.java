package org.numsim.method.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.numsim.dual.Bound;
import org.numsim.dual.FistaRule;
import org.numsim.dual.GradientRule;
import org.numsim.dual.LocallyQuadratic;
import org.numsim.dual.PriceRule;
import org.numsim.dual.QueueRule;
import org.numsim.dual.Theorems;
import org.numsim.dual.TsengRule;
import org.numsim.method.Average;
import org.numsim.method.NetworkProgram;
import org.numsim.method.Settings;
import org.numsim.method.program.GramMatrix;
import org.numsim.method.program.RateBox;
import org.numsim.network.AlphaFair;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Spectrum;

/** The theorems that cover a run of one price rule on a network, and why the others do not. */
final class TheoremSelection {
  static final String NOTHING = "--bounds has nothing to draw: ";
  private static final String SOME = "--bounds leaves out ";

  /** Against a rougher optimum, most of the errors could not be measured. */
  private static final double EXACT_ENOUGH = 1e-9;

  /** The sums of a long average are rounded by about this part. */
  private static final double ROUNDING = 1e-12;

  /** A demand's slope over a smaller part of the prices would be lost in rounding. */
  private static final double LEAST_REACH = 1e-6;

  private final RateBox box;
  private final Network network;
  private final PriceRule rule;
  private final Average average;
  private final Optimum optimum;
  private final double step;
  private final double radius;
  private final List<Bound> bounds = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();

  TheoremSelection(
      Settings settings, RateBox box, PriceRule rule, double[] start, Optimum optimum) {
    this.box = box;
    this.network = box.network();
    this.rule = rule;
    this.average = settings.average();
    this.optimum = optimum;
    this.step = step(rule);
    this.radius = MathArrays.distance(start, optimum.prices());
    obstacle(settings)
        .ifPresentOrElse(reason -> missing.add(NOTHING + reason), () -> choose(theorems(start)));
  }

  Optimum optimum() {
    return optimum;
  }

  List<Bound> bounds() {
    return List.copyOf(bounds);
  }

  List<String> missing() {
    return List.copyOf(missing);
  }

  /** Why no theorem at all can be drawn. */
  private Optional<String> obstacle(Settings settings) {
    if (!settings.signalling().perfect()) {
      return Optional.of(
          "the theorems need perfect signalling. Leave out --delay, --loss, --noise and"
              + " --update-probability");
    }
    if (IntStream.range(0, network.flowCount()).noneMatch(network::active)) {
      return Optional.of("no flow is active");
    }
    if (!box.stronglyConvex() || box.modulus() == 0) {
      return Optional.of("the theorems need every utility to be strongly concave. Try --alpha 1");
    }
    if (!optimum.certificate().within(EXACT_ENOUGH)) {
      return Optional.of(
          "the errors need an optimum that is certified to 1e-9, and this one reached %s%s"
              .formatted(
                  Figures.rounded(optimum.certificate().error(), 2),
                  settings.tolerance() > EXACT_ENOUGH ? ". Try --tolerance 1e-9" : ""));
    }
    return radius == 0
        ? Optional.of("the prices are optimal from the start, so every error is 0")
        : Optional.empty();
  }

  private Theorems theorems(double[] start) {
    double error = 10 * Math.max(optimum.certificate().error(), ROUNDING);
    double value = 0;
    for (int flow = 0; flow < network.flowCount(); flow++) {
      double rate = optimum.rates()[flow];
      if (rate > 0) {
        value += Math.abs(network.utility(flow).value(rate));
        value += rate * network.utility(flow).marginal(rate);
      }
    }
    double loads = MathArrays.safeNorm(network.routes().sumOverLinks(optimum.rates()));
    // A price stops moving once its step is below its last digit.
    double stalled = 4 * Math.ulp(MathArrays.safeNorm(optimum.prices())) / step;
    double lipschitz = Math.sqrt(Spectrum.squaredNorm(network));
    return new Theorems(
            NetworkProgram.unscaled(box), box.modulus(), lipschitz, optimum.prices(), start)
        .withAccuracy(error * value, error * loads + stalled);
  }

  private void choose(Theorems theorems) {
    boolean fast = rule instanceof TsengRule || rule instanceof FistaRule;
    boolean last = average == Average.NONE;
    if (theorems.gradient(step).isEmpty()) {
      missing.add(tooLarge(theorems.safeStep()));
    } else if (fast) {
      chooseFast(theorems);
    } else {
      chooseGradient(theorems);
    }
    add(fast ? List.of() : theorems.longStep(step), last);
    add(theorems.anyPrices(), last);
  }

  private void chooseFast(Theorems theorems) {
    add(theorems.fast(step), average == Average.NONE);
    if (average != Average.NONE) {
      missing.add(
          SOME + "the rates: the fast methods' theorems bound no average. Try --average none");
      return;
    }
    double[] slater = new double[network.flowCount()];
    Arrays.setAll(slater, flow -> (box.subproblem(flow).min() + optimum.rates()[flow]) / 2);
    List<Bound> objective = theorems.fastObjective(step, slater);
    bounds.addAll(objective);
    if (objective.isEmpty()) {
      missing.add(
          SOME
              + "Lu & Johansson's Proposition 7: it needs every link to have capacity to spare at"
              + " the flows' minimum rates");
    }
  }

  private void chooseGradient(Theorems theorems) {
    // With equal weights, the weighted average is the running one.
    if (average == Average.RUNNING || average == Average.WEIGHTED) {
      bounds.addAll(theorems.runningAverage(step));
      return;
    }
    add(theorems.gradient(step), average == Average.NONE);
    locallyQuadratic(theorems)
        .ifPresent(
            local -> {
              add(local.slidingAverage(step), average == Average.SLIDING);
              if (rule instanceof QueueRule queues && average == Average.SLIDING) {
                bounds.addAll(local.shiftedAverage(queues.v()));
              }
            });
  }

  private Optional<LocallyQuadratic> locallyQuadratic(Theorems theorems) {
    String reason;
    if (GramMatrix.linksInUse(network).length > DualGrowth.MOST_LINKS) {
      reason = "is computed only for up to " + DualGrowth.MOST_LINKS + " links in use";
    } else if (!IntStream.range(0, network.flowCount())
        .filter(network::active)
        .allMatch(flow -> network.utility(flow) instanceof AlphaFair)) {
      reason = "is computed only for alpha-fair utilities";
    } else {
      // The prices never leave this reach, and a smaller one would make the bounds begin later.
      double reach = Math.max(radius, LEAST_REACH * MathArrays.safeNorm(optimum.prices()));
      double growth = DualGrowth.of(network, optimum.prices(), reach);
      if (growth > 0) {
        return Optional.of(theorems.locallyQuadratic(growth, reach));
      }
      reason =
          "cannot be told from 0 on this network, as happens when the optimal prices are not"
              + " unique";
    }
    missing.add(
        "%sYu & Neely's %s: the constant L_q, the dual function's least curvature, %s"
                .formatted(
                    SOME,
                    average == Average.SLIDING ? "bounds on the sliding average" : "Lemma 10",
                    reason)
            + (average == Average.SLIDING
                ? ". The bounds of --average running do not need it"
                : ""));
    return Optional.empty();
  }

  /** Adds those on the prices, and the others if they are about the rates that the run reports. */
  private void add(List<Bound> offered, boolean reported) {
    offered.stream().filter(bound -> reported || !bound.primal()).forEach(bounds::add);
  }

  private String tooLarge(double safe) {
    return rule instanceof QueueRule
        ? "%sthe theorems that need a V of at least %s. Leave out --v to get that V"
            .formatted(SOME, Figures.brief(1 / safe))
        : "%sthe theorems that need a step of at most %s. Leave out --step to get that step"
            .formatted(SOME, Figures.brief(safe));
  }

  private static double step(PriceRule rule) {
    if (rule instanceof QueueRule queues) {
      return 1 / queues.v();
    }
    if (rule instanceof TsengRule tseng) {
      return tseng.step();
    }
    return rule instanceof FistaRule fista ? fista.step() : ((GradientRule) rule).step();
  }
}
