package org.numsim.experiments;

import java.util.List;
import org.numsim.dual.Bound;
import org.numsim.experiments.Experiment.Claim;
import org.numsim.network.Figures;

/** Claims whose wording and verdict come from the same numbers. A NaN never holds. */
final class Claims {
  private Claims() {}

  static Claim atMost(String claim, double limit, double measured) {
    return new Claim(claim, "at most " + Figures.brief(limit), measured, measured <= limit);
  }

  static Claim below(String claim, double limit, double measured) {
    return new Claim(claim, "below " + Figures.brief(limit), measured, measured < limit);
  }

  static Claim near(String claim, double stated, double margin, double measured) {
    String paper = Figures.brief(stated) + " +/- " + Figures.brief(margin);
    return new Claim(claim, paper, measured, Math.abs(measured - stated) <= margin);
  }

  /** That an error stays within a bound at every step from the first on. */
  static Claim bounded(String theorem, Curve error, Curve bound) {
    return atMost(theorem + ": worst error / bound", 1, error.over(bound).largest(1, error.last()));
  }

  /** That a run keeps all of some theorems' bounds, of which there must be one at least. */
  static Claim bounded(String theorems, List<Bound> bounds, History run, List<double[]> primal) {
    double worst =
        bounds.stream()
            .map(bound -> run.measure(bound, primal).over(run.limit(bound)))
            .mapToDouble(ratio -> ratio.largest(1, ratio.last()))
            .max()
            .orElse(Double.NaN);
    return atMost(theorems + ": worst error / bound", 1, worst);
  }
}
