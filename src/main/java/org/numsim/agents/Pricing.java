package org.numsim.agents;

import org.apiguardian.api.API;
import org.numsim.dual.Multiplier;

/** The law and the state by which one link sets its price. */
public interface Pricing {
  /** Moves the price, given the total of the flows' reports. */
  void update(Report traffic, double capacity);

  /** Notes that a round has passed in which the link did not act. */
  default void skip() {}

  /** The iterate λ(t). */
  double price();

  /** The price that the flows are told. */
  default double posted() {
    return price();
  }

  /**
   * A copy of the terms of the last {@link #update}. The sheet will have the load y, the capacity c
   * and the sum S of the sensitivities.
   */
  @API(status = API.Status.INTERNAL)
  default Calculation lastUpdate() {
    double price = price();
    return sheet ->
        sheet.state(
            "The link's rule is Java code, so only its result can be shown.", "λ_{new}", price);
  }

  /** Prices a link as any constraint of a convex program, whose gradient is load less capacity. */
  static Pricing of(Multiplier multiplier) {
    return new Pricing() {
      @Override
      public void update(Report traffic, double capacity) {
        multiplier.update(traffic.rate() - capacity);
      }

      @Override
      public double price() {
        return multiplier.price();
      }

      @Override
      public double posted() {
        return multiplier.posted();
      }
    };
  }
}
