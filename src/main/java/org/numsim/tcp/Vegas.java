package org.numsim.tcp;

import org.numsim.network.Utility;

/**
 * Vegas: the window moves by one packet a round trip towards the wanted backlog. The sign is
 * smoothed over a few packets, within which the source is a FAST one.
 */
record Vegas(Fast nearby) implements SourceLaw {
  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    double packets = nearby.growth(window, rate, roundTrip, price) * roundTrip;
    return packets / (Math.sqrt(1 + packets * packets) * roundTrip);
  }

  @Override
  public boolean heedsDelay() {
    return true;
  }

  @Override
  public Utility utility(double roundTrip, double unit) {
    return nearby.utility(roundTrip, unit);
  }

  @Override
  public double reaction(double rate, double roundTrip) {
    return nearby.reaction(rate, roundTrip);
  }
}
