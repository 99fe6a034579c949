package org.numsim.chart.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.numsim.chart.Hits;
import org.numsim.chart.Item;

/** The strips of a map that a click can hit. */
final class ClickableStrips implements Hits {
  private record ItemStrip(Strip lane, Item item) {
    double distance(double x, double y) {
      return lane.line().ptSegDist(x, y) - lane.width() / 2;
    }
  }

  private final List<ItemStrip> targets = new ArrayList<>();
  private final double reach;

  ClickableStrips(double reach) {
    this.reach = reach;
  }

  void add(Strip lane, Item item) {
    targets.add(new ItemStrip(lane, item));
  }

  @Override
  public Optional<Item> at(double x, double y) {
    return targets.stream()
        .filter(target -> target.distance(x, y) <= reach)
        .min(Comparator.comparingDouble(target -> target.distance(x, y)))
        .map(ItemStrip::item);
  }
}
