package org.numsim.simulation.recording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.numsim.dual.Bound;

/** Warns about theorems that hold only from a round that the run did not reach. */
final class LateBounds {
  /** No run is this long. */
  private static final long NEVER = 1L << 40;

  /** A longer run is not worth advising. */
  private static final long PRACTICAL = 10_000_000;

  private LateBounds() {}

  /** The warning for bounds that count their steps from round {@code since}, if any is late. */
  static Optional<String> warning(List<Bound> bounds, long since, long reached) {
    Map<String, Long> late = new LinkedHashMap<>();
    for (Bound bound : bounds) {
      if (bound.limitAtPrices() == null && !begun(bound, reached - since)) {
        late.put(bound.theorem(), since + firstStep(bound));
      }
    }
    if (late.isEmpty()) {
      return Optional.empty();
    }
    long last = late.values().stream().mapToLong(Long::longValue).max().orElseThrow();
    String names =
        late.entrySet().stream()
            .map(entry -> "%s (%s)".formatted(entry.getKey(), from(entry.getValue())))
            .collect(Collectors.joining("; "));
    String advice =
        last > PRACTICAL
            ? "They begin sooner where the capacities and weights are more alike"
            : "Try --rounds " + (2 * last - since);
    return Optional.of(
        "--bounds leaves out theorems that begin after the run's end: %s. %s"
            .formatted(names, advice));
  }

  private static String from(long round) {
    return round >= NEVER
        ? "after round 1e12"
        : "from round " + String.format(Locale.ROOT, "%,d", round);
  }

  private static boolean begun(Bound bound, long steps) {
    return !Double.isNaN(bound.limit().applyAsDouble(steps));
  }

  private static long firstStep(Bound bound) {
    long before = 0;
    long first = NEVER;
    while (first - before > 1) {
      long middle = (before + first) / 2;
      if (begun(bound, middle)) {
        first = middle;
      } else {
        before = middle;
      }
    }
    return first;
  }
}
