package org.numsim.chart.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Writes labels where they cover no earlier one. Write the most important first. */
@API(status = API.Status.INTERNAL)
public final class LabelPlacer {
  private final DrawingSurface pen;
  private final Rectangle2D area;
  private final List<Shape> taken = new ArrayList<>();

  public LabelPlacer(DrawingSurface pen, Rectangle2D area) {
    this.pen = pen;
    this.area = area;
  }

  /** Keeps labels off this place. */
  public void reserve(Shape place) {
    taken.add(place);
  }

  public boolean isFree(Rectangle2D box) {
    return area.contains(box) && taken.stream().noneMatch(place -> place.intersects(box));
  }

  public boolean crosses(Line2D line) {
    return taken.stream().anyMatch(place -> line.intersects(place.getBounds2D()));
  }

  /** Writes the text centred on the first free place, if there is one. */
  public void write(String text, Font font, Color colour, List<Point2D> places) {
    for (Point2D place : places) {
      Rectangle2D box = DrawingSurface.box(text, font, place.getX(), place.getY());
      if (isFree(box)) {
        reserve(box);
        pen.tag(text, font, colour, box);
        return;
      }
    }
  }
}
