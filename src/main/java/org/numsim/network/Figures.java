package org.numsim.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Six significant digits at most. */
  public static String brief(double value) {
    return rounded(value, 6);
  }

  /** At most {@code digits} significant digits, with an exponent only when tiny or huge. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal kept = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = kept.precision() - kept.scale() - 1;
    if (exponent >= -4 && exponent < 7) {
      return kept.toPlainString();
    }
    return kept.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** A count with its noun: "1 link", "1,122 flows". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
