package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.AlphaFair;
import org.numsim.network.Utility;

/**
 * FAST: the source wants {@code backlog} packets to wait in queues, and has x · q waiting. In each
 * round trip it changes its window by a part of the difference.
 */
@API(status = API.Status.INTERNAL)
public record Fast(double backlog) implements SourceLaw {
  /** γ times the round trip. Feedback is a round trip late, so 1 is the edge of stability. */
  static final double GAIN = 0.4;

  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    return GAIN * (backlog - rate * price) / roundTrip;
  }

  @Override
  public boolean delayBased() {
    return true;
  }

  @Override
  public Utility utility(double roundTrip, double unit) {
    return new AlphaFair(backlog / unit, 1);
  }

  @Override
  public double reaction(double rate, double roundTrip) {
    return GAIN * rate / (roundTrip * roundTrip);
  }
}
