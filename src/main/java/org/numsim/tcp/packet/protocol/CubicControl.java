package org.numsim.tcp.packet.protocol;

import org.numsim.network.LawValues;

/**
 * CUBIC (RFC 9438). After a cut, the window follows a cubic curve in time that is flat at the
 * window of the last loss. It is never less than the window that Reno would have.
 */
final class CubicControl implements CongestionControl {
  /** The most that the window is multiplied by in a round trip. */
  private static final double FASTEST_GROWTH = 1.5;

  private double scale;
  private double beta;
  private boolean fastConvergence;
  private boolean renoFriendly;

  /** W_max, where the curve is flat; 0 if it is to be flat where it starts. */
  private double plateau;

  /** When the curve reaches the plateau; NaN until congestion avoidance starts. */
  private double plateauAt = Double.NaN;

  private double windowBeforeCut;
  private double renoWindow;

  @Override
  public void configure(LawValues values) {
    scale = values.number("c");
    beta = values.number("beta");
    fastConvergence = values.flag("fast_convergence");
    renoFriendly = values.flag("reno_friendly");
  }

  @Override
  public void onAck(TcpState tcp) {
    if (!tcp.mayGrow() || tcp.inSlowStart()) {
      tcp.grow(0);
      return;
    }
    if (Double.isNaN(plateauAt)) {
      plateau = Math.max(plateau, tcp.window);
      plateauAt = tcp.now + Math.cbrt((plateau - tcp.window) / scale);
      renoWindow = tcp.window;
    }
    renoWindow += (renoWindow < windowBeforeCut ? 3 * (1 - beta) / (1 + beta) : 1) / tcp.window;
    if (renoFriendly && curve(tcp.now) < renoWindow) {
      tcp.window = Math.max(tcp.window, renoWindow);
    } else {
      double target = Math.min(curve(tcp.now + tcp.smoothedRoundTrip), FASTEST_GROWTH * tcp.window);
      tcp.window += Math.max(0, target - tcp.window) / tcp.window;
    }
  }

  private double curve(double time) {
    double since = time - plateauAt;
    return plateau + scale * since * since * since;
  }

  @Override
  public void onLoss(TcpState tcp) {
    windowBeforeCut = Math.floor(tcp.window);
    boolean shrinking = fastConvergence && windowBeforeCut < plateau;
    plateau = windowBeforeCut * (shrinking ? (1 + beta) / 2 : 1);
    plateauAt = Double.NaN;
    tcp.cut(beta);
  }

  @Override
  public void onTimeout(TcpState tcp) {
    onLoss(tcp);
    plateau = 0;
  }
}
