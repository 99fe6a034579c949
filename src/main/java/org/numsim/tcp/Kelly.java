package org.numsim.tcp;

import org.numsim.network.AlphaFair;
import org.numsim.network.Utility;

/**
 * The primal source of Kelly, Maulloo and Tan, ẋ = κ(weight − x · q), kept as a window so that
 * acknowledgements pace it. Without that pacing it has no stable point over a queue that marks.
 *
 * @param weight the marks a second that it is willing to take
 * @param hops its path's length; a full DropTail link answers at once, so each one adds to the gain
 */
record Kelly(double weight, int hops) implements SourceLaw {
  /** κ times the round trip and the hops; π/2 is the edge of stability. */
  private static final double GAIN = 0.5;

  @Override
  public double growth(double window, double rate, double roundTrip, double price) {
    return GAIN / hops * (weight - rate * price);
  }

  @Override
  public boolean heedsDelay() {
    return false;
  }

  @Override
  public Utility utility(double roundTrip, double unit) {
    return new AlphaFair(weight / unit, 1);
  }

  @Override
  public double reaction(double rate, double roundTrip) {
    return GAIN / hops * rate / roundTrip;
  }
}
