package org.numsim.chart.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.text.StyleContext;
import org.apiguardian.api.API;
import org.numsim.chart.Hits;
import org.numsim.chart.Theme;

/**
 * Draws text and shapes on one picture.
 *
 * @param em the size of ordinary text, which is the unit of all distances in a picture
 */
@API(status = API.Status.INTERNAL)
public record DrawingSurface(Graphics2D graphics, int width, int height, Theme theme, double em) {
  /** The size of ordinary text at scale 1. */
  public static final double DEFAULT_EM = 13;

  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

  /**
   * These fonts have the same character widths, so a layout is the same on every system and in an
   * exported SVG.
   */
  public static final List<String> FAMILIES = List.of("Arial", "Liberation Sans", "Helvetica");

  private static final String FAMILY =
      Stream.concat(FAMILIES.stream(), Stream.of(Font.SANS_SERIF))
          .filter(name -> new Font(name, Font.PLAIN, 1).getFamily().equals(name))
          .findFirst()
          .orElse(Font.SANS_SERIF);

  // Unlike a plain Font, one from a StyleContext takes missing glyphs from other fonts.
  private static final Font PLAIN = new StyleContext().getFont(FAMILY, Font.PLAIN, 12);
  private static final Font BOLD = new StyleContext().getFont(FAMILY, Font.BOLD, 12);

  /** Clears the picture and runs a painter, leaving the caller's graphics as they were. */
  public static Hits paint(
      Graphics2D target,
      int width,
      int height,
      Theme theme,
      Function<DrawingSurface, Hits> painter) {
    Graphics2D graphics = (Graphics2D) target.create();
    try {
      DrawingSurface surface = over(graphics, width, height, theme);
      graphics.setColor(theme.background());
      graphics.fillRect(0, 0, width + 1, height + 1);
      return width < 8 * surface.em || height < 6 * surface.em ? Hits.NONE : painter.apply(surface);
    } finally {
      graphics.dispose();
    }
  }

  /** A surface for drawing over what is there already. It changes the graphics' hints. */
  public static DrawingSurface over(Graphics2D graphics, int width, int height, Theme theme) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    double room = Math.max(0.85, Math.min(width / 330.0, height / 150.0));
    return new DrawingSurface(
        graphics, width, height, theme, DEFAULT_EM * Math.min(theme.scale(), room));
  }

  Font body() {
    return PLAIN.deriveFont((float) em);
  }

  public Font small() {
    return PLAIN.deriveFont((float) (0.9 * em));
  }

  public Font bold(double ems) {
    return BOLD.deriveFont((float) (ems * em));
  }

  public double margin() {
    return 0.75 * em;
  }

  public static double widthOf(String text, Font font) {
    return font.getStringBounds(text, METRICS).getWidth();
  }

  /**
   * The text, with its middle cut out if it is too wide. The end is kept because long names often
   * differ only there.
   */
  public static String fitted(String text, Font font, double room) {
    int[] points = text.replaceAll("\\p{Cntrl}", " ").codePoints().toArray();
    String shown = new String(points, 0, points.length);
    double full = widthOf(shown, font);
    int kept = (int) Math.min(points.length - 1, points.length * room / full + 1);
    for (; kept >= 0 && widthOf(shown, font) > room; kept--) {
      int tail = kept / 3;
      shown =
          new String(points, 0, kept - tail) + "…" + new String(points, points.length - tail, tail);
    }
    return shown;
  }

  /** The text, broken at spaces into at most {@code most} lines. */
  static List<String> wrapped(String text, Font font, double room, int most) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (lines.size() < most - 1 && widthOf(rest, font) > room) {
      int cut = rest.lastIndexOf(' ');
      while (cut > 0 && widthOf(rest.substring(0, cut), font) > room) {
        cut = rest.lastIndexOf(' ', cut - 1);
      }
      if (cut <= 0) {
        break;
      }
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut + 1);
    }
    lines.add(fitted(rest, font, room));
    return lines;
  }

  /** Writes from {@code left}, centred on the height {@code middle}, and returns the right end. */
  public double write(String text, Font font, Color colour, double left, double middle) {
    graphics.setFont(font);
    graphics.setColor(colour);
    graphics.drawString(text, (float) left, (float) (middle + 0.35 * font.getSize2D()));
    return left + widthOf(text, font);
  }

  /** The rectangle that {@link #writeLabel} needs for this text, centred on a point. */
  public static Rectangle2D box(String text, Font font, double x, double y) {
    double boxWidth = widthOf(text, font) + 0.4 * font.getSize2D();
    double boxHeight = 1.25 * font.getSize2D();
    return new Rectangle2D.Double(x - boxWidth / 2, y - boxHeight / 2, boxWidth, boxHeight);
  }

  /** Writes text on a patch of background colour, so that it can be read on top of lines. */
  public void writeLabel(String text, Font font, Color colour, Rectangle2D box) {
    Color background = theme.background();
    fill(
        new RoundRectangle2D.Double(
            box.getX(), box.getY(), box.getWidth(), box.getHeight(), em / 2, em / 2),
        new Color(background.getRed(), background.getGreen(), background.getBlue(), 215));
    write(text, font, colour, box.getX() + 0.2 * font.getSize2D(), box.getCenterY());
  }

  /**
   * Writes the title and its note, on one line if they fit, and returns the y coordinate below
   * them.
   */
  public double heading(String title, String note) {
    double room = width - 2 * margin();
    double middle = 1.15 * em;
    double end = write(fitted(title, bold(1.1), room), bold(1.1), theme.text(), margin(), middle);
    if (end + em + widthOf(note, small()) <= width - margin() || note.isEmpty()) {
      write(note, small(), theme.muted(), end + 0.8 * em, middle + 0.07 * em);
    } else {
      for (String line : wrapped(note, small(), room, height > 24 * em ? 3 : 2)) {
        middle += 1.2 * em;
        write(line, small(), theme.muted(), margin(), middle);
      }
    }
    return middle + 0.75 * em;
  }

  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  public void draw(Shape shape, Color colour, Stroke stroke) {
    graphics.setColor(colour);
    graphics.setStroke(stroke);
    graphics.draw(shape);
  }

  public static Shape disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  public static Stroke solid(double thickness) {
    return new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
  }

  public static Stroke dotted(double thickness) {
    return dashed(thickness, 2 * thickness, 2.5 * thickness);
  }

  public static Stroke dashed(double thickness, double dash, double gap) {
    float[] pattern = {(float) dash, (float) gap};
    return new BasicStroke(
        (float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, pattern, 0);
  }
}
