package org.numsim.tcp;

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
    double[] shares = model.subflows().evenShares();
    double[] windows = new double[shares.length];
    boolean predicted = model.hasEquilibrium();
    boolean fromPrediction = false;
    for (int subflow : model.subflows().active().toArray()) {
      TcpSource source = model.sources()[subflow];
      double share = shares[subflow] * model.unit();
      double rate = Math.max(share / 2, share - REACH / source.propagation());
      int count = model.subflows().count(model.subflows().owner(subflow));
      windows[subflow] = source.bounded(count * rate) / count * source.propagation();
      double ahead = model.restingWindow(subflow) - windows[subflow];
      if (predicted && tooSlow(source, Math.abs(ahead), model.restingRoundTrip(subflow))) {
        windows[subflow] = model.restingWindow(subflow) - Math.copySign(REACH, ahead);
        fromPrediction = true;
      }
    }
    return new InitialWindows(windows, fromPrediction);
  }

  private static boolean tooSlow(TcpSource source, double packets, double roundTrip) {
    return (source.likeReno() || source.protocol() == Protocol.VEGAS)
        && Double.isFinite(packets)
        && packets > REACH
        && packets * roundTrip > LONGEST_APPROACH_SECONDS;
  }
}
