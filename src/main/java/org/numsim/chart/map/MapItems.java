package org.numsim.chart.map;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.numsim.chart.Item;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.Theme;
import org.numsim.chart.data.FlowPath;
import org.numsim.network.Network;

/** Converts between the numbers of a map's flows and links, their items and their colours. */
record MapItems(NetworkMap map, Theme theme) {
  private static final int MOST_PATHS = 12;

  /** The selected flow's number, or −1. */
  int selectedFlow() {
    Item selected = map.selected();
    return selected != null && selected.isFlow() ? selected.numberIn(network()) : -1;
  }

  /** The selected link's number, or −1. */
  int selectedLink() {
    Item selected = map.selected();
    return selected != null && !selected.isFlow() ? selected.numberIn(network()) : -1;
  }

  /** A flow's paths to draw. Of very many, those that carry most. */
  List<FlowPath> paths(int flow) {
    List<FlowPath> all = flow < 0 ? List.of() : FlowPath.of(map.now(), flow);
    return all.size() <= MOST_PATHS
        ? all
        : all.stream()
            .sorted(Comparator.comparingDouble(path -> -path.rate()))
            .limit(MOST_PATHS)
            .sorted(Comparator.comparingInt(all::indexOf))
            .toList();
  }

  /** The links of a flow's only path, or of those that it uses. */
  BitSet links(int flow) {
    BitSet links = new BitSet();
    List<FlowPath> paths = paths(flow);
    paths.stream()
        .filter(path -> paths.size() == 1 || path.inUse())
        .forEach(path -> Arrays.stream(path.links()).forEach(links::set));
    return links;
  }

  /**
   * How wide to draw a part of a flow with several paths, as a multiple of the width of a flow with
   * one. It is in proportion to the traffic, but never too thin to see.
   */
  static double relativeWidth(double share) {
    return Math.max(0.45, 2 * share);
  }

  Item flow(int flow) {
    return Item.flow(network().flowId(flow));
  }

  Item link(int link) {
    return Item.link(network().links().get(link).id());
  }

  Color colour(Item item) {
    return theme.colour(map.colours().number(item));
  }

  private Network network() {
    return map.now().network();
  }
}
