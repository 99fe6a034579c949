package org.numsim.chart;

import java.util.Optional;

/** What was drawn where, in one painting of a picture. */
@FunctionalInterface
public interface Hits {
  /** For a picture with nothing to select. */
  Hits NONE = (x, y) -> Optional.empty();

  /** The flow or link at or near a point, in the units that the picture's size was given in. */
  Optional<Item> at(double x, double y);
}
