package org.numsim.optimum;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.numsim.network.Network;

/**
 * The optimal rates of a small α-fair network, by an interior-point method in 150 digits. It shares
 * nothing with the solver or the certificate. α or 1/α must be a whole number, and flows unbounded.
 */
public final class ExactOptimum {
  private static final MathContext DIGITS = new MathContext(150);
  private static final BigDecimal NEGLIGIBLE = new BigDecimal("1e-9");

  private final Network network;
  private final int links;
  private final BigDecimal[] prices;
  private final BigDecimal[] slacks;
  private final BigDecimal[] paid;
  private final BigDecimal[] rates;

  private ExactOptimum(Network network) {
    this.network = network;
    links = network.linkCount();
    prices = new BigDecimal[links];
    slacks = new BigDecimal[links];
    paid = new BigDecimal[network.flowCount()];
    rates = new BigDecimal[paid.length];
    for (int link = 0; link < links; link++) {
      // At these prices no flow asks for more than an equal share of any of its links.
      double price = Double.MIN_NORMAL;
      for (int flow : network.routes().flowsOnLinks()[link]) {
        double share = network.capacity(link) / (paid.length + 1);
        price = Math.max(price, network.utility(flow).marginal(share));
      }
      prices[link] = new BigDecimal(price);
      slacks[link] = new BigDecimal(network.capacity(link));
    }
  }

  public static double[] rates(Network network) {
    ExactOptimum search = new ExactOptimum(network);
    boolean centred = false;
    for (int step = 0; step < 20_000; step++) {
      BigDecimal[] excess = search.answer();
      if (search.optimal(excess)) {
        return Arrays.stream(search.rates).mapToDouble(BigDecimal::doubleValue).toArray();
      }
      centred = search.step(excess, centred ? new BigDecimal("0.1") : ONE);
    }
    throw new AssertionError("the reference did not converge");
  }

  /** Finds the rates at the present prices, and gives each link's load less its capacity. */
  private BigDecimal[] answer() {
    BigDecimal[] excess = new BigDecimal[links];
    Arrays.setAll(excess, link -> new BigDecimal(network.capacity(link)).negate());
    for (int flow = 0; flow < rates.length; flow++) {
      paid[flow] = overPath(flow, prices);
      BigDecimal ratio = new BigDecimal(network.utility(flow).weight()).divide(paid[flow], DIGITS);
      double alpha = network.utility(flow).alpha();
      rates[flow] =
          alpha <= 1 ? ratio.pow((int) Math.round(1 / alpha), DIGITS) : root(ratio, (int) alpha);
      for (int link : network.routes().path(flow)) {
        excess[link] = excess[link].add(rates[flow], DIGITS);
      }
    }
    return excess;
  }

  private BigDecimal overPath(int flow, BigDecimal[] perLink) {
    BigDecimal sum = ZERO;
    for (int link : network.routes().path(flow)) {
      sum = sum.add(perLink[link], DIGITS);
    }
    return sum;
  }

  private static BigDecimal root(BigDecimal value, int degree) {
    BigDecimal root = new BigDecimal(Math.pow(value.doubleValue(), 1.0 / degree));
    for (int step = 0; step < 4; step++) {
      BigDecimal rest = value.divide(root.pow(degree - 1, DIGITS), DIGITS);
      root = root.add(rest.subtract(root).divide(BigDecimal.valueOf(degree), DIGITS), DIGITS);
    }
    return root;
  }

  /** Each link must be full, or else free, to well within the network's lightest rate. */
  private boolean optimal(BigDecimal[] excess) {
    BigDecimal light = Arrays.stream(rates).min(BigDecimal::compareTo).get().multiply(NEGLIGIBLE);
    BigDecimal heavy = Arrays.stream(rates).max(BigDecimal::compareTo).get();
    BigDecimal cheap = Arrays.stream(paid).min(BigDecimal::compareTo).get();
    BigDecimal free = cheap.multiply(light).divide(heavy, DIGITS);
    for (int link = 0; link < links; link++) {
      boolean full = excess[link].abs().compareTo(light) < 0;
      if (!full && !(excess[link].signum() < 0 && prices[link].compareTo(free) < 0)) {
        return false;
      }
    }
    return true;
  }

  /** A damped Newton step that shrinks each price · slack. Says whether it went the whole way. */
  private boolean step(BigDecimal[] excess, BigDecimal shrink) {
    BigDecimal[][] system = new BigDecimal[links][links + 1];
    for (int link = 0; link < links; link++) {
      Arrays.fill(system[link], ZERO);
      system[link][link] = slacks[link].divide(prices[link], DIGITS);
      system[link][links] = excess[link].add(slacks[link].multiply(shrink), DIGITS);
    }
    for (int flow = 0; flow < rates.length; flow++) {
      BigDecimal alpha = BigDecimal.valueOf(network.utility(flow).alpha());
      BigDecimal slope = rates[flow].divide(paid[flow].multiply(alpha), DIGITS);
      for (int one : network.routes().path(flow)) {
        for (int other : network.routes().path(flow)) {
          system[one][other] = system[one][other].add(slope, DIGITS);
        }
      }
    }
    BigDecimal[] moves = solve(system);
    BigDecimal[] slackShares = new BigDecimal[links];
    double excessive = 1;
    for (int link = 0; link < links; link++) {
      BigDecimal share = moves[link].divide(prices[link], DIGITS);
      slackShares[link] = shrink.subtract(ONE).subtract(share);
      excessive = Math.max(excessive, -share.min(slackShares[link]).doubleValue() / 0.95);
    }
    for (int flow = 0; flow < rates.length; flow++) {
      double share = overPath(flow, moves).divide(paid[flow], DIGITS).doubleValue();
      excessive =
          Math.max(excessive, 2 * Math.abs(share) / Math.min(network.utility(flow).alpha(), 1));
    }
    BigDecimal length = new BigDecimal(1 / excessive);
    for (int link = 0; link < links; link++) {
      prices[link] = prices[link].add(length.multiply(moves[link]), DIGITS);
      slacks[link] = slacks[link].multiply(ONE.add(length.multiply(slackShares[link])), DIGITS);
    }
    return excessive < 2;
  }

  /** Gauss–Jordan elimination of a positive definite system whose last column is its right side. */
  private BigDecimal[] solve(BigDecimal[][] system) {
    for (int pivot = 0; pivot < links; pivot++) {
      for (int row = 0; row < links; row++) {
        BigDecimal factor = system[row][pivot].divide(system[pivot][pivot], DIGITS);
        for (int column = pivot; column <= links && row != pivot; column++) {
          system[row][column] =
              system[row][column].subtract(factor.multiply(system[pivot][column]), DIGITS);
        }
      }
    }
    BigDecimal[] solution = new BigDecimal[links];
    Arrays.setAll(solution, row -> system[row][links].divide(system[row][row], DIGITS));
    return solution;
  }
}
