package org.numsim.simulation.convergence;

import java.util.Arrays;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.method.State;
import org.numsim.network.PathRates;
import org.numsim.simulation.Snapshot;
import org.numsim.simulation.problem.ReferenceOptimum;

/**
 * The mean rates and prices of about the last quarter of a segment, in the memory of one round.
 * Noise cancels in this mean, while the distance that a run has yet to cover does not.
 */
@API(status = API.Status.INTERNAL)
public final class RecentMean {
  /**
   * Round t has a weight of about t to this power, so the first half of a segment counts for 1%.
   */
  private static final double POWER = 6;

  /** At a noise floor, less than this share of the error is left at the mean. */
  private static final double BIAS = 0.5;

  /**
   * An error whose worst is this many times its mean comes in spikes. Noise makes them by pushing a
   * price up from 0, and they do not cancel, since a price cannot go below 0.
   */
  private static final double SPIKES = 3;

  /** Null where every flow has one path. Otherwise the rates are those of its paths. */
  private final @Nullable PathIndex paths;

  private double[] rates;
  private final double[] prices;
  private long age;

  public RecentMean(Snapshot first) {
    paths =
        first.split() == null ? null : new PathIndex(first.prices().length, first.rates().length);
    rates = ratesOf(first).clone();
    prices = first.prices().clone();
  }

  public void add(Snapshot next) {
    age++;
    double weight = (POWER + 1) / (POWER + age);
    double[] values = ratesOf(next);
    rates = values.length > rates.length ? Arrays.copyOf(rates, values.length) : rates;
    move(rates, values, weight);
    move(prices, next.prices(), weight);
  }

  private double[] ratesOf(Snapshot snapshot) {
    return paths == null ? snapshot.rates() : paths.rates(snapshot.pathRates());
  }

  private State mean() {
    PathRates split = paths == null ? null : paths.split(rates);
    return new State(split == null ? rates : split.totals(), prices, Map.of(), split);
  }

  private static void move(double[] means, double[] values, double weight) {
    for (int k = 0; k < means.length; k++) {
      means[k] += weight * (values[k] - means[k]);
    }
  }

  /**
   * Whether much of the error of the last quarter is still there at the mean. It costs about as
   * much as a round.
   */
  public boolean biased(ReferenceOptimum reference, Trend.RoundsSummary late) {
    if (late.worst() > SPIKES * late.meanError()) {
      return false;
    }
    double error = reference.measure(0, 0, mean()).certificate().error();
    // The mean of n rounds still has about 1/√n of their noise.
    return error > (BIAS + 1 / Math.sqrt((double) late.rounds())) * late.meanError();
  }
}
