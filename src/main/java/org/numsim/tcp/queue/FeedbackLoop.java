package org.numsim.tcp.queue;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.numsim.tcp.protocol.Reno;
import org.numsim.tcp.protocol.SourceLaw;
import org.numsim.tcp.protocol.TcpSource;

/**
 * The feedback loop through one link, linearised at an operating point, from which RED and REM take
 * their parameters.
 *
 * @param gain the marking probability for each queued packet at which the loop is well damped
 * @param roundTrip the loop's delay: the round trips, weighted by how strongly each flow reacts
 * @param relaxation the rate, per second, at which the windows settle at a fixed price
 */
@API(status = API.Status.INTERNAL)
public record FeedbackLoop(double gain, double roundTrip, double relaxation) {
  /** The loop's crossover frequency times its delay. It turns unstable at about 1. */
  static final double CROSSOVER = 0.35;

  /**
   * A price δq changes the load at Σ reaction · δq a second, and the queue follows the load with a
   * lag of c / Σ(x/T). So the crossover is at gain · Σ reaction · lag.
   *
   * @param flows those on the link; if none of them reacts to marks, they count as Reno
   * @param rates are scaled to fill the link, since a slack link marks only when it is full
   */
  public static FeedbackLoop at(
      double capacity, int[] flows, TcpSource[] sources, double[] rates, double[] roundTrips) {
    double load = 0;
    for (int flow : flows) {
      load += rates[flow];
    }
    boolean noneReacts = Arrays.stream(flows).allMatch(flow -> sources[flow].law().delayBased());
    double pacing = 0;
    double reaction = 0;
    double delay = 0;
    double response = 0;
    for (int flow : flows) {
      double rate = rates[flow] * capacity / load;
      SourceLaw law = noneReacts ? new Reno() : sources[flow].law();
      pacing += rate / roundTrips[flow];
      if (!law.delayBased()) {
        double own = law.reaction(rate, roundTrips[flow]);
        reaction += own;
        delay += own * law.lag(roundTrips[flow]);
        response += law.utility(roundTrips[flow], 1).slope(rate);
      }
    }
    return new FeedbackLoop(
        CROSSOVER * pacing / (delay * capacity), delay / reaction, reaction / response);
  }

  /** The loop of a link that no flow crosses just now, as if one Reno flow filled it. */
  public static FeedbackLoop idle(double capacity, double roundTrip) {
    Reno reno = new Reno();
    double reaction = reno.reaction(capacity, roundTrip);
    return new FeedbackLoop(
        CROSSOVER / (reaction * roundTrip * roundTrip),
        roundTrip,
        reaction / reno.utility(roundTrip, 1).slope(capacity));
  }
}
