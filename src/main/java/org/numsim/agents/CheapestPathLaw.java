package org.numsim.agents;

import java.util.List;
import org.numsim.network.Subproblem;

/**
 * A flow solves its subproblem exactly: it sends everything down its cheapest path, or the first of
 * several that cost the same. That raises the path's price, so traffic flaps between paths.
 */
final class CheapestPathLaw extends SplitLaw {
  @Override
  void act(Subproblem own, List<Subflow> subflows) {
    Subflow cheapest = subflows.get(0);
    for (Subflow subflow : subflows) {
      cheapest = subflow.price < cheapest.price ? subflow : cheapest;
      subflow.traffic = 0;
    }
    cheapest.traffic = own.rate(cheapest.price);
    for (Subflow subflow : subflows) {
      subflow.announce(subflow.traffic, 0, Double.POSITIVE_INFINITY);
    }
  }

  @Override
  int searchInterval() {
    return 1;
  }
}
