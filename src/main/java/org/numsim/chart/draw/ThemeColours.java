package org.numsim.chart.draw;

import java.awt.Color;
import org.apiguardian.api.API;
import org.numsim.chart.Theme;

/** The colours that only the painters need: grid lines, failed links, prices and faded lines. */
@API(status = API.Status.INTERNAL)
public final class ThemeColours {
  // Lightness changes in one direction along each ramp, so it also works in greyscale.
  // Expensive links have the most contrast with the background.
  private static final int[] RAMP_ON_LIGHT = {0xF6C445, 0xF0803C, 0xCC3E5C, 0x86208A, 0x2D0F73};
  private static final int[] RAMP_ON_DARK = {0x7A5CD6, 0xB94FB0, 0xEE6A6E, 0xFBA63C, 0xF7F056};

  private ThemeColours() {}

  public static Color grid(Theme theme) {
    return new Color(theme.dark() ? 0x33383F : 0xE6E9ED);
  }

  public static Color failure(Theme theme) {
    return new Color(theme.dark() ? 0xFF6B6B : 0xD1242F);
  }

  /** The colour of a price, from position 0 for the cheapest to 1 for the most expensive. */
  public static Color priceRamp(Theme theme, double position) {
    int[] stops = theme.dark() ? RAMP_ON_DARK : RAMP_ON_LIGHT;
    double along = Math.max(0, Math.min(position, 1)) * (stops.length - 1);
    int lower = Math.min((int) along, stops.length - 2);
    return mix(new Color(stops[lower]), new Color(stops[lower + 1]), along - lower);
  }

  /** A colour that keeps this share of its contrast with the background. */
  public static Color faded(Theme theme, Color colour, double strength) {
    return mix(theme.background(), colour, strength);
  }

  private static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
