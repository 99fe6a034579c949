package org.numsim.tcp;

import org.numsim.network.Arctangent;
import org.numsim.network.Figures;
import org.numsim.network.Utility;
import org.numsim.tcp.protocol.CubicUtility;
import org.numsim.tcp.protocol.LatecomerUtility;

/** The utility that a protocol implies, as text. */
final class ImpliedFormula {
  private ImpliedFormula() {}

  /**
   * The formula, with x in packets a second.
   *
   * @param unit the packets a second in one unit of the utility's rate
   */
  static String of(Utility implied, double unit) {
    if (implied instanceof Arctangent reno) {
      String knee = Figures.rounded(reno.knee() * unit, 4);
      return knee + " atan(x/" + knee + ")";
    }
    if (implied instanceof CubicUtility cubic) {
      // In packets, U′ = A x^(−4/3) or B x^(−2), whichever is larger.
      String high =
          "-" + Figures.rounded(3 * cubic.weight() * Math.pow(unit, 4.0 / 3), 4) + " x^(-1/3)";
      return cubic.renoWeight() == 0
          ? high
          : "%s; -%s/x below %s"
              .formatted(
                  high,
                  Figures.rounded(cubic.renoWeight() * unit * unit, 4),
                  Figures.rounded(cubic.boundary() * unit, 4));
    }
    if (implied.alpha() < 1) {
      return Figures.rounded(2 * implied.weight() * Math.sqrt(unit), 4) + " sqrt(x)";
    }
    String log = Figures.rounded(implied.weight() * unit, 4) + " log x";
    return implied instanceof LatecomerUtility late
        ? log + " + " + Figures.rounded(late.hidden(), 4) + " x"
        : log;
  }
}
