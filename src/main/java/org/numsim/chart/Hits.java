package org.numsim.chart;

import java.util.Optional;

/** Finds the flow or link that was drawn at a point of a painted picture. */
@FunctionalInterface
public interface Hits {
  /** For a picture with nothing to select. */
  Hits NONE = (x, y) -> Optional.empty();

  /** The flow or link at or near a point, in the units that the picture's size was given in. */
  Optional<Item> at(double x, double y);
}
