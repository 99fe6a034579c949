package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.Utility;

/**
 * How a source moves its window w, and so its rate x = w / T, at path price q. Near its equilibrium
 * every law is ẋ = reaction · (U′(x) − q), which is why it has a utility.
 */
@API(status = API.Status.INTERNAL)
public interface SourceLaw {
  /** ẇ, in packets a second. */
  double growth(double window, double rate, double roundTrip, double price);

  /** ẇ for a law that also remembers one number, as DCTCP remembers its share of marks. */
  default double growth(double window, double rate, double roundTrip, double price, double memory) {
    return growth(window, rate, roundTrip, price);
  }

  /** How fast that number changes. */
  default double drift(double memory, double rate, double roundTrip, double price) {
    return 0;
  }

  /**
   * Whether the rate that {@link #growth} takes is that of one round trip ago. Losses that arrive
   * now are a share of the packets that were sent then.
   */
  default boolean takesEarlierRate() {
    return false;
  }

  /** How long a change of price takes to act on the window. */
  default double lag(double roundTrip) {
    return roundTrip;
  }

  /** Whether its price is queueing delay; if not, it is the probability of a loss or a mark. */
  boolean delayBased();

  /**
   * The utility whose marginal is the price at which the window stands still.
   *
   * @param unit the packets a second in one unit of the utility's rate
   */
  Utility utility(double roundTrip, double unit);

  /** |∂ẋ/∂q| at an equilibrium. */
  double reaction(double rate, double roundTrip);
}
