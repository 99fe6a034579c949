package org.numsim.tcp;

import java.util.List;

/**
 * Random exponential marking. Its memory is a price p with ṗ = γ(a(b − b*) + y − c), and it marks
 * with probability 1 − exp(−p).
 *
 * @param gain γ
 * @param urgency a, per second
 * @param target b*, in packets
 */
record Rem(double gain, double urgency, double target) implements QueueLaw {
  /** The target, as a part of the packets that the link sends in a round trip. */
  private static final double TARGET = 0.03;

  /** Nearly every packet is marked at this price, and a higher one would only be slow to undo. */
  private static final double SATURATED = 20;

  /**
   * Sets a to the sources' own rate of relaxation, which cancels their lag.
   *
   * @param pipe the link's bandwidth-delay product, in packets
   */
  static Rem tuned(double buffer, double pipe, Loop loop) {
    double urgency = Math.min(loop.relaxation(), Loop.CROSSOVER / (2 * loop.roundTrip()));
    return new Rem(loop.gain(), urgency, Math.min(TARGET * pipe, buffer / 2));
  }

  @Override
  public double marks(double memory) {
    return -Math.expm1(-memory);
  }

  @Override
  public double drift(double memory, double queue, double excess) {
    double drift = gain * (urgency * (queue - target) + excess);
    return memory < SATURATED ? drift : Math.min(drift, 0);
  }

  @Override
  public List<Rest> rests(double buffer) {
    return List.of(new Rest(target, 0, 0), new Rest(target, 1, 0), new Rest(buffer, 1, 0));
  }
}
