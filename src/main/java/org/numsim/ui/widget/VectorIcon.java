package org.numsim.ui.widget;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * A small icon, defined as a shape in a 16 × 16 square so that it is sharp at any size.
 *
 * @param colour null for the colour of the text beside it
 */
public record VectorIcon(Shape shape, @Nullable Color colour) implements Icon {
  public static final VectorIcon PLAY = of(triangle(3, 1, 14, 8, 3, 15));
  public static final VectorIcon PAUSE = of(bar(3, 3.5), bar(9.5, 3.5));
  public static final VectorIcon STEP = of(triangle(2, 2, 11, 8, 2, 14), bar(11.5, 2.5));
  public static final VectorIcon STEP_BACK = of(bar(2, 2.5), triangle(14, 2, 5, 8, 14, 14));
  public static final VectorIcon RESET =
      of(bar(0, 2), triangle(9, 2, 2, 8, 9, 14), triangle(16, 2, 9, 8, 16, 14));
  public static final VectorIcon REPLAY =
      of(
          new BasicStroke(2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
              .createStrokedShape(new Arc2D.Double(2.5, 3.5, 11, 11, 170, 280, Arc2D.OPEN)),
          triangle(8.5, -0.5, 3, 3.5, 8.5, 7.5));

  /** A dot that shows the colour of an item's line on the charts. */
  public static VectorIcon swatch(Color colour) {
    return new VectorIcon(new Ellipse2D.Double(2, 2, 12, 12), colour);
  }

  private static VectorIcon of(Shape... parts) {
    Area whole = new Area();
    for (Shape part : parts) {
      whole.add(new Area(part));
    }
    return new VectorIcon(whole, null);
  }

  private static Shape bar(double x, double width) {
    return new Rectangle2D.Double(x, 2, width, 12);
  }

  private static Shape triangle(double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    path.lineTo(corners[2], corners[3]);
    path.lineTo(corners[4], corners[5]);
    path.closePath();
    return path;
  }

  /** This shape on a tile, for the task bar. */
  public Image applicationIcon() {
    BufferedImage tile = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = tile.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(SwingTheme.StatusColour.ACCENT.foreground());
    pen.fillRoundRect(0, 0, 64, 64, 16, 16);
    pen.translate(16, 16);
    pen.scale(2, 2);
    pen.setColor(Color.WHITE);
    pen.fill(shape);
    pen.dispose();
    return tile;
  }

  @Override
  public void paintIcon(Component owner, Graphics graphics, int x, int y) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.translate(x, y);
    pen.scale(getIconWidth() / 16.0, getIconHeight() / 16.0);
    Color text =
        owner.isEnabled() ? owner.getForeground() : UIManager.getColor("Button.disabledText");
    pen.setColor(colour == null ? text : colour);
    pen.fill(shape);
    pen.dispose();
  }

  @Override
  public int getIconWidth() {
    return SwingTheme.px(12);
  }

  @Override
  public int getIconHeight() {
    return getIconWidth();
  }
}
