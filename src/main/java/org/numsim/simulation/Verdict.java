package org.numsim.simulation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numsim.method.Average;
import org.numsim.method.Settings;
import org.numsim.network.Figures;
import org.numsim.optimum.Optimum;
import org.numsim.simulation.Trend.Stretch;

/** Decides what a run's measurements amount to, and what to tell the user. */
record Verdict(Status status, @Nullable String advice) {
  /** Fewer rounds than this in a quarter of the run cannot tell a cycle from a transient. */
  private static final int SHORTEST_QUARTER = 5;

  /** An error that keeps this share of its size from one quarter to the next is not falling. */
  private static final double STALLED = 0.9;

  private static final double RUNAWAY_PRICES = 1e9;
  private static final double COLLAPSED_LOAD = 1e-3;

  /**
   * Judges a run.
   *
   * @param diagnosis the method's own account of why it has not converged
   */
  static Verdict on(
      Snapshot now, Trend trend, Settings settings, Supplier<Optional<String>> diagnosis) {
    Optimum optimum = now.optimum();
    if (optimum != null && optimum.conflict() != null) {
      return new Verdict(Status.INFEASIBLE, optimum.conflict());
    }
    if (now.certificate().within(settings.tolerance())) {
      return new Verdict(Status.CONVERGED, null);
    }
    Optional<String> cause = diagnosis.get();
    if (diverged(now)) {
      return new Verdict(
          Status.DIVERGED, "The prices ran away. " + cause.orElse("Try a smaller --step."));
    }
    Stretch late = trend.late();
    if (oscillating(trend.earlier(), late)) {
      return new Verdict(
          Status.OSCILLATING,
          "Loads keep swinging by up to %s%% of capacity. %s"
              .formatted(
                  Figures.rounded(100 * late.swing(), 2),
                  cause.orElse("Try a smaller --step, or --average running.")));
    }
    return new Verdict(
        Status.SLOW,
        "The error is still %s after %s. %s"
            .formatted(
                Figures.rounded(now.certificate().error(), 2),
                Figures.count(now.round(), "round"),
                settings.average() == Average.RUNNING && cause.isEmpty()
                    ? "A running average closes in only as 1/t; try --average sliding or none."
                    : cause.orElse("Allow more rounds, or use solve.")));
  }

  /** Whether a number has overflowed, or prices far above the optimum's have choked all traffic. */
  static boolean diverged(Snapshot now) {
    double prices = total(now.prices());
    double loads = total(now.loads());
    Optimum optimum = now.optimum();
    if (!Double.isFinite(prices + loads) || optimum == null) {
      return !Double.isFinite(prices + loads);
    }
    double optimalPrices = total(optimum.prices());
    return optimalPrices > 0
        && prices > RUNAWAY_PRICES * optimalPrices
        && total(now.rates()) < COLLAPSED_LOAD * total(optimum.rates());
  }

  private static boolean oscillating(Stretch earlier, Stretch late) {
    double notable = Math.min(late.worst(), 1) / 10;
    return earlier.rounds() >= SHORTEST_QUARTER
        && late.worst() >= STALLED * earlier.worst()
        && Math.min(earlier.swing(), late.swing()) > notable;
  }

  private static double total(double[] values) {
    return Arrays.stream(values).sum();
  }
}
