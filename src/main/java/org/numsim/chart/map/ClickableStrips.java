package org.numsim.chart.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.numsim.chart.Hits;
import org.numsim.chart.Item;

/** The strips of a map that a click can hit. */
final class ClickableStrips implements Hits {
  private record ItemStrip(Strip strip, Item item) {
    double distance(double x, double y) {
      return strip.line().ptSegDist(x, y) - strip.width() / 2;
    }
  }

  private final List<ItemStrip> strips = new ArrayList<>();
  private final double clickDistance;

  ClickableStrips(double clickDistance) {
    this.clickDistance = clickDistance;
  }

  void add(Strip strip, Item item) {
    strips.add(new ItemStrip(strip, item));
  }

  @Override
  public Optional<Item> at(double x, double y) {
    return strips.stream()
        .filter(entry -> entry.distance(x, y) <= clickDistance)
        .min(Comparator.comparingDouble(entry -> entry.distance(x, y)))
        .map(ItemStrip::item);
  }
}
