package org.numsim.io;

import org.numsim.io.text.RateText;
import org.numsim.network.Figures;
import org.numsim.network.RefusedException;

/**
 * A capacity or a rate.
 *
 * @param mbps whether it was written with a unit and is now in Mbps; if false, it is a number
 *     without a unit
 */
public record Rate(double value, boolean mbps) {

  /**
   * The capacity that an option gives.
   *
   * @throws RefusedException that names the option, unless it is a rate above 0
   */
  public static Rate ofOption(String option, String typed) {
    Rate rate;
    try {
      rate = RateText.parse(typed);
    } catch (IllegalArgumentException e) {
      throw new RefusedException(option + " " + e.getMessage());
    }
    if (rate.value <= 0) {
      throw new RefusedException(option + " must be above 0, not '" + typed + "'.");
    }
    return rate;
  }

  /** The rate, rounded for a message. */
  public String brief() {
    return mbps && value >= 1000
        ? Figures.brief(value / 1000) + " Gbps"
        : Figures.brief(value) + (mbps ? " Mbps" : "");
  }
}
