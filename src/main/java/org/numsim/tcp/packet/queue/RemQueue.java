package org.numsim.tcp.packet.queue;

import java.util.random.RandomGenerator;
import org.numsim.network.LawValues;
import org.numsim.tcp.queue.Rem;

/**
 * Random exponential marking (Athuraliya, Li, Low and Yin, 2001). Its price rises while the load is
 * above the capacity or the queue is above its target. It chooses with probability 1 − φ^(−price).
 */
final class RemQueue implements QueueDiscipline {
  private final RandomGenerator random;
  private Rem law;
  private double capacity;
  private double interval;
  private boolean ecn;

  /** The price times ln φ, so that the probability stays the same when φ changes. */
  private double exponent;

  private double probability;
  private long arrivals;

  RemQueue(LawValues values, double capacity, RandomGenerator random) {
    this.random = random;
    configure(values, capacity);
  }

  @Override
  public void configure(LawValues values, double capacity) {
    law = Rem.of(values);
    this.capacity = capacity;
    interval = values.number("interval");
    ecn = values.flag("ecn");
  }

  @Override
  public boolean marks() {
    return ecn;
  }

  @Override
  public boolean onArrival(int queue, double idlePackets) {
    arrivals++;
    return random.nextDouble() < probability;
  }

  @Override
  public double interval() {
    return interval;
  }

  @Override
  public void update(int queue) {
    double mismatch = arrivals + interval * (law.queueWeight() * (queue - law.target()) - capacity);
    exponent = Math.max(0, Math.min(exponent + law.gain() * mismatch, Rem.SATURATED));
    probability = -Math.expm1(-exponent);
    arrivals = 0;
  }
}
