package org.numsim.tcp.packet.protocol;

import java.util.random.RandomGenerator;
import org.apiguardian.api.API;
import org.numsim.network.LawValues;
import org.numsim.network.Transport.Protocol;

/**
 * The part of a TCP sender that sets its window. Each sender has its own. A call is O(1), or
 * O(subflows) for LIA and OLIA.
 */
@API(status = API.Status.INTERNAL)
public interface CongestionControl {
  /** A new one, which must be configured before it is used. */
  static CongestionControl of(Protocol protocol, RandomGenerator random) {
    return switch (protocol) {
      case RENO -> new RenoControl();
      case CUBIC -> new CubicControl();
      case VEGAS -> new VegasControl();
      case FAST -> new FastControl();
      case DCTCP -> new DctcpControl();
      case BBR -> new BbrControl(random);
      case LIA -> new LiaControl();
      case OLIA -> new OliaControl();
      case KELLY -> throw new IllegalArgumentException("kelly has only a fluid model.");
    };
  }

  /** Takes new parameters, and keeps what it has learnt. */
  void configure(LawValues values);

  /** Called for every acknowledgement, after any cut that it caused. */
  void onAck(TcpState tcp);

  /** Called for the first loss among the packets that were in flight together. */
  void onLoss(TcpState tcp);

  /** As {@link #onLoss}, for a mark. */
  default void onMark(TcpState tcp) {
    onLoss(tcp);
  }

  /** Sets the threshold after a timeout. The sender then sets the window to 1. */
  default void onTimeout(TcpState tcp) {
    onLoss(tcp);
  }

  /** The most packets to send in a second. */
  default double pacingRate(TcpState tcp) {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether {@link #onMark} is to be called. */
  default boolean usesMarks() {
    return true;
  }

  /** Whether it looks for the least round trip, which noise would make too low. */
  default boolean measuresDelay() {
    return false;
  }
}
