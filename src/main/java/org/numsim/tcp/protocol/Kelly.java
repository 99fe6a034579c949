package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.AlphaFair;
import org.numsim.network.Utility;

/**
 * The primal source of Kelly, Maulloo and Tan, ẋ = κ(weight − x · q), kept as a window so that
 * acknowledgements pace it as they do the others.
 *
 * @param weight the marks a second that it aims to receive
 * @param gain κ times the round trip
 */
@API(status = API.Status.INTERNAL)
public record Kelly(double weight, double gain) implements SourceLaw {
  /** Losses follow the load at once, so with losses gain · hops must stay below π/2. */
  public static double safeGain(double hops) {
    return 0.5 / hops;
  }

  /** REM adapts to any gain, so take one that closes a twentieth of the gap each round trip. */
  public static double gainOverRem(double expectedPrice) {
    return 0.05 / expectedPrice;
  }

  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    return gain * (weight - rate * price);
  }

  @Override
  public boolean delayBased() {
    return false;
  }

  @Override
  public Utility utility(double roundTrip, double unit) {
    return new AlphaFair(weight / unit, 1);
  }

  @Override
  public double reaction(double rate, double roundTrip) {
    return gain * rate / roundTrip;
  }
}
