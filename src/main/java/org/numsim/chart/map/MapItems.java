package org.numsim.chart.map;

import java.awt.Color;
import org.numsim.chart.Item;
import org.numsim.chart.NetworkMap;
import org.numsim.chart.Theme;
import org.numsim.network.Network;

/** Converts between the numbers of a map's flows and links, their items and their colours. */
record MapItems(NetworkMap map, Theme theme) {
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
