package org.numsim.agents;

import java.util.List;
import org.numsim.network.Subproblem;

/**
 * A flow solves its subproblem exactly: it sends everything down its cheapest path, or the first of
 * several that cost the same. That raises the path's price, so traffic flaps between paths.
 */
final class CheapestPathLaw extends SplitLaw {
  private static final Equation CHEAPEST =
      new Equation("It sends everything on its cheapest path.", "q", "min [q_{p}]");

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

  @Override
  Calculation lastAnswer(Subproblem own, List<Subflow> subflows) {
    double[] prices = subflows.stream().mapToDouble(Subflow::answered).toArray();
    double rate = subflows.stream().mapToDouble(subflow -> subflow.traffic).sum();
    return sheet -> {
      int cheapest = 0;
      for (int path = 0; path < prices.length; path++) {
        cheapest = prices[path] < prices[cheapest] ? path : cheapest;
      }
      String caption =
          "It sends everything on its cheapest path, which is path " + (cheapest + 1) + ".";
      sheet.write(new Equation(caption, "q", "[q_{" + (cheapest + 1) + "}]"), prices[cheapest]);
      BestResponse.write(sheet, own, BestResponse.NEW_RATE, rate);
    };
  }

  @Override
  public List<Equation> equations() {
    return List.of(CHEAPEST);
  }
}
