package org.numsim.optimum;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.optimum.search.DualProblem;

/**
 * What {@link Solver} found. The arrays are shared, so do not write to them.
 *
 * @param rates a feasible point; the minimum rates when there is none
 * @param prices one set of optimal prices, of which there may be many; NaN under max-min and when
 *     infeasible
 * @param method the method that finished the work
 * @param conflict why the network is infeasible, or null if it is not
 * @param uncertainFlows the numbers of the flows whose rates could not be confirmed; nearly always
 *     none
 * @param loads each link's load at these rates, or null if the solver did not need to sum them
 * @param split the rate on each path; null unless some flow has several
 * @param dualityGap null unless some utility is not concave, and no prices prove these rates
 */
public record Optimum(
    double[] rates,
    double[] prices,
    Certificate certificate,
    int rounds,
    String method,
    @Nullable String conflict,
    int[] uncertainFlows,
    double @Nullable [] loads,
    @Nullable PathRates split,
    @Nullable DualityGap dualityGap) {

  /** An optimum with no duality gap. */
  @API(status = API.Status.INTERNAL)
  public Optimum(
      double[] rates,
      double[] prices,
      Certificate certificate,
      int rounds,
      String method,
      @Nullable String conflict,
      int[] uncertainFlows,
      double @Nullable [] loads,
      @Nullable PathRates split) {
    this(rates, prices, certificate, rounds, method, conflict, uncertainFlows, loads, split, null);
  }

  /** An optimum with no uncertain flows. */
  public Optimum(
      double[] rates,
      double[] prices,
      Certificate certificate,
      int rounds,
      String method,
      @Nullable String conflict) {
    this(rates, prices, certificate, rounds, method, conflict, new int[0], null, null);
  }

  /** The answer for a network whose minimum rates do not fit. */
  @API(status = API.Status.INTERNAL)
  public static Optimum infeasible(Network network, String conflict) {
    double[] unknown = new double[network.linkCount()];
    Arrays.fill(unknown, Double.NaN);
    return new Optimum(
        DualProblem.minimums(network), unknown, Certificate.NONE, 0, "none", conflict);
  }
}
