package org.numsim.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The strips of a map that a click can hit. */
final class Targets implements Hits {
  private record Target(Lane lane, Item item) {
    double distance(double x, double y) {
      return lane.line().ptSegDist(x, y) - lane.width() / 2;
    }
  }

  private final List<Target> targets = new ArrayList<>();
  private final double reach;

  Targets(double reach) {
    this.reach = reach;
  }

  void add(Lane lane, Item item) {
    targets.add(new Target(lane, item));
  }

  @Override
  public Optional<Item> at(double x, double y) {
    return targets.stream()
        .filter(target -> target.distance(x, y) <= reach)
        .min(Comparator.comparingDouble(target -> target.distance(x, y)))
        .map(Target::item);
  }
}
