package org.numsim.tcp;

import org.numsim.network.Figures;

/** Times as people read them. */
public final class Seconds {
  private Seconds() {}

  /** "40 ms" or "2.5 s". */
  public static String text(double seconds) {
    return seconds > 0 && seconds < 1
        ? Figures.rounded(seconds * 1e3, 4) + " ms"
        : Figures.brief(seconds) + " s";
  }
}
