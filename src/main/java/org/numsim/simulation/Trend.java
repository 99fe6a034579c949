package org.numsim.simulation;

/**
 * Measures how the error and the loads have moved since the last change, in constant memory. It
 * keeps summaries of equal stretches of rounds, and merges neighbours when they run out.
 */
final class Trend {
  private static final int STRETCHES = 64;

  /**
   * A summary of some rounds.
   *
   * @param worst the largest error
   * @param swing the largest move of a link's utilisation between two turning points
   */
  record Stretch(long rounds, double worst, double errorSum, double swing) {
    static final Stretch EMPTY = new Stretch(0, 0, 0, 0);

    Stretch and(Stretch next) {
      return new Stretch(
          rounds + next.rounds,
          Math.max(worst, next.worst),
          errorSum + next.errorSum,
          Math.max(swing, next.swing));
    }

    double meanError() {
      return errorSum / rounds;
    }
  }

  private final Stretch[] done = new Stretch[STRETCHES];
  private final double[] loads;
  private final double[] turningPoints;
  private final double[] directions;
  private Stretch open = Stretch.EMPTY;
  private long length = 1;
  private int count;

  Trend(Snapshot first) {
    loads = first.loads().clone();
    turningPoints = loads.clone();
    directions = new double[loads.length];
  }

  void add(Snapshot next) {
    double error = next.certificate().error();
    open = open.and(new Stretch(1, error, error, swing(next)));
    if (open.rounds() < length) {
      return;
    }
    done[count++] = open;
    open = Stretch.EMPTY;
    if (count == STRETCHES) {
      count /= 2;
      length *= 2;
      for (int k = 0; k < count; k++) {
        done[k] = done[2 * k].and(done[2 * k + 1]);
      }
    }
  }

  private double swing(Snapshot next) {
    double swing = 0;
    for (int link = 0; link < loads.length; link++) {
      double direction = Math.signum(next.loads()[link] - loads[link]);
      if (direction * directions[link] < 0) {
        double moved = Math.abs(loads[link] - turningPoints[link]);
        swing = Math.max(swing, moved / next.network().capacity(link));
        turningPoints[link] = loads[link];
      }
      directions[link] = direction == 0 ? directions[link] : direction;
      loads[link] = next.loads()[link];
    }
    return swing;
  }

  /** About the last quarter of the rounds. */
  Stretch late() {
    return merged(count - count / 4, count).and(open);
  }

  /** About the quarter before that. */
  Stretch earlier() {
    return merged(count - 2 * (count / 4), count - count / 4);
  }

  private Stretch merged(int from, int to) {
    Stretch all = Stretch.EMPTY;
    for (int k = from; k < to; k++) {
      all = all.and(done[k]);
    }
    return all;
  }
}
