package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.Utility;

/**
 * Vegas: the window moves by one packet a round trip towards the wanted backlog. The jump between
 * up and down is smoothed over a few packets, and in that range the source acts like FAST.
 */
@API(status = API.Status.INTERNAL)
public record Vegas(Fast nearby) implements SourceLaw {
  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    double packets = nearby.growth(window, rate, roundTrip, price) * roundTrip;
    return packets / (Math.sqrt(1 + packets * packets) * roundTrip);
  }

  @Override
  public boolean delayBased() {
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
