package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.Utility;

/**
 * CUBIC (RFC 9438), averaged over its cycle between two losses. Each loss takes (1 − β) of the peak
 * window, and the window regains that much in each cycle, so it rests on the RFC's response
 * function. The cubic curve itself shows only in the packet model.
 *
 * @param renoFriendly whether it grows at least as fast as Reno would
 */
@API(status = API.Status.INTERNAL)
public record Cubic(double c, double beta, boolean renoFriendly) implements SourceLaw {
  /** Under periodic loss q, Reno's mean window is the square root of this over q. */
  private static final double RENO_RESPONSE = 1.5;

  /** Losses cause no further cut for about this many round trips after one. */
  private static final double RECOVERY = 3;

  /** No more losses than this count in one round trip, which keeps the equations easy to solve. */
  private static final double MOST_LOSSES = 4;

  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    return growth(window, rate, roundTrip, price, recovering(rate, roundTrip, price));
  }

  /** The memory is the probability that the source is still recovering from its last cut. */
  @Override
  public double growth(double window, double rate, double roundTrip, double price, double memory) {
    double present = Math.max(window, Double.MIN_NORMAL) / roundTrip;
    double atRest = utility(roundTrip, 1).marginal(present);
    double regained = cuts(present, roundTrip, atRest, recovering(present, roundTrip, atRest));
    return cut(window) * (regained - cuts(rate, roundTrip, price, memory));
  }

  @Override
  public double drift(double memory, double rate, double roundTrip, double price) {
    return cuts(rate, roundTrip, price, memory) - memory / (RECOVERY * roundTrip);
  }

  /** The cuts in a second. */
  private static double cuts(double rate, double roundTrip, double price, double recovering) {
    return Math.min(rate * Math.min(price, 1), MOST_LOSSES / roundTrip) * (1 - recovering);
  }

  /** The memory at rest. */
  private static double recovering(double rate, double roundTrip, double price) {
    double losses = cuts(rate, roundTrip, price, 0) * RECOVERY * roundTrip;
    return losses / (1 + losses);
  }

  /** What one loss takes from a window whose mean over the cycle is this. */
  private double cut(double meanWindow) {
    return (1 - beta) * 4 * meanWindow / (3 + beta);
  }

  @Override
  public boolean takesEarlierRate() {
    return true;
  }

  @Override
  public boolean delayBased() {
    return false;
  }

  /** The response function w = (C(3 + β) / (4(1 − β)))^¼ (T/q)^¾, solved for q. */
  @Override
  public Utility utility(double roundTrip, double unit) {
    double cubic = Math.cbrt(c * (3 + beta) / (4 * (1 - beta)) / (roundTrip * unit)) / unit;
    double reno = RENO_RESPONSE / (roundTrip * unit * roundTrip * unit);
    return new CubicUtility(cubic, renoFriendly ? reno : 0);
  }

  @Override
  public double reaction(double rate, double roundTrip) {
    return cut(rate) * rate;
  }
}
