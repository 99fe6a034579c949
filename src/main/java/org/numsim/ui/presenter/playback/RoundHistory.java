package org.numsim.ui.presenter.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.numsim.simulation.Snapshot;

/**
 * The rounds of a run that the user can go back to. Its memory is bounded: when it is full, it
 * keeps the first rounds, the latest rounds, and evenly spaced rounds between them.
 */
final class RoundHistory {
  private static final long MAX_BYTES = Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);
  private static final int MOST_ROUNDS = 20_000;
  private static final int FEWEST_ROUNDS = 4;

  /** About how much a snapshot needs besides its arrays. */
  private static final int OVERHEAD_BYTES = 400;

  /** About how much the workings need for each path and each link. */
  private static final int WORKINGS_BYTES = 160;

  private final NavigableMap<Long, PlayedRound> rounds = new TreeMap<>();
  private long spacing = 1;

  /** Adds a round, in place of those that had the same number or a later one. */
  void add(PlayedRound round) {
    rounds.tailMap(round.number(), true).clear();
    spacing = rounds.isEmpty() ? 1 : spacing;
    rounds.put(round.number(), round);
    int capacity = capacity(round.now());
    if (rounds.size() > capacity) {
      thin(capacity / 4);
    }
  }

  /** Each round is counted twice, because it also holds the round before it. */
  static int capacity(Snapshot now) {
    long values = (long) now.rates().length + now.prices().length + now.loads().length;
    values += now.extras().values().stream().mapToLong(extra -> extra.length).sum();
    values += now.split() == null ? 0 : now.split().rates().length;
    long workings =
        now.workings() == null
            ? 0
            : WORKINGS_BYTES * ((long) now.pathRates().rates().length + now.prices().length);
    long fitting = MAX_BYTES / (2 * (OVERHEAD_BYTES + Double.BYTES * values) + workings);
    return (int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, fitting));
  }

  /** Leaves at most {@code share} rounds at the start, at the end, and between them. */
  private void thin(int share) {
    List<Long> numbers = new ArrayList<>(rounds.keySet());
    Map<Long, PlayedRound> middle =
        rounds.subMap(numbers.get(share), numbers.get(numbers.size() - share));
    middle.keySet().removeIf(number -> number % spacing != 0);
    while (middle.size() > share) {
      spacing *= 2;
      middle.keySet().removeIf(number -> number % spacing != 0);
    }
  }

  PlayedRound latest() {
    return rounds.lastEntry().getValue();
  }

  /** The last round that is kept before this one. */
  Optional<PlayedRound> before(PlayedRound round) {
    return Optional.ofNullable(rounds.lowerEntry(round.number())).map(Map.Entry::getValue);
  }

  /** The first round that is kept after this one. */
  Optional<PlayedRound> after(PlayedRound round) {
    return Optional.ofNullable(rounds.higherEntry(round.number())).map(Map.Entry::getValue);
  }

  /** The kept round that is nearest to a time. It costs O(rounds kept). */
  PlayedRound nearest(double time) {
    PlayedRound best = rounds.firstEntry().getValue();
    for (PlayedRound round : rounds.values()) {
      if (round.now().time() >= time) {
        return round.now().time() - time < time - best.now().time() ? round : best;
      }
      best = round;
    }
    return best;
  }

  /** Whether a round next to this one has been dropped. */
  boolean hasGapAt(PlayedRound round) {
    return before(round).filter(other -> other.number() < round.number() - 1).isPresent()
        || after(round).filter(other -> other.number() > round.number() + 1).isPresent();
  }
}
