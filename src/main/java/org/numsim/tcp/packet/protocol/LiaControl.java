package org.numsim.tcp.packet.protocol;

import org.numsim.network.LawValues;
import org.numsim.tcp.protocol.Lia;

/** One subflow of LIA (RFC 6356): Reno with the increase of {@link Lia}. */
final class LiaControl implements CongestionControl {
  private final Lia coupling = new Lia();

  @Override
  public void configure(LawValues values) {}

  @Override
  public void onAck(TcpState tcp) {
    tcp.grow(coupling.increase(tcp.connection, tcp.subflow));
  }

  @Override
  public void onLoss(TcpState tcp) {
    tcp.cut(0.5);
  }
}
