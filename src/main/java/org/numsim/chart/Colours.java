package org.numsim.chart;

import java.util.HashMap;
import java.util.Map;
import org.numsim.network.Network;
import org.numsim.simulation.Trace;

/**
 * The colour number of each flow and link, which is the same in every chart, map and table of a
 * run. Flows take colours from the start of the palette and links from its end, so that in a small
 * network no flow has the colour of a link.
 */
public final class Colours {
  /** Everything is drawn in {@link Theme#INK}. */
  public static final Colours NONE = new Colours(Map.of());

  /** How many flows or links a chart draws when there are more of them than colours. */
  static final int FEW = Theme.COLOURS / 2;

  private static final int[] OF_LINKS = {11, 4, 8, 10, 5, 9, 7, 6, 3, 2, 1, 0};

  private final Map<Item, Integer> numbers;

  private Colours(Map<Item, Integer> numbers) {
    this.numbers = numbers;
  }

  /**
   * The colours of the flows and links that a trace records. They stay the same for the whole run.
   */
  public static Colours of(Trace trace) {
    Map<Item, Integer> numbers = new HashMap<>();
    trace.flows().forEach(flow -> numbers.put(Item.flow(flow.id()), paletteIndex(flow.slot())));
    trace
        .links()
        .forEach(link -> numbers.put(Item.link(link.id()), OF_LINKS[paletteIndex(link.slot())]));
    return new Colours(numbers);
  }

  /** The colours of a network's first flows and links, for a result that has no trace. */
  public static Colours of(Network network) {
    Map<Item, Integer> numbers = new HashMap<>();
    for (int flow = 0; flow < Math.min(network.flowCount(), Theme.COLOURS); flow++) {
      numbers.put(Item.flow(network.flowId(flow)), flow);
    }
    for (int link = 0; link < Math.min(network.linkCount(), Theme.COLOURS); link++) {
      numbers.put(Item.link(network.links().get(link).id()), OF_LINKS[link]);
    }
    return new Colours(numbers);
  }

  /**
   * A flow or link beyond the palette is drawn only when it is selected, together with the first
   * {@link #FEW}. So it gets a colour that those do not use.
   */
  private static int paletteIndex(int slot) {
    return slot < Theme.COLOURS ? slot : FEW + slot % FEW;
  }

  /**
   * A number for {@link Theme#colour}; {@link Theme#INK} for a flow or link that is not recorded.
   */
  public int number(Item item) {
    return numbers.getOrDefault(item, Theme.INK);
  }
}
