package org.numsim.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/**
 * A chart or a map that can be painted at any size. It is immutable, so any thread may paint it.
 */
public interface Picture {
  /** Fills the rectangle from (0, 0) to (width, height). */
  Hits paint(Graphics2D graphics, int width, int height, Theme theme);

  /** A painted image. To show it, Swing's event thread only has to copy it. */
  record Rendering(BufferedImage image, Hits hits) {}

  /**
   * Paints into a new image.
   *
   * @param density the number of pixels for each unit of width, such as 2 for a high-resolution
   *     screen
   */
  default Rendering render(int width, int height, double density, Theme theme) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(width * density)),
            (int) Math.max(1, Math.round(height * density)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(density, density);
      return new Rendering(image, paint(graphics, width, height, theme));
    } finally {
      graphics.dispose();
    }
  }
}
