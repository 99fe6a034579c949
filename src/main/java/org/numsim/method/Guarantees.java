package org.numsim.method;

import java.util.List;
import org.numsim.dual.Bound;
import org.numsim.dual.FistaRule;
import org.numsim.dual.GradientRule;
import org.numsim.dual.PriceRule;
import org.numsim.dual.QueueRule;
import org.numsim.dual.Theorems;
import org.numsim.dual.TsengRule;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Spectrum;

/**
 * Finds the theorems that cover a run of one price rule on a network.
 *
 * @param start the prices that the run starts from
 */
record Guarantees(Settings settings, Box box, PriceRule rule, double[] start) {
  static final String OTHER_METHOD =
      "--bounds has nothing to draw: the theorems cover only --method gradient,"
          + " drift-plus-penalty, tseng and fista";

  /** Errors measured against a rougher optimum could seem to break a bound that holds. */
  private static final double EXACT_ENOUGH = 1e-9;

  List<Bound> bounds(Optimum optimum) {
    if (!settings.signalling().perfect()
        || !optimum.certificate().within(EXACT_ENOUGH)
        || !box.stronglyConvex()
        || box.modulus() == 0) {
      return List.of();
    }
    double lipschitz = Math.sqrt(Spectrum.squaredNorm(box.network()));
    Theorems theorems =
        new Theorems(
            NetworkProgram.unscaled(box), box.modulus(), lipschitz, optimum.prices(), start);
    Average average = settings.average();
    boolean fast = rule instanceof TsengRule || rule instanceof FistaRule;
    // With equal weights, the weighted average is the running one.
    if (!fast && (average == Average.RUNNING || average == Average.WEIGHTED)) {
      return theorems.runningAverage(step());
    }
    return (fast ? theorems.fast(step()) : theorems.gradient(step()))
        .stream().filter(bound -> average == Average.NONE || !bound.primal()).toList();
  }

  List<String> missing(Optimum optimum) {
    return bounds(optimum).isEmpty()
        ? List.of("--bounds has nothing to draw: this run does not meet the theorems' hypotheses")
        : List.of();
  }

  private double step() {
    if (rule instanceof QueueRule queues) {
      return 1 / queues.v();
    }
    if (rule instanceof TsengRule tseng) {
      return tseng.step();
    }
    return rule instanceof FistaRule fista ? fista.step() : ((GradientRule) rule).step();
  }
}
