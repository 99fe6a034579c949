package org.numsim.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Writes labels where they cover no earlier one. Write the most important first. */
final class Labels {
  private final Pen pen;
  private final Rectangle2D area;
  private final List<Rectangle2D> taken = new ArrayList<>();

  Labels(Pen pen, Rectangle2D area) {
    this.pen = pen;
    this.area = area;
  }

  /** Keeps labels off this place. */
  void reserve(Rectangle2D place) {
    taken.add(place);
  }

  /** Writes the text centred on the first free place, and says whether there was one. */
  boolean write(String text, Font font, Color colour, List<Point2D> places) {
    Rectangle2D box = Pen.box(text, font, 0, 0);
    for (Point2D place : places) {
      box.setFrame(
          place.getX() - box.getWidth() / 2,
          place.getY() - box.getHeight() / 2,
          box.getWidth(),
          box.getHeight());
      if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        pen.tag(text, font, colour, box);
        return true;
      }
    }
    return false;
  }
}
