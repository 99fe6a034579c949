package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.Arctangent;
import org.numsim.network.Utility;

/**
 * Reno: each acknowledgement adds α/w to the window, and each loss multiplies it by β. The increase
 * is Kelly's, and the losses follow the earlier rate, as in Misra, Gong and Towsley (2000).
 */
@API(status = API.Status.INTERNAL)
public record Reno(double alpha, double beta) implements SourceLaw {
  /** Standard Reno, which adds one packet in each round trip and halves its window at a loss. */
  public Reno() {
    this(1, 0.5);
  }

  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    return alpha * (1 - price) / roundTrip - rate * price * window * (1 - beta);
  }

  @Override
  public boolean takesEarlierRate() {
    return true;
  }

  @Override
  public boolean delayBased() {
    return false;
  }

  @Override
  public Utility utility(double roundTrip, double unit) {
    return new Arctangent(Math.sqrt(alpha / (1 - beta)) / (roundTrip * unit));
  }

  @Override
  public double reaction(double rate, double roundTrip) {
    return alpha / (roundTrip * roundTrip) + rate * rate * (1 - beta);
  }
}
