package org.numsim.optimum.accuracy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.network.Network;
import org.numsim.network.Progress;
import org.numsim.optimum.search.DualProblem;

/**
 * Makes every rate accurate, however light its flow, starting from prices that are nearly optimal.
 * It takes Newton steps on the {@link ReducedDual} until they change no rate. A link leaves the
 * active set when its price reaches 0, and joins it when it is overloaded. The algebra is dense, so
 * it is for networks with up to about a thousand full links.
 */
@API(status = API.Status.INTERNAL)
public final class ActiveSetNewton {
  /** A link with no price is watched when it is this full. */
  private static final double NEARLY_FULL = 0.999;

  /** A step that changes no rate by more than this share is the last. */
  private static final double SETTLED = 1e-9;

  /** Below this change of the rates, the whole Newton step is safe without a line search. */
  private static final double NEARLY_LINEAR = 1e-4;

  private static final int MOST_STEPS = 2000;

  /** The arithmetic operations that all steps together may take: about half a minute. */
  private static final double MOST_WORK = 6e10;

  /** It is not worth starting unless so many steps fit in the work allowed. */
  private static final int FEWEST_STEPS = 10;

  private final DualProblem problem;
  private final BitSet priced = new BitSet();
  private final double stepWork;
  private double[] prices;
  private double[] rateErrors;

  public ActiveSetNewton(DualProblem problem, double[] prices, double[] loads) {
    this.problem = problem;
    this.prices = prices;
    for (int link = 0; link < prices.length; link++) {
      priced.set(link, prices[link] > 0);
    }
    double rows = watched(loads).length;
    Network network = problem.network();
    // The number of hops is not worth a pass of its own to count; ten a flow is typical.
    stepWork = rows * (rows * rows + 10.0 * network.flowCount());
    rateErrors = new double[0];
  }

  private int[] watched(double[] loads) {
    int[] links = new int[loads.length];
    int count = 0;
    for (int link = 0; link < loads.length; link++) {
      links[count] = link;
      count +=
          priced.get(link) || loads[link] > NEARLY_FULL * problem.network().capacity(link) ? 1 : 0;
    }
    return Arrays.copyOf(links, count);
  }

  /** About how many arithmetic operations a step takes. */
  public double stepWork() {
    return stepWork;
  }

  public boolean affordable() {
    return FEWEST_STEPS * stepWork <= MOST_WORK;
  }

  /** Steps until every rate has settled or the work allowed is spent, and gives the prices. */
  public double[] solve(Progress progress) {
    double steps = Math.min(MOST_STEPS, MOST_WORK / stepWork);
    for (int taken = 0; taken < steps && step(); taken++) {
      progress.report("Settling the light flows", taken / steps);
    }
    return prices;
  }

  /** For each flow, the share by which the last Newton step would change its rate. */
  public double[] rateErrors() {
    return rateErrors;
  }

  /** Takes a step or changes the active set; false if neither is needed. */
  private boolean step() {
    double[] loads = problem.network().routes().sumOverLinks(problem.answers(prices));
    ReducedDual dual = new ReducedDual(problem, prices, watched(loads), priced);
    double[] direction = dual.newtonStep();
    rateErrors = dual.rateChanges(direction);
    double worst = Arrays.stream(rateErrors).max().orElse(0);
    double limit = dual.limit(direction);
    int stuck = dual.stuckRow();
    if (stuck >= 0) {
      direction = dual.along(stuck);
      limit = dual.limit(direction);
    } else if (worst <= SETTLED && limit >= 1) {
      prices = dual.moved(direction, 1, priced);
      return admit(dual.overloaded());
    }
    boolean plain = stuck < 0 && worst <= NEARLY_LINEAR;
    double length = plain ? Math.min(1, limit) : dual.bestLength(direction, limit);
    prices = dual.moved(direction, length, priced);
    return true;
  }

  private boolean admit(int[] overloaded) {
    IntStream.of(overloaded).forEach(priced::set);
    return overloaded.length > 0;
  }
}
