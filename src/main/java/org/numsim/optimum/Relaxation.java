package org.numsim.optimum;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Subproblem;

/**
 * The sure search. Each link in turn sets the price that exactly balances it, which is coordinate
 * descent on the dual: it converges for any strictly concave utilities, and is blind to scale. It
 * crawls where links share nearly all their traffic, so a {@link NewtonStep}, which also only
 * lowers the dual, follows each sweep. A sweep costs O(hops²) a flow.
 */
final class Relaxation implements PriceSearch {
  private static final int PATIENCE = 500;

  private final Certifier problem;
  private final Network network;
  private final int[][] flowsOn;
  private final Progress progress;
  private double[] prices;
  private int rounds;

  Relaxation(Certifier problem, double[] prices, Progress progress) {
    this.problem = problem;
    this.network = problem.network();
    this.flowsOn = network.routes().flowsOnLinks();
    this.prices = prices.clone();
    this.progress = progress;
  }

  @Override
  public boolean reach(double aim) {
    Patience patience = new Patience(aim, PATIENCE, progress);
    for (; ; rounds++) {
      for (int link = 0; link < prices.length; link++) {
        balance(link, aim / 4);
      }
      double[] loads = network.routes().sumOverLinks(rates());
      double worst = 0;
      for (int link = 0; link < prices.length; link++) {
        double excess = loads[link] - network.capacity(link);
        worst = Math.max(worst, Certifier.imbalance(excess, problem.room(link), prices[link]));
      }
      if (worst <= aim || patience.runsOutAt(worst)) {
        return worst <= aim;
      }
      prices = NewtonStep.improve(problem, prices, aim);
    }
  }

  private void balance(int link, double nearEnough) {
    int[] flows = flowsOn[link];
    Subproblem[] own = new Subproblem[flows.length];
    double[] others = new double[flows.length];
    for (int k = 0; k < flows.length; k++) {
      own[k] = problem.subproblem(flows[k]);
      // Summed afresh: taking this price from the path's would lose the others if it dwarfs them.
      for (int other : network.routes().path(flows[k])) {
        others[k] += other == link ? 0 : prices[other];
      }
    }
    double capacity = network.capacity(link);
    UnivariateFunction excess =
        price -> {
          double load = 0;
          for (int k = 0; k < own.length; k++) {
            load += own[k].rate(others[k] + price);
          }
          return load - capacity;
        };
    double price = prices[link];
    double room = problem.room(link);
    if (Certifier.imbalance(excess.value(price), room, price) > nearEnough) {
      // Minimum rates may fill the link to within rounding, so aim a hair above its capacity.
      double hair = room * nearEnough / 1024;
      prices[link] =
          excess.value(0) <= hair
              ? 0
              : Crossing.of(p -> excess.value(p) - hair, price > 0 ? price : 1);
    }
  }

  @Override
  public double[] prices() {
    return prices.clone();
  }

  @Override
  public double[] rates() {
    return problem.answers(prices);
  }

  @Override
  public int rounds() {
    return rounds;
  }

  @Override
  public String name() {
    return "relaxation";
  }
}
