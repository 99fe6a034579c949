package org.numsim.simulation.recording;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Picks the flows and links worth following, such that the first few are worth drawing. */
final class SubjectSelection {
  /** Up to this many are all drawn, so they stay in the file's order. */
  static final int FEW = 12;

  private static final int FOLLOWED_BITS = 7;
  static final int FOLLOWED = 1 << FOLLOWED_BITS;
  private static final int CANDIDATES = 4096;

  private SubjectSelection() {}

  /** The fastest flow, the slowest, the median, then the quartiles and so on. */
  static int[] flows(double[] rates) {
    int count = rates.length;
    if (count <= FEW) {
      return IntStream.range(0, count).toArray();
    }
    int candidates = Math.min(count, CANDIDATES);
    int[] ranked =
        descending(
            IntStream.range(0, candidates).map(k -> (int) ((long) k * count / candidates)), rates);
    // Counting with the bits reversed halves the gaps between ranks, over and over.
    IntStream spread =
        IntStream.range(0, FOLLOWED)
            .map(k -> Integer.reverse(k) >>> (Integer.SIZE - FOLLOWED_BITS))
            .map(position -> position * candidates / FOLLOWED);
    return IntStream.concat(IntStream.of(0, candidates - 1), spread)
        .distinct()
        .limit(FOLLOWED)
        .map(rank -> ranked[rank])
        .toArray();
  }

  /** The links with the highest prices. */
  static int[] links(double[] prices) {
    if (prices.length <= FEW) {
      return IntStream.range(0, prices.length).toArray();
    }
    double[] sorted = prices.clone();
    Arrays.sort(sorted);
    double cheapest = sorted[Math.max(0, sorted.length - FOLLOWED)];
    IntStream expensive =
        IntStream.range(0, prices.length).filter(l -> Double.compare(prices[l], cheapest) >= 0);
    return Arrays.stream(descending(expensive, prices)).limit(FOLLOWED).toArray();
  }

  private static int[] descending(IntStream indices, double[] values) {
    return indices
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -values[index]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
