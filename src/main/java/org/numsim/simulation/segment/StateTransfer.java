package org.numsim.simulation.segment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.numsim.method.State;
import org.numsim.network.Network;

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
  static State state(State old, int[] flowNumbers, Network after) {
    double[] rates = new double[after.flowCount()];
    for (int flow = 0; flow < flowNumbers.length; flow++) {
      if (flowNumbers[flow] >= 0 && after.active(flowNumbers[flow])) {
        rates[flowNumbers[flow]] = old.rates()[flow];
      }
    }
    double[] prices = after.paths().routes().users();
    Arrays.setAll(prices, link -> prices[link] > 0 ? Math.max(old.prices()[link], 0) : 0);
    return new State(rates, prices);
  }
}
