package org.numsim.simulation.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.numsim.method.State;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSet;

/** Moves a run's state onto a changed network, which has the same links but perhaps other flows. */
@API(status = API.Status.INTERNAL)
public final class StateTransfer {
  private StateTransfer() {}

  /** For each old flow, its number in the new network, or −1 if it is gone. */
  public static int[] flowNumbers(Network before, Network after) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int flow = 0; flow < after.flowCount(); flow++) {
      numbers.put(after.flowId(flow), flow);
    }
    int[] moved = new int[before.flowCount()];
    Arrays.setAll(moved, flow -> numbers.getOrDefault(before.flowId(flow), -1));
    return moved;
  }

  /** The state on the new network. New flows start at rate 0, and idle links drop their prices. */
  static State state(State old, Network before, int[] flowNumbers, Network after) {
    if (after.multipath()) {
      PathRates split = old.split();
      PathRates moved =
          split(
              split != null ? split : new PathRates(before.paths(), old.rates()),
              flowNumbers,
              after);
      return new State(moved.totals(), prices(old, moved.paths()), Map.of(), moved);
    }
    double[] rates = new double[after.flowCount()];
    for (int flow = 0; flow < flowNumbers.length; flow++) {
      if (flowNumbers[flow] >= 0 && after.active(flowNumbers[flow])) {
        rates[flowNumbers[flow]] = old.rates()[flow];
      }
    }
    return new State(rates, prices(old, after.paths()));
  }

  private static double[] prices(State old, PathSet paths) {
    double[] prices = paths.routes().users();
    Arrays.setAll(prices, link -> prices[link] > 0 ? Math.max(old.prices()[link], 0) : 0);
    return prices;
  }

  /**
   * Each path that a flow may still use keeps its rate, and new paths start at 0. A flow that may
   * take any route keeps the paths that it has learned, unless they are cut.
   */
  private static PathRates split(PathRates old, int[] flowNumbers, Network after) {
    List<Map<List<Integer>, Double>> rates = new ArrayList<>();
    for (int flow = 0; flow < after.flowCount(); flow++) {
      Map<List<Integer>, Double> own = new LinkedHashMap<>();
      after.paths().ofFlow(flow).forEach(path -> own.put(boxed(path), 0.0));
      rates.add(own);
    }
    for (int flow = 0; flow < flowNumbers.length; flow++) {
      int moved = flowNumbers[flow];
      for (int path = old.paths().start(flow); moved >= 0 && path < old.paths().end(flow); path++) {
        List<Integer> links = boxed(old.paths().routes().path(path));
        if (rates.get(moved).containsKey(links) || isFreeRoute(after, moved, links)) {
          rates.get(moved).merge(links, old.rates()[path], Double::sum);
        }
      }
    }
    return new PathRates(
        PathSet.of(
            after.linkCount(),
            after.flowCount(),
            flow -> rates.get(flow).keySet().stream().map(StateTransfer::unboxed).toList()),
        rates.stream().flatMap(own -> own.values().stream()).mapToDouble(rate -> rate).toArray());
  }

  /** Whether a flow may take any route, and these links are up and join its two nodes. */
  private static boolean isFreeRoute(Network network, int flow, List<Integer> links) {
    if (!network.anyRoute(flow) || !network.active(flow)) {
      return false;
    }
    int node = network.source(flow);
    for (int link : links) {
      node =
          network.topology().graph().outgoingEdgesOf(node).stream()
              .filter(arc -> arc.link() == link && network.capacity(link) > 0)
              .mapToInt(arc -> arc.to())
              .findFirst()
              .orElse(-1);
      if (node < 0) {
        return false;
      }
    }
    return node == network.target(flow);
  }

  private static List<Integer> boxed(int[] links) {
    return Arrays.stream(links).boxed().toList();
  }

  private static int[] unboxed(List<Integer> links) {
    return links.stream().mapToInt(Integer::intValue).toArray();
  }
}
