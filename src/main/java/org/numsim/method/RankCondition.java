package org.numsim.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RectangularCholeskyDecomposition;
import org.numsim.method.program.GramMatrix;
import org.numsim.network.Figures;
import org.numsim.network.Network;
import org.numsim.optimum.Optimum;
import org.numsim.optimum.envelope.EnvelopeSolver;

/**
 * The rank condition of Theorem 6 in Yu and Neely, "On the Convergence Time of Dual Subgradient
 * Methods for Strongly Convex Programs". If the full links' rows of the routing matrix are
 * independent, the optimal prices are unique and the gradient method's sliding average converges
 * geometrically. The condition is sufficient, not necessary.
 *
 * <p>The theorem has no rate bounds. A flow held at one does not answer to prices, so the ranks
 * here count only the other flows' columns.
 *
 * @param links how many links carry a flow, the paper's m
 * @param rank the rank of their rows
 * @param fullLinks how many of them are full at the optimum, the paper's m′
 * @param fullRank the rank of those rows
 */
public record RankCondition(int links, int rank, int fullLinks, int fullRank, Prices prices) {
  private static final int MOST_LINKS = 400;
  private static final int MOST_FLOWS = 100_000;
  private static final double MOST_WORK = 5e6;
  private static final double ROUGHEST = 1e-5;

  /** What is known of the optimal link prices. */
  public enum Prices {
    /** The condition holds, so there is one set. */
    UNIQUE,
    /** The links that have a price have dependent rows, so price can be shifted among them. */
    NOT_UNIQUE,
    /** The condition fails only through a full link with no price, or a flow just at its bound. */
    UNDECIDED
  }

  /**
   * Tests the condition, in O(Σ hops² + links³). It is empty with over 400 links in use or very
   * many flows, for flows with several paths, for linear and max-min utilities, and without an
   * optimum certified to 1e-5.
   */
  public static Optional<RankCondition> of(Network network, Optimum optimum) {
    if (network.flowCount() > MOST_FLOWS
        || network.multipath()
        || network.mix().linear()
        || network.mix().maxMin()
        || EnvelopeSolver.firstNotConcave(network) >= 0
        || !optimum.certificate().within(ROUGHEST)) {
      return Optional.empty();
    }
    int[] used = GramMatrix.linksInUse(network);
    if (used.length == 0 || used.length > MOST_LINKS) {
      return Optional.empty();
    }
    double work = Arrays.stream(network.routes().hops()).map(hops -> hops * hops).sum();
    return work > MOST_WORK ? Optional.empty() : Optional.of(test(network, optimum, used));
  }

  private static RankCondition test(Network network, Optimum optimum, int[] used) {
    // What is within this margin of full, free or bound is counted against either verdict.
    double margin = 100 * optimum.certificate().error() + 1e-9;
    double[] loads = network.routes().sumOverLinks(optimum.rates());
    double[] pathPrices = network.routes().sumOverPaths(optimum.prices());
    double[] cheapest = network.routes().leastOverLinks(pathPrices);
    int[] full =
        Arrays.stream(used).filter(l -> loads[l] >= (1 - margin) * network.capacity(l)).toArray();
    int[] priced =
        Arrays.stream(full).filter(l -> optimum.prices()[l] > margin * cheapest[l]).toArray();
    IntPredicate free = flow -> inside(network, flow, pathPrices[flow], margin);
    IntPredicate notHeld = flow -> inside(network, flow, pathPrices[flow], -margin);
    int rank = rank(network, used, free);
    int fullRank = rank == used.length ? full.length : rank(network, full, free);
    Prices prices = Prices.UNIQUE;
    if (fullRank < full.length) {
      prices =
          rank(network, priced, notHeld) < priced.length ? Prices.NOT_UNIQUE : Prices.UNDECIDED;
    }
    return new RankCondition(used.length, rank, full.length, fullRank, prices);
  }

  /** Whether the flow stays off its bounds when its path price changes by this part. */
  private static boolean inside(Network network, int flow, double pathPrice, double margin) {
    return network.min(flow) < network.max(flow)
        && pathPrice * (1 + margin) < network.utility(flow).marginal(network.min(flow))
        && pathPrice * (1 - margin) > network.utility(flow).marginal(network.max(flow));
  }

  private static int rank(Network network, int[] links, IntPredicate flows) {
    double[] counted = new double[network.flowCount()];
    Arrays.setAll(counted, flow -> flows.test(flow) ? 1 : 0);
    double[][] gram = GramMatrix.of(network, links, counted);
    double largest = IntStream.range(0, links.length).mapToDouble(k -> gram[k][k]).max().orElse(0);
    return largest == 0
        ? 0
        : new RectangularCholeskyDecomposition(
                new Array2DRowRealMatrix(gram, false), 1e-10 * largest)
            .getRank();
  }

  /** Whether the full links' rows are independent. */
  public boolean holds() {
    return fullRank == fullLinks;
  }

  /** One sentence on the prices and on the rate to expect. */
  public String describe() {
    String found =
        fullLinks == 0
            ? "No link is full"
            : "The routing matrix has rank %s on the %s"
                .formatted(fullRank, Figures.count(fullLinks, "full link"));
    String slow = ", and the gradient method's averages are promised only an error of O(1/t).";
    return found
        + switch (prices) {
          case UNIQUE ->
              ", so the prices are unique and the gradient method's sliding average converges"
                  + " geometrically.";
          case NOT_UNIQUE -> ", so other link prices are optimal too" + slow;
          case UNDECIDED -> ", so the prices may not be unique" + slow;
        };
  }
}
