package org.numsim.optimum;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numsim.network.AlphaFair;
import org.numsim.network.ForestPass;
import org.numsim.network.Routes;
import org.numsim.network.Routes.FlowVisitor;
import org.numsim.network.Routes.Grove;
import org.numsim.network.Subproblem;
import org.numsim.network.Utility;
import org.numsim.optimum.search.DualProblem;

/**
 * The flows' part in a certificate. The dual value less the primal value is a sum: what each flow
 * would gain by moving from the feasible point to its own answer, plus price times unused capacity
 * on each link. Every term is 0 at the optimum, so the gap is exact far below the rounding of the
 * utility itself.
 */
final class FlowSums {
  private final LogSum logUtility = new LogSum();

  /** For log utilities, the utility of the feasible point less that of the answers. */
  private final LogSum logGain = new LogSum();

  private double utility;
  private double gap;

  /** The sum of x · U′(x). */
  double worth;

  /** The flows' part in the residual. The gap shows only its square, and by weight. */
  double residual;

  private final DualProblem problem;
  private final double @Nullable [] logWeights;

  FlowSums(DualProblem problem) {
    this.problem = problem;
    logWeights = problem.network().mix().log() ? problem.plainWeights() : null;
  }

  double utility() {
    return utility + logUtility.total();
  }

  double gap() {
    return gap - logGain.total();
  }

  /**
   * Adds the flows of some groves, each with one path, and gives each link's least marginal utility
   * among them.
   *
   * @param linkShares the share of the rates above their minimums that each link has room for
   */
  double[] addGroves(List<Grove> groves, double[] rates, double[] prices, double[] linkShares) {
    Routes routes = problem.network().routes();
    ForestPass pathPrices = ForestPass.sum(routes);
    ForestPass shares = ForestPass.least(routes);
    ForestPass marginals = ForestPass.least(routes);
    double[] leastMarginals = marginals.empties(prices.length);
    FlowVisitor measure =
        (flow, place) ->
            marginals.add(place, add(flow, rates[flow], pathPrices.at(place), shares.at(place)));
    for (Grove grove : groves) {
      pathPrices.alongPaths(grove, prices);
      shares.alongPaths(grove, linkShares);
      routes.visit(grove, measure);
      marginals.toLinks(grove, leastMarginals);
    }
    return leastMarginals;
  }

  /** Adds the sums of other flows. */
  void addAll(FlowSums other) {
    utility += other.utility();
    gap += other.gap();
    worth += other.worth;
    residual = Math.max(residual, other.residual);
  }

  /**
   * Adds an active flow, and gives its marginal utility.
   *
   * @param price the price of its cheapest path
   * @param share the share of its rate above its minimum that all its links have room for
   */
  double add(int flow, double rate, double price, double share) {
    return logWeights == null
        ? addAny(flow, rate, price, share)
        : addLog(rate, price, share, logWeights[flow], problem.ceiling(flow));
  }

  /** Adds what a flow pays above the price of its cheapest path. */
  void addOverpayment(double overpaid, double rate, double perUnit) {
    if (overpaid != 0) {
      gap += overpaid;
      residual = Math.max(residual, overpaid / (rate * perUnit));
    }
  }

  private double addAny(int flow, double rate, double price, double share) {
    Subproblem own = problem.subproblem(flow);
    double fitted = problem.shrunk(flow, rate, share);
    double answer = own.rate(price);
    double marginal = own.utility().typicalPrice(rate);
    residual = Math.max(residual, distanceFromAnswer(own, rate, answer, price));
    utility += own.utility().value(rate);
    gap += own.regret(fitted, answer, price) + price * (rate - fitted);
    if (fitted > 0) {
      worth += fitted * (fitted == rate ? marginal : own.utility().typicalPrice(fitted));
    }
    return marginal;
  }

  /** The same terms for w · log x with no bounds, with few divisions. */
  private double addLog(double rate, double price, double share, double weight, double ceiling) {
    boolean capped = weight > price * ceiling;
    double ofAnswer = capped ? rate / ceiling : rate * price / weight;
    logUtility.add(weight, rate);
    gap += capped ? price * (rate - ceiling) : weight * (ofAnswer - 1);
    logGain.add(weight, ofAnswer * share);
    worth += weight;
    residual = Math.max(residual, Math.abs(ofAnswer - 1));
    return weight / rate;
  }

  /**
   * One flow's part in the residual: how far its rate is from its own answer to the path price, as
   * a share of that answer, or of the flow's cap if the answer is 0. A utility that is not strictly
   * concave may have several best rates. Then it is enough that the mean slope of U between the
   * rate and the answer equals the price.
   */
  private static double distanceFromAnswer(
      Subproblem own, double rate, double answer, double price) {
    double distance = DualProblem.relativeDistance(rate, answer, own.cap());
    Utility utility = own.utility();
    double loss;
    if (utility instanceof AlphaFair fair && fair.alpha() == 0) {
      loss = Math.abs(price / fair.weight() - 1);
    } else if (distance > 0 && hasTies(own)) {
      loss =
          own.regret(rate, answer, price) / (Math.abs(answer - rate) * utility.typicalPrice(rate));
    } else {
      return distance;
    }
    return Math.max(
        Math.min(distance, loss), DualProblem.relativeDistance(rate, own.clamp(rate), own.cap()));
  }

  private static boolean hasTies(Subproblem own) {
    return own.utility().alpha() == 0 || !own.utility().concave(own.min(), own.cap());
  }
}
