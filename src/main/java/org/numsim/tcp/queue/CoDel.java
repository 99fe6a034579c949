package org.numsim.tcp.queue;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.network.LawValues;

/**
 * CoDel (RFC 8289). When the queueing delay has stayed above the target for an interval I, it drops
 * packets at the rate √n / I, where n counts the drops. That rate starts at 1/I and grows by
 * 1/(2I²) in each second. Its memory is the growth so far, and its timer the time above the target.
 * Like {@link StepMarking}, it has no point of rest.
 *
 * @param target in packets
 * @param capacity in packets a second
 */
@API(status = API.Status.INTERNAL)
public record CoDel(double target, double interval, double capacity) implements QueueLaw {
  /** The law with these parameters, on a link of so many packets a second. */
  public static CoDel of(LawValues values, double capacity) {
    // The RFC never drops from a queue of one packet.
    double target = Math.max(values.number("target") * capacity, 1);
    return new CoDel(target, values.number("interval"), capacity);
  }

  private boolean dropping(QueueState now) {
    return now.queue() > target && now.timer() >= interval;
  }

  @Override
  public double marks(QueueState now) {
    return dropping(now) ? Math.min((1 / interval + now.memory()) / capacity, 1) : 0;
  }

  /** The RFC reuses the last count only after a short pause, so here the memory fades. */
  @Override
  public double drift(QueueState now) {
    return dropping(now) ? 1 / (2 * interval * interval) : -now.memory() / interval;
  }

  @Override
  public double timerDrift(QueueState now) {
    return now.queue() > target ? 1 : Double.NEGATIVE_INFINITY;
  }

  @Override
  public List<RestState> rests(double buffer) {
    return RestState.atTarget(target, buffer);
  }
}
