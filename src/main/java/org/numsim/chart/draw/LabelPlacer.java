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

/** Writes labels so that none covers an earlier one. Write the most important label first. */
@API(status = API.Status.INTERNAL)
public final class LabelPlacer {
  private final DrawingSurface surface;
  private final Rectangle2D area;
  private final List<Shape> taken = new ArrayList<>();

  public LabelPlacer(DrawingSurface surface, Rectangle2D area) {
    this.surface = surface;
    this.area = area;
  }

  /** Keeps labels out of this shape. */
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
        surface.writeLabel(text, font, colour, box);
        return;
      }
    }
  }
}
