package org.numsim.tcp.packet.queue;

import org.numsim.network.LawValues;

/**
 * CoDel (RFC 8289). Once packets have waited longer than the target for a whole interval, it
 * chooses packets ever more often until the wait is short again.
 */
final class CodelQueue implements QueueDiscipline {
  /** Within so many intervals of the last episode, a new one goes on at about the same rate. */
  private static final int REMEMBERED_INTERVALS = 16;

  private double target;
  private double interval;
  private boolean ecn;

  /** When the wait went above the target; infinite while it is below. */
  private double aboveSince = Double.POSITIVE_INFINITY;

  private boolean dropping;
  private double nextDrop;
  private long count;
  private long initialCount;

  @Override
  public void configure(LawValues values, double capacity) {
    target = values.number("target");
    interval = values.number("interval");
    ecn = values.flag("ecn");
  }

  @Override
  public boolean marks() {
    return ecn;
  }

  @Override
  public boolean onDequeue(double now, double waited, int queue) {
    boolean above = waited >= target && queue > 1;
    aboveSince = above ? Math.min(aboveSince, now) : Double.POSITIVE_INFINITY;
    dropping &= above;
    if (dropping ? now < nextDrop : now < aboveSince + interval) {
      return false;
    }
    if (dropping) {
      count++;
    } else {
      boolean recent = now - nextDrop < REMEMBERED_INTERVALS * interval;
      count = recent ? Math.max(count - initialCount, 1) : 1;
      initialCount = count;
      nextDrop = now;
      dropping = true;
    }
    nextDrop += interval / Math.sqrt((double) count);
    return true;
  }
}
