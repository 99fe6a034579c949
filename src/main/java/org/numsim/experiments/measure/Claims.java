package org.numsim.experiments.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.dual.Bound;
import org.numsim.experiments.Experiment.Claim;
import org.numsim.network.Figures;

/**
 * Makes claims whose text and verdict come from the same numbers. A claim whose measured value is
 * NaN never holds.
 */
@API(status = API.Status.INTERNAL)
public final class Claims {
  private Claims() {}

  public static Claim atMost(String claim, double limit, double measured) {
    return new Claim(claim, "at most " + Figures.brief(limit), measured, measured <= limit);
  }

  public static Claim below(String claim, double limit, double measured) {
    return new Claim(claim, "below " + Figures.brief(limit), measured, measured < limit);
  }

  public static Claim near(String claim, double stated, double margin, double measured) {
    String paper = Figures.brief(stated) + " +/- " + Figures.brief(margin);
    return new Claim(claim, paper, measured, Math.abs(measured - stated) <= margin);
  }

  /** The claim that an error is within a bound at every step from step 1. */
  public static Claim bounded(String theorem, StepValues error, StepValues bound) {
    return atMost(
        theorem + ": worst error / bound", 1, error.dividedBy(bound).largest(1, error.last()));
  }

  /**
   * The claim that a run satisfies some bounds at every step where they apply. It fails if a bound
   * applies at no step.
   */
  public static Claim bounded(
      String theorems, List<Bound> bounds, IterateHistory run, List<double[]> primal) {
    double worst =
        bounds.stream()
            .mapToDouble(bound -> worst(run.measure(bound, primal), run.limit(bound)))
            .max()
            .orElse(Double.NaN);
    return atMost(theorems + ": worst error / bound", 1, worst);
  }

  /** One such claim for each theorem among the bounds. */
  public static List<Claim> eachBounded(
      List<Bound> bounds, IterateHistory run, List<double[]> primal) {
    return bounds.stream()
        .collect(Collectors.groupingBy(Bound::theorem, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(theorem -> bounded(theorem.getKey(), theorem.getValue(), run, primal))
        .toList();
  }

  private static double worst(StepValues error, StepValues limit) {
    return IntStream.rangeClosed(1, limit.last())
        .filter(step -> !Double.isNaN(limit.at(step)))
        .mapToDouble(step -> error.at(step) / limit.at(step))
        .max()
        .orElse(Double.NaN);
  }
}
