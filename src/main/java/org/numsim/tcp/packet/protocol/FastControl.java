package org.numsim.tcp.packet.protocol;

import org.numsim.network.LawValues;

/**
 * FAST (Wei, Jin, Low and Hegde, 2006). In each round trip the window closes the part γ of its gap
 * to the window that would keep α packets queued, but it never more than doubles. Each
 * acknowledgement makes its share of that change, so that there are no bursts.
 */
final class FastControl implements CongestionControl {
  private double alpha;
  private double gamma;

  @Override
  public void configure(LawValues values) {
    alpha = values.number("alpha");
    gamma = values.number("gamma");
  }

  @Override
  public void onAck(TcpState tcp) {
    double unqueued = tcp.flightWhenSent * tcp.baseRoundTrip / tcp.roundTrip;
    if (tcp.inSlowStart() && tcp.flightWhenSent - unqueued < alpha / 2) {
      tcp.grow(0);
    } else if (!tcp.recovering) {
      // Only the whole packets of a window are sent.
      double gap = unqueued + alpha - Math.floor(tcp.window);
      tcp.avoidCongestion(Math.min(gamma * gap / tcp.window, 1));
    }
  }

  @Override
  public void onLoss(TcpState tcp) {
    tcp.cut(0.5);
  }

  @Override
  public boolean measuresDelay() {
    return true;
  }
}
