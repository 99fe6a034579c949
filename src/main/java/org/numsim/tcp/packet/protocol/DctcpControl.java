package org.numsim.tcp.packet.protocol;

import org.numsim.network.LawValues;

/** DCTCP (RFC 8257): Reno, but a mark cuts in proportion to the part of packets that are marked. */
final class DctcpControl implements CongestionControl {
  private double gain;

  /** α, the moving average of the marked part of each round's packets. */
  private double alpha = 1;

  private long acks;
  private long marks;

  @Override
  public void configure(LawValues values) {
    gain = values.number("g");
  }

  @Override
  public void onAck(TcpState tcp) {
    acks++;
    marks += tcp.marked ? 1 : 0;
    if (tcp.newRound) {
      alpha += gain * ((double) marks / acks - alpha);
      acks = 0;
      marks = 0;
    }
    tcp.grow(1);
  }

  @Override
  public void onMark(TcpState tcp) {
    tcp.cut(1 - alpha / 2);
  }

  @Override
  public void onLoss(TcpState tcp) {
    tcp.cut(0.5);
  }
}
