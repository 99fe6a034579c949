package org.numsim.tcp.queue;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Random exponential marking. Its memory is a price p with ṗ = γ(a(b − b*) + y − c), and it marks
 * with probability 1 − exp(−p).
 *
 * @param gain γ
 * @param queueWeight a, per second
 * @param target b*, in packets
 */
@API(status = API.Status.INTERNAL)
public record Rem(double gain, double queueWeight, double target) implements QueueLaw {
  /** The target, as a part of the packets that the link sends in a round trip. */
  private static final double TARGET = 0.03;

  /**
   * Nearly every packet is marked at this price, and a higher price would only take longer to fall
   * again.
   */
  private static final double SATURATED = 20;

  /**
   * Sets a to the sources' own rate of relaxation, which cancels their lag.
   *
   * @param bandwidthDelay the link's bandwidth-delay product, in packets
   */
  public static Rem tuned(double buffer, double bandwidthDelay, FeedbackLoop loop) {
    double queueWeight =
        Math.min(loop.relaxation(), FeedbackLoop.CROSSOVER / (2 * loop.roundTrip()));
    return new Rem(loop.gain(), queueWeight, Math.min(TARGET * bandwidthDelay, buffer / 2));
  }

  @Override
  public double marks(double memory) {
    return -Math.expm1(-memory);
  }

  @Override
  public double drift(double memory, double queue, double excess) {
    double drift = gain * (queueWeight * (queue - target) + excess);
    return memory < SATURATED ? drift : Math.min(drift, 0);
  }

  @Override
  public List<RestState> rests(double buffer) {
    return List.of(
        new RestState(target, 0, 0), new RestState(target, 1, 0), new RestState(buffer, 1, 0));
  }
}
