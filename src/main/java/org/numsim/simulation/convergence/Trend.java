package org.numsim.simulation.convergence;

import org.apiguardian.api.API;
import org.numsim.simulation.Snapshot;

/**
 * Measures how the error, loads and prices have moved since the last change, in constant memory. It
 * keeps summaries of equal stretches of rounds, and merges neighbours when they run out.
 */
@API(status = API.Status.INTERNAL)
public final class Trend {
  /** What keeps this share of its size from one quarter of a run to the next is not falling. */
  private static final double STALLED = 0.9;

  /** Fewer rounds than this in a quarter of the run cannot tell a cycle from a transient. */
  private static final int SHORTEST_QUARTER = 5;

  /** Where there is no error to compare them with, smaller swings than this are ignored. */
  private static final double NOTABLE = 1e-3;

  private static final int STRETCHES = 64;

  /**
   * A summary of some rounds.
   *
   * @param worst the largest error
   * @param loadSwing the largest move of a load between two turning points, over its capacity
   * @param priceMove the largest such move of a price
   * @param highest the largest price
   */
  public record RoundsSummary(
      long rounds,
      double worst,
      double errorSum,
      double loadSwing,
      double priceMove,
      double highest) {
    static final RoundsSummary EMPTY = new RoundsSummary(0, 0, 0, 0, 0, 0);

    RoundsSummary and(RoundsSummary next) {
      return new RoundsSummary(
          rounds + next.rounds,
          Math.max(worst, next.worst),
          errorSum + next.errorSum,
          Math.max(loadSwing, next.loadSwing),
          Math.max(priceMove, next.priceMove),
          Math.max(highest, next.highest));
    }

    public double meanError() {
      return errorSum / rounds;
    }

    public double priceSwing() {
      return priceMove == 0 ? 0 : Math.min(priceMove / highest, 1);
    }

    double swing() {
      return Math.max(loadSwing, priceSwing());
    }
  }

  private final RoundsSummary[] done = new RoundsSummary[STRETCHES];
  private final SwingMeter loads;
  private final SwingMeter prices;
  private RoundsSummary open = RoundsSummary.EMPTY;
  private long length = 1;
  private long age;
  private int count;

  public Trend(Snapshot first) {
    loads = new SwingMeter(first.loads());
    prices = new SwingMeter(first.prices());
  }

  public void add(Snapshot next) {
    age++;
    open = open.and(summary(next));
    if (open.rounds() < length) {
      return;
    }
    done[count++] = open;
    open = RoundsSummary.EMPTY;
    if (count == STRETCHES) {
      count /= 2;
      length *= 2;
      for (int k = 0; k < count; k++) {
        done[k] = done[2 * k].and(done[2 * k + 1]);
      }
    }
  }

  private RoundsSummary summary(Snapshot next) {
    double loadSwing = 0;
    double priceMove = 0;
    double highest = 0;
    for (int link = 0; link < next.loads().length; link++) {
      double moved = loads.add(link, next.loads()[link], age);
      if (moved > 0) {
        loadSwing = Math.max(loadSwing, moved / next.network().capacity(link));
      }
      priceMove = Math.max(priceMove, prices.add(link, next.prices()[link], age));
      highest = Math.max(highest, next.prices()[link]);
    }
    double error = next.certificate().error();
    return new RoundsSummary(1, error, error, loadSwing, priceMove, highest);
  }

  /** Whether loads or prices swing by enough to account for the error, and it is not dying down. */
  public boolean cycling() {
    RoundsSummary earlier = earlier();
    RoundsSummary late = late();
    double kept = late.swing() / earlier.swing();
    return swinging(earlier, late)
        && !closingIn()
        && kept >= (Double.isNaN(late.worst()) ? STALLED : 0.5);
  }

  /** Whether both the worst and the mean error are still falling. */
  public boolean closingIn() {
    RoundsSummary earlier = earlier();
    RoundsSummary late = late();
    return late.worst() < STALLED * earlier.worst()
        && late.meanError() < STALLED * earlier.meanError();
  }

  /** Whether the error jitters about a level, having kept this share of its earlier mean. */
  public boolean atFloor(double kept) {
    RoundsSummary earlier = earlier();
    RoundsSummary late = late();
    return swinging(earlier, late) && late.meanError() >= kept * earlier.meanError();
  }

  private static boolean swinging(RoundsSummary earlier, RoundsSummary late) {
    double notable = Double.isNaN(late.worst()) ? NOTABLE : Math.min(late.worst(), 1) / 10;
    return earlier.rounds() >= SHORTEST_QUARTER
        && Math.min(earlier.swing(), late.swing()) > notable;
  }

  /** About the last quarter of the rounds. */
  public RoundsSummary late() {
    return merged(count - count / 4, count).and(open);
  }

  /** About the quarter before that. */
  private RoundsSummary earlier() {
    return merged(count - 2 * (count / 4), count - count / 4);
  }

  private RoundsSummary merged(int from, int to) {
    RoundsSummary all = RoundsSummary.EMPTY;
    for (int k = from; k < to; k++) {
      all = all.and(done[k]);
    }
    return all;
  }
}
