package org.numsim.tcp.protocol;

import org.apiguardian.api.API;
import org.numsim.network.LawValues;
import org.numsim.network.Transport.Protocol;

/**
 * One subflow as the TCP models see it, in packets and seconds.
 *
 * @param law its fluid law. BBR has none, so Reno takes its place when queues are tuned. For LIA
 *     and OLIA it is Reno, which they are on one path
 * @param values its parameters, stated or not
 * @param propagation d, the round trip when every queue is empty
 * @param estimates whether it must estimate d as the least round trip that it has seen
 * @param min like {@code max}, a bound on the total of its flow
 */
@API(status = API.Status.INTERNAL)
public record TcpSource(
    Protocol protocol,
    SourceLaw law,
    LawValues values,
    double propagation,
    boolean estimates,
    double min,
    double max) {
  /** This source as Reno with a coupled increase, and with this share of its flow's bounds. */
  public TcpSource asSubflow(double increase, double share) {
    return new TcpSource(
        protocol,
        new Reno(increase, 0.5),
        values,
        propagation,
        estimates,
        min * share,
        max * share);
  }

  /** Whether it is Reno, alone or as a subflow of LIA or OLIA. */
  public boolean likeReno() {
    return protocol == Protocol.RENO || protocol.multipath();
  }

  public double bounded(double rate) {
    return Math.max(min, Math.min(rate, max));
  }

  /**
   * ẇ, within the flow's bounds. At a minimum of 0 this keeps a window from shrinking by more than
   * a factor of e in a round trip, much as real TCP cuts it only once in each.
   */
  public double growth(double window, double rate, double roundTrip, double price, double memory) {
    double growth = law.growth(window, rate, roundTrip, price, memory);
    double sending = window / roundTrip;
    return Math.max(min - sending, Math.min(growth, max - sending));
  }

  /** The rate at which it rests, at this queueing delay and this probability of a mark or loss. */
  public double demand(double delay, double marks) {
    return bounded(law.utility(propagation + delay, 1).demand(law.delayBased() ? delay : marks));
  }

  /** Roughly how long its window takes to grow to an equilibrium and to settle there. */
  public double settling(double rate, double roundTrip) {
    double window = rate * roundTrip;
    double growing = window / law.growth(window, rate, roundTrip, 0);
    return growing + law.utility(roundTrip, 1).slope(rate) / law.reaction(rate, roundTrip);
  }
}
