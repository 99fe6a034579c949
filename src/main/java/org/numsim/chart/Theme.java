package org.numsim.chart;

import java.awt.Color;

/**
 * The colours and the size of text.
 *
 * @param scale 1 for a desktop screen, about 1.4 for a projector; a picture that is too small for
 *     it uses a smaller scale
 */
public record Theme(boolean dark, double scale) {
  /** Dark on white. */
  public static final Theme LIGHT = new Theme(false, 1);

  /** Light on near black. */
  public static final Theme DARK = new Theme(true, 1);

  /** The colour number of lines that belong to no flow or link. It gives the colour of text. */
  public static final int INK = -1;

  /** The colour number of guides and background lines. */
  public static final int GREY = -2;

  /** How many colours there are before they repeat. */
  static final int COLOURS = 12;

  // The first six colours of the light theme are Okabe and Ito's. ThemeTest checks that any
  // two colours of a theme can be told apart with simulated protanopia, deuteranopia and
  // tritanopia.
  private static final int[] ON_LIGHT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9,
    0x00672D, 0x7E4B57, 0x7B9A59, 0x053D07, 0x752359, 0x5644BB
  };
  private static final int[] ON_DARK = {
    0x4DA3E8, 0xF07F35, 0x2CC79A, 0xE592C0, 0xF0C53C, 0xA5DCF7,
    0x77C26B, 0xAC7F6D, 0x66F2BA, 0xE2DA71, 0xC4608E, 0x6C74DF
  };

  /** This theme with larger or smaller text and lines. */
  public Theme scaled(double changed) {
    return new Theme(dark, changed);
  }

  /** A series' colour by its number: from 0 up, or {@link #INK} or {@link #GREY}. */
  public Color colour(int number) {
    if (number < 0) {
      return number == INK ? text() : muted();
    }
    return new Color((dark ? ON_DARK : ON_LIGHT)[number % COLOURS]);
  }

  /** The background colour of pictures. */
  public Color background() {
    return new Color(dark ? 0x1E2126 : 0xFFFFFF);
  }

  /** The colour of titles and labels. */
  public Color text() {
    return new Color(dark ? 0xE8EAED : 0x1F2328);
  }

  /** The colour of notes and axes. */
  public Color muted() {
    return new Color(dark ? 0xA3ABB5 : 0x5C6570);
  }
}
