package org.numsim.tcp.packet.protocol;

import org.numsim.network.LawValues;

/** Reno (RFC 5681): adds α packets in each round trip, and keeps the part β after a loss. */
final class RenoControl implements CongestionControl {
  private double alpha;
  private double beta;

  @Override
  public void configure(LawValues values) {
    alpha = values.number("alpha");
    beta = values.number("beta");
  }

  @Override
  public void onAck(TcpState tcp) {
    tcp.grow(alpha);
  }

  @Override
  public void onLoss(TcpState tcp) {
    tcp.cut(beta);
  }
}
