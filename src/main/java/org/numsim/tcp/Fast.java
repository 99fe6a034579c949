package org.numsim.tcp;

import org.numsim.network.AlphaFair;
import org.numsim.network.Utility;

/**
 * FAST: each round trip, the window closes part of the gap between the packets that the source
 * wants queued and the x · q that it has.
 */
record Fast(double backlog) implements SourceLaw {
  /** γ times the round trip. Feedback is a round trip late, so 1 is the edge of stability. */
  static final double GAIN = 0.4;

  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    return GAIN * (backlog - rate * price) / roundTrip;
  }

  @Override
  public boolean heedsDelay() {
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
