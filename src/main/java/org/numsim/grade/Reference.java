package org.numsim.grade;

import java.util.Arrays;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.network.PathRates;
import org.numsim.network.PathSearch;
import org.numsim.network.RefusedException;
import org.numsim.network.Subproblem;
import org.numsim.optimum.DualityGap;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.Solver;

/** One proven optimum of a network whose flows are all active, with the solver's noise removed. */
final class Reference {
  static final Solver SOLVER = new Solver(1e-10);

  final Network network;
  final Optimum optimum;
  final PathRates split;
  final double[] rates;
  final double[] prices;
  final double[] loads;

  /** The price of each flow's cheapest path. */
  final double[] pathPrices;

  private final double[] ceilings;

  /** Solves the network, or refuses if no optimum is proved. */
  Reference(Network network) {
    this.network = network;
    optimum = SOLVER.solve(network);
    requireProof();
    ceilings = network.ceilings();
    split = splitOf(network, optimum);
    loads = split.loads();
    rates = optimum.rates().clone();
    for (int flow = 0; flow < rates.length; flow++) {
      boolean mayBeZero = Double.isFinite(network.utility(flow).marginal(0));
      if (mayBeZero && rates[flow] <= rateNoise(flow)) {
        rates[flow] = 0;
      }
    }
    prices = new double[network.linkCount()];
    if (hasPrices()) {
      double[] typical = new double[rates.length];
      Arrays.setAll(typical, this::typicalPrice);
      double[] least = split.paths().routes().leastOverLinks(split.paths().spread(typical));
      for (int link = 0; link < prices.length; link++) {
        double price = optimum.prices()[link];
        prices[link] = isFull(link) && price > Margin.NOISE / 100 * least[link] ? price : 0;
      }
    }
    pathPrices = PathSearch.cheapest(network, prices);
  }

  private void requireProof() {
    if (optimum.conflict() != null) {
      throw new RefusedException("There is no right answer to check. " + optimum.conflict());
    }
    DualityGap gap = optimum.dualityGap();
    if (gap != null && gap.utilityBound() != gap.bestUtility()) {
      throw new RefusedException("No answer can be checked. " + gap.describe());
    }
    if (gap == null && !optimum.certificate().within(Margin.NOISE)) {
      throw new RefusedException(
          "No answer can be checked, because the solver got no closer to the optimum than %s."
              .formatted(Figures.rounded(optimum.certificate().error(), 2)));
    }
    if (optimum.uncertainFlows().length > 0) {
      throw new RefusedException(
          "No answer can be checked, because the solver is not sure of the rate of flow '%s'."
              .formatted(network.flowId(optimum.uncertainFlows()[0])));
    }
  }

  static PathRates splitOf(Network network, Optimum optimum) {
    PathRates split = optimum.split();
    return split != null ? split : new PathRates(network.paths(), optimum.rates());
  }

  boolean hasPrices() {
    return !network.mix().maxMin() && optimum.dualityGap() == null;
  }

  boolean isFull(int link) {
    return network.capacity(link) > 0 && loads[link] >= network.capacity(link) * (1 - Margin.NOISE);
  }

  Subproblem subproblem(int flow) {
    return network.subproblem(flow, ceilings[flow]);
  }

  /** Whether several rates may be equally good for the flow at one price. */
  boolean hasTies(int flow) {
    Subproblem own = subproblem(flow);
    return own.utility().alpha() == 0 || !own.utility().concave(own.min(), own.cap());
  }

  /** A rate that is too small to tell from 0 beside the flow's links. */
  double rateNoise(int flow) {
    return Margin.NOISE / 100 * subproblem(flow).cap();
  }

  /** A price above 0 of the size that matters to the flow. */
  double typicalPrice(int flow) {
    return network.utility(flow).typicalPrice(rates[flow] > 0 ? rates[flow] : rateNoise(flow));
  }
}
