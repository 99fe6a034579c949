package org.numsim.tcp.queue;

import java.util.List;
import org.apiguardian.api.API;
import org.numsim.network.LawValues;

/**
 * Random exponential marking (Athuraliya, Low, Li and Yin, 2001). Its memory is a price p with ṗ =
 * gain · (a(b − b*) + y − c), and it marks with probability 1 − exp(−p). In the paper's parameters,
 * the gain is γ ln φ, and a is α over the interval between updates.
 *
 * @param queueWeight a, per second
 * @param target b*, in packets
 */
@API(status = API.Status.INTERNAL)
public record Rem(double gain, double queueWeight, double target) implements QueueLaw {
  /** Nearly every packet is marked at this price; a higher one only takes longer to fall again. */
  public static final double SATURATED = 20;

  /** The default target, as a part of the packets that the link sends in a round trip. */
  private static final double TARGET = 0.03;

  /** The law with these parameters. */
  public static Rem of(LawValues values) {
    return new Rem(
        values.number("gamma") * Math.log(values.number("phi")),
        values.number("alpha") / values.number("interval"),
        values.number("target"));
  }

  /**
   * Fills in the parameters that were not stated. It sets a to the rate at which the sources settle
   * by themselves, which cancels their lag.
   */
  public static LawValues tuned(
      LawValues stated, double buffer, double bandwidthDelay, FeedbackLoop loop) {
    double weight = Math.min(loop.relaxation(), FeedbackLoop.CROSSOVER / (2 * loop.roundTrip()));
    return stated
        .orElse("gamma", loop.gain() / Math.log(stated.number("phi")))
        .orElse("alpha", weight * stated.number("interval"))
        .orElse("target", Math.min(TARGET * bandwidthDelay, buffer / 2));
  }

  @Override
  public double marks(QueueState now) {
    return -Math.expm1(-now.memory());
  }

  @Override
  public double drift(QueueState now) {
    double drift = gain * (queueWeight * (now.queue() - target) + now.excess());
    return now.memory() < SATURATED ? drift : Math.min(drift, 0);
  }

  @Override
  public List<RestState> rests(double buffer) {
    return RestState.atTarget(target, buffer);
  }
}
