package org.numsim.chart;

/**
 * How a map is zoomed and panned: the point (x, y) is drawn at zoom · (x, y) + shift. Lines and
 * text keep their size.
 */
public record Viewport(double zoom, double shiftX, double shiftY) {
  /** The whole network. */
  public static final Viewport WHOLE = new Viewport(1, 0, 0);

  private static final double LEAST_ZOOM = 0.5;
  private static final double MOST_ZOOM = 500;

  /** Zoomed by a factor about a point of the picture, which stays where it is. */
  public Viewport zoomed(double factor, double x, double y) {
    double changed = Math.max(LEAST_ZOOM, Math.min(zoom * factor, MOST_ZOOM));
    double ratio = changed / zoom;
    return new Viewport(changed, x - ratio * (x - shiftX), y - ratio * (y - shiftY));
  }

  /** Moved right and down by these distances. */
  public Viewport panned(double right, double down) {
    return new Viewport(zoom, shiftX + right, shiftY + down);
  }
}
