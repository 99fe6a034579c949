package org.numsim.tcp.packet.protocol;

import org.numsim.network.LawValues;

/**
 * Vegas (Brakmo and Peterson, 1995). Once a round it estimates how many of its packets are queued,
 * and moves its window by one packet to keep that backlog between α and β.
 */
final class VegasControl implements CongestionControl {
  /** Slow start ends at this backlog, and keeps this part of the window. */
  private static final double SLOW_START_BACKLOG = 1;

  private static final double KEPT_AFTER_SLOW_START = 7.0 / 8;
  private static final double KEPT_AFTER_LOSS = 0.75;

  private double alpha;
  private double beta;
  private double roundTripSum;
  private long acks;

  /** Slow start doubles only in every other round, so that the next one can measure the effect. */
  private boolean doubling;

  @Override
  public void configure(LawValues values) {
    alpha = values.number("alpha");
    beta = values.number("beta");
  }

  @Override
  public void onAck(TcpState tcp) {
    roundTripSum += tcp.roundTrip;
    acks++;
    if (tcp.newRound) {
      if (!tcp.recovering) {
        adjust(tcp, Math.floor(tcp.window) * (1 - tcp.baseRoundTrip * acks / roundTripSum));
      }
      doubling = !doubling;
      roundTripSum = 0;
      acks = 0;
    }
    if (doubling) {
      tcp.grow(0);
    }
  }

  private void adjust(TcpState tcp, double backlog) {
    if (tcp.inSlowStart()) {
      if (backlog > SLOW_START_BACKLOG) {
        tcp.cut(KEPT_AFTER_SLOW_START);
      }
    } else if (backlog < alpha) {
      tcp.avoidCongestion(1);
    } else if (backlog > beta) {
      tcp.avoidCongestion(-1);
    }
  }

  @Override
  public void onLoss(TcpState tcp) {
    tcp.cut(KEPT_AFTER_LOSS);
  }

  @Override
  public boolean measuresDelay() {
    return true;
  }
}
