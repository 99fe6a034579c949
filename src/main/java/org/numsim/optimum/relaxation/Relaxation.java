package org.numsim.optimum.relaxation;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apiguardian.api.API;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.network.Subproblem;
import org.numsim.optimum.search.DualProblem;
import org.numsim.optimum.search.PriceSearch;
import org.numsim.optimum.search.RootFinder;
import org.numsim.optimum.search.StallDetector;

/**
 * The search that always converges. Each link in turn sets the price that exactly balances it,
 * which is coordinate descent on the dual: it converges for any strictly concave utilities, and
 * does not depend on scale. It is slow where links share nearly all their traffic, so a {@link
 * ConjugateGradientStep}, which also only lowers the dual, follows each sweep. A sweep costs
 * O(hops²) a flow.
 */
@API(status = API.Status.INTERNAL)
public final class Relaxation implements PriceSearch {
  private static final int PATIENCE = 500;

  private final DualProblem problem;
  private final Network network;
  private final int[][] flowsOn;
  private final Progress progress;
  private double[] prices;
  private int rounds;

  public Relaxation(DualProblem problem, double[] prices, Progress progress) {
    this.problem = problem;
    this.network = problem.network();
    this.flowsOn = network.routes().flowsOnLinks();
    this.prices = prices.clone();
    this.progress = progress;
  }

  @Override
  public boolean reach(double aim) {
    StallDetector stall = new StallDetector(aim, PATIENCE, progress);
    for (; ; rounds++) {
      for (int link = 0; link < prices.length; link++) {
        balance(link, aim / 4);
      }
      double[] loads = network.routes().sumOverLinks(rates());
      double worst = 0;
      for (int link = 0; link < prices.length; link++) {
        double excess = loads[link] - network.capacity(link);
        worst = Math.max(worst, DualProblem.imbalance(excess, problem.room(link), prices[link]));
      }
      if (worst <= aim || stall.stalledAt(worst)) {
        return worst <= aim;
      }
      prices = ConjugateGradientStep.improve(problem, prices, aim);
    }
  }

  private void balance(int link, double nearEnough) {
    int[] flows = flowsOn[link];
    Subproblem[] own = new Subproblem[flows.length];
    double[] others = new double[flows.length];
    for (int k = 0; k < flows.length; k++) {
      own[k] = problem.subproblem(flows[k]);
      // Subtracting this price from the path price would lose the others if it is far larger.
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
    if (DualProblem.imbalance(excess.value(price), room, price) > nearEnough) {
      // Minimum rates may fill the link to within rounding, so aim just above its capacity.
      double margin = room * nearEnough / 1024;
      prices[link] =
          excess.value(0) <= margin
              ? 0
              : RootFinder.of(p -> excess.value(p) - margin, price > 0 ? price : 1);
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
