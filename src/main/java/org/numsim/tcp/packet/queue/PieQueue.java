package org.numsim.tcp.packet.queue;

import java.util.random.RandomGenerator;
import org.numsim.network.LawValues;
import org.numsim.tcp.queue.Pie;

/**
 * PIE (RFC 8033, appendix A). Its probability rises while the queueing delay is above its target or
 * is growing.
 */
final class PieQueue implements QueueDiscipline {
  private static final double IDLE_DECAY = 0.98;

  /** No packet is chosen at so short a queue, or at a short delay below this probability. */
  private static final int SHORT_QUEUE = 2;

  private static final double LOW_PROBABILITY = 0.2;

  private final RandomGenerator random;
  private Pie law;
  private double burst;
  private boolean ecn;
  private double probability;
  private double lastDelay;

  /** The seconds since the queue was last calm. A burst may pass for a while after that. */
  private double sinceCalm;

  PieQueue(LawValues values, double capacity, RandomGenerator random) {
    this.random = random;
    configure(values, capacity);
  }

  @Override
  public void configure(LawValues values, double capacity) {
    law = Pie.of(values, capacity);
    burst = values.number("burst");
    ecn = values.flag("ecn");
  }

  @Override
  public boolean marks() {
    return ecn;
  }

  @Override
  public boolean onArrival(int queue, double idlePackets) {
    boolean light = lastDelay < law.target() / 2 && probability < LOW_PROBABILITY;
    return sinceCalm >= burst && !light && queue > SHORT_QUEUE && random.nextDouble() < probability;
  }

  @Override
  public double interval() {
    return law.interval();
  }

  @Override
  public void update(int queue) {
    double delay = queue / law.capacity();
    probability += law.change(probability, delay, delay - lastDelay);
    if (delay == 0 && lastDelay == 0) {
      probability *= IDLE_DECAY;
    }
    probability = Math.max(0, Math.min(probability, 1));
    boolean calm = probability == 0 && Math.max(delay, lastDelay) < law.target() / 2;
    sinceCalm = calm ? 0 : sinceCalm + law.interval();
    lastDelay = delay;
  }
}
