package org.numsim.network;

/**
 * A place where links meet.
 *
 * @param label the name to show; labels may repeat, ids may not
 * @param x its position, growing eastwards, or NaN when it has none
 * @param y its position, growing northwards, or NaN when it has none
 */
public record Node(String id, String label, double x, double y) {
  /** A node with no position, shown by its id. */
  public Node(String id) {
    this(id, id, Double.NaN, Double.NaN);
  }

  /** A blank label falls back to the id. */
  public Node {
    label = label.isBlank() ? id : label;
  }

  /** Whether it has a position. */
  public boolean placed() {
    return Double.isFinite(x) && Double.isFinite(y);
  }
}
