package org.numsim.chart;

import java.util.HashMap;
import java.util.Map;
import org.numsim.network.Network;
import org.numsim.simulation.Trace;

/**
 * The colour number of each flow and link, the same in every chart, map and table of a run. Flows
 * take the palette from its start and links from its end, so that a few of each share none.
 */
public final class Colours {
  /** Everything is drawn in {@link Theme#INK}. */
  public static final Colours NONE = new Colours(Map.of());

  /** How many are drawn when there are more than the palette can tell apart. */
  static final int FEW = Theme.COLOURS / 2;

  private static final int[] OF_LINKS = {11, 4, 8, 10, 5, 9, 7, 6, 3, 2, 1, 0};

  private final Map<Item, Integer> numbers;

  private Colours(Map<Item, Integer> numbers) {
    this.numbers = numbers;
  }

  /** The colours of the flows and links that a trace follows. They hold for the whole run. */
  public static Colours of(Trace trace) {
    Map<Item, Integer> numbers = new HashMap<>();
    trace.flows().forEach(flow -> numbers.put(Item.flow(flow.id()), turn(flow.slot())));
    trace.links().forEach(link -> numbers.put(Item.link(link.id()), OF_LINKS[turn(link.slot())]));
    return new Colours(numbers);
  }

  /** The colours of a network's first flows and links, for a result that has no history. */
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

  /** A selected latecomer is drawn beside the first few, so it never repeats their colours. */
  private static int turn(int slot) {
    return slot < Theme.COLOURS ? slot : FEW + slot % FEW;
  }

  /** A number for {@link Theme#colour}; {@link Theme#INK} for one that is not followed. */
  public int number(Item item) {
    return numbers.getOrDefault(item, Theme.INK);
  }
}
