package org.numsim.tcp.packet.protocol;

import org.apiguardian.api.API;

/**
 * What a sender and its protocol share, in packets and seconds. The protocol sets the window and
 * the threshold. The sender sets the rest, from the latest acknowledgement.
 */
@API(status = API.Status.INTERNAL)
public final class TcpState {
  /** A cut leaves at least this window (RFC 5681). */
  static final double LEAST_WINDOW = 2;

  /** As in RFC 6928. */
  static final double INITIAL_WINDOW = 10;

  public double window = INITIAL_WINDOW;

  /** The window at which slow start ends. */
  double threshold = Double.POSITIVE_INFINITY;

  public double now;
  public double roundTrip;
  public double smoothedRoundTrip;

  /** What the sender believes the round trip to be when all queues are empty. */
  public double baseRoundTrip;

  /** The packets acknowledged in a second, measured over this packet's round trip. */
  public double deliveryRate;

  /** The packets in flight now, and when the acknowledged packet was sent. */
  public long flight;

  public long flightWhenSent;

  /** How many packets this acknowledgement showed to be lost. */
  public long lost;

  public boolean marked;

  /** Whether a round begins. A round lasts until a packet sent in it is acknowledged. */
  public boolean newRound;

  /** Whether the acknowledged packet was sent before the last loss or mark that cut the window. */
  public boolean recovering;

  /** Whether the last cut was for a mark. */
  public boolean cutByMark;

  /** All subflows of the sender's flow, and its own place among them. */
  Connection connection = new Connection(this);

  int subflow;

  /** OLIA's estimate of the packets between two cuts. */
  long lossInterval;

  /** The sender's part of its flow's rate. */
  public double share() {
    return connection.count() == 1 ? 1 : connection.share(subflow);
  }

  /** A window does not grow in the round trip after a mark has cut it (RFC 3168). */
  boolean mayGrow() {
    return !(recovering && cutByMark);
  }

  boolean inSlowStart() {
    return window < threshold;
  }

  /** Keeps this part of the whole packets of the window, as Linux does, and ends slow start. */
  void cut(double kept) {
    threshold = Math.max(kept * Math.floor(window), LEAST_WINDOW);
    window = Math.min(window, threshold);
  }

  /** Reno's growth: double in each round of slow start, and then add so many packets in each. */
  void grow(double increase) {
    if (mayGrow()) {
      window += inSlowStart() ? 1 : increase / window;
    }
  }

  /** Changes the window by so many packets. Slow start ends, even if the window gets smaller. */
  void avoidCongestion(double change) {
    window = Math.max(window + change, LEAST_WINDOW);
    threshold = LEAST_WINDOW;
  }
}
