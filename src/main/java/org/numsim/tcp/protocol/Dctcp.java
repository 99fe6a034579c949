package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.AlphaFair;
import org.numsim.network.Utility;

/**
 * DCTCP (RFC 8257), in the fluid form of Alizadeh, Javanmard and Prabhakar (2011). It remembers a
 * moving average α of its share of marked packets, and a round trip with a mark takes α/2 of the
 * window.
 *
 * @param gain g, the weight of each round trip in the average
 * @param stepMarked whether marks come in bursts from a step, so that only a share q of the round
 *     trips has any; if they come at random, nearly every round trip has one
 */
@API(status = API.Status.INTERNAL)
public record Dctcp(double gain, boolean stepMarked) implements SourceLaw {
  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    return growth(window, rate, roundTrip, price, price);
  }

  @Override
  public double growth(double window, double rate, double roundTrip, double price, double memory) {
    double cutting = stepMarked ? Math.min(price, 1) : 1;
    return (1 - window * memory / 2 * cutting) / roundTrip;
  }

  @Override
  public double drift(double memory, double rate, double roundTrip, double price) {
    return gain * (Math.min(price, 1) - memory) / roundTrip;
  }

  @Override
  public double lag(double roundTrip) {
    return roundTrip * (1 + 1 / gain);
  }

  @Override
  public boolean delayBased() {
    return false;
  }

  /** The window rests at 2/q² under a step, and at 2/q under random marks. */
  @Override
  public Utility utility(double roundTrip, double unit) {
    double weight = 2 / (roundTrip * unit);
    return stepMarked ? new AlphaFair(Math.sqrt(weight), 0.5) : new AlphaFair(weight, 1);
  }

  @Override
  public double reaction(double rate, double roundTrip) {
    return (stepMarked ? Math.sqrt(2 * rate / roundTrip) : rate / 2) / roundTrip;
  }
}
