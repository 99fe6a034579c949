package org.numsim.tcp.packet.protocol;

import org.numsim.network.LawValues;
import org.numsim.tcp.protocol.Olia;

/**
 * One subflow of OLIA: Reno with the increase of {@link Olia}. It judges its path by the packets
 * between its last two cuts, or by those since the last cut if they are more.
 */
final class OliaControl implements CongestionControl {
  private final Olia coupling = new Olia();
  private long sinceCut;

  @Override
  public void configure(LawValues values) {}

  @Override
  public void onAck(TcpState tcp) {
    tcp.lossInterval = Math.max(tcp.lossInterval, ++sinceCut);
    double shift = Olia.fullShift(tcp.connection, tcp.subflow);
    boolean avoiding = !tcp.inSlowStart();
    tcp.grow(coupling.increase(tcp.connection, tcp.subflow) + shift);
    if (avoiding && shift < 0) {
      // A window that is shifted below the threshold must not return to slow start.
      tcp.threshold = 1;
    }
  }

  @Override
  public void onLoss(TcpState tcp) {
    tcp.lossInterval = sinceCut;
    sinceCut = 0;
    tcp.cut(0.5);
  }
}
