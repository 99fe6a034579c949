package org.numsim.tcp;

import org.numsim.network.EvenShares;
import org.numsim.network.Transport.Protocol;
import org.numsim.tcp.protocol.TcpSource;

/**
 * The windows with which flows start, since the fluid model has no slow start. A flow starts with
 * half the window of an even share, or nearly all of it if that is large. Reno and Vegas change
 * their windows by only one packet in each round trip. If they would need minutes or hours to
 * settle, they start near their predicted windows instead.
 *
 * @param fromPrediction whether some flow starts near its predicted window
 */
record InitialWindows(double[] windows, boolean fromPrediction) {
  /** How many packets from its goal a large window starts. */
  static final double REACH = 50;

  private static final double LONGEST_APPROACH_SECONDS = 100;

  static InitialWindows of(TcpModel model) {
    double[] shares = EvenShares.of(model.network());
    double[] windows = new double[shares.length];
    boolean predicted = model.conflict().isEmpty();
    boolean fromPrediction = false;
    for (int flow : model.active().toArray()) {
      TcpSource source = model.sources()[flow];
      double share = shares[flow] * model.unit();
      double rate = Math.max(share / 2, share - REACH / source.propagation());
      windows[flow] = source.bounded(rate) * source.propagation();
      double ahead = model.restingWindow(flow) - windows[flow];
      if (predicted && tooSlow(source, Math.abs(ahead), model.restingRoundTrip(flow))) {
        windows[flow] = model.restingWindow(flow) - Math.copySign(REACH, ahead);
        fromPrediction = true;
      }
    }
    return new InitialWindows(windows, fromPrediction);
  }

  private static boolean tooSlow(TcpSource source, double packets, double roundTrip) {
    return (source.protocol() == Protocol.RENO || source.protocol() == Protocol.VEGAS)
        && Double.isFinite(packets)
        && packets > REACH
        && packets * roundTrip > LONGEST_APPROACH_SECONDS;
  }
}
