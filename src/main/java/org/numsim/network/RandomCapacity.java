package org.numsim.network;

import java.util.List;

/**
 * A capacity that is drawn again and again, each time independently of the earlier draws.
 *
 * @param values what it can be; a draw of 0 stops the link for a while, but is not a failure
 * @param probabilities one for each value
 * @param hold how long a draw lasts, in rounds, or in seconds for the TCP models
 */
public record RandomCapacity(List<Double> values, List<Double> probabilities, double hold) {
  /** Probabilities may miss a sum of 1 by this much, so that a third can be written as 0.333. */
  private static final double SUM_ERROR = 0.0011;

  /** The packet model stops at every draw, so it would never get through much shorter ones. */
  private static final double SHORTEST_HOLD = 1e-6;

  /** Copies the lists, and rejects what is not a distribution with a mean above 0. */
  public RandomCapacity {
    values = List.copyOf(values);
    probabilities = List.copyOf(probabilities);
    require(
        values.size() == probabilities.size(),
        "the capacity has %d values, and needs as many probabilities, not %d."
            .formatted(values.size(), probabilities.size()));
    require(
        values.stream().allMatch(value -> value >= 0 && Double.isFinite(value)),
        "each value of the capacity must be 0 or more.");
    require(
        probabilities.stream().allMatch(probability -> probability >= 0 && probability <= 1),
        "each probability must be from 0 to 1.");
    require(
        Math.abs(sum(probabilities) - 1) <= SUM_ERROR,
        "the probabilities add up to " + Figures.brief(sum(probabilities)) + ", not to 1.");
    require(
        mean(values, probabilities) > 0,
        "the capacity is 0 in every draw. For a failed link, write 'capacity: 0'.");
    require(
        hold >= SHORTEST_HOLD && Double.isFinite(hold),
        "hold is " + Figures.brief(hold) + "; it must be above 0 (at least 1e-6).");
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(problem);
    }
  }

  private static double sum(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).sum();
  }

  private static double mean(List<Double> values, List<Double> probabilities) {
    double total = 0;
    for (int k = 0; k < values.size(); k++) {
      total += values.get(k) * probabilities.get(k);
    }
    return total / sum(probabilities);
  }

  /** The expected value, to which the optimum refers. */
  public double mean() {
    return mean(values, probabilities);
  }

  /** The same distribution with every value multiplied by one factor, which gives this mean. */
  RandomCapacity withMean(double changed) {
    double factor = changed / mean();
    return Math.abs(factor - 1) < 1e-12
        ? this
        : new RandomCapacity(values.stream().map(v -> v * factor).toList(), probabilities, hold);
  }

  /** The probability of each value or an earlier one. The last is exactly 1. */
  double[] cumulative() {
    double[] sums = probabilities.stream().mapToDouble(Double::doubleValue).toArray();
    for (int k = 1; k < sums.length; k++) {
      sums[k] += sums[k - 1];
    }
    for (int k = 0; k < sums.length; k++) {
      sums[k] /= sums[sums.length - 1];
    }
    return sums;
  }
}
