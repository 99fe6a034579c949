package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.Arctangent;
import org.numsim.network.Utility;

/** Reno in Kelly's form: each acknowledgement adds 1/w to the window, and each loss takes w/2. */
@API(status = API.Status.INTERNAL)
public record Reno() implements SourceLaw {
  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    return (1 - price) / roundTrip - rate * price * window / 2;
  }

  @Override
  public boolean delayBased() {
    return false;
  }

  @Override
  public Utility utility(double roundTrip, double unit) {
    return new Arctangent(Math.sqrt(2) / (roundTrip * unit));
  }

  @Override
  public double reaction(double rate, double roundTrip) {
    return 1 / (roundTrip * roundTrip) + rate * rate / 2;
  }
}
