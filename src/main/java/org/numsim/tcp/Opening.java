package org.numsim.tcp;

import org.numsim.network.EvenShares;
import org.numsim.network.Transport.Protocol;

/**
 * The windows with which flows start, in place of slow start: half of what an even share needs, or
 * nearly all of a large one. Reno and Vegas move one packet a round trip, so where that would leave
 * them creeping for minutes or hours they start near their resting windows instead.
 *
 * @param helped whether some did
 */
record Opening(double[] windows, boolean helped) {
  /** How many packets from its goal a large window opens. */
  static final double REACH = 50;

  private static final double LONGEST_CREEP_SECONDS = 100;

  static Opening of(TcpModel model) {
    double[] shares = EvenShares.of(model.network());
    double[] windows = new double[shares.length];
    boolean predicted = model.conflict().isEmpty();
    boolean helped = false;
    for (int flow : model.active().toArray()) {
      Source source = model.sources()[flow];
      double share = shares[flow] * model.unit();
      double rate = Math.max(share / 2, share - REACH / source.propagation());
      windows[flow] = source.bounded(rate) * source.propagation();
      double ahead = model.restingWindow(flow) - windows[flow];
      if (predicted && creeps(source, Math.abs(ahead), model.restingRoundTrip(flow))) {
        windows[flow] = model.restingWindow(flow) - Math.copySign(REACH, ahead);
        helped = true;
      }
    }
    return new Opening(windows, helped);
  }

  private static boolean creeps(Source source, double packets, double roundTrip) {
    return (source.protocol() == Protocol.RENO || source.protocol() == Protocol.VEGAS)
        && Double.isFinite(packets)
        && packets > REACH
        && packets * roundTrip > LONGEST_CREEP_SECONDS;
  }
}
