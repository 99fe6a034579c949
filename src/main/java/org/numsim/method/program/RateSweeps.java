package org.numsim.method.program;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;

/**
 * Minimises a network's augmented Lagrangian one flow at a time, starting from its last answer.
 * There a link charges max(λ + ρ(load − capacity), 0), so the price that a flow pays rises with its
 * own rate, and even a linear utility has a best rate.
 */
@API(status = API.Status.INTERNAL)
public final class RateSweeps {
  /** It stops once a sweep moves the charges by this small a part of the step that they make. */
  private static final double RELATIVE = 1e-4;

  private static final double ROUNDING = 1e-15;
  private static final int MOST_SWEEPS = 100;
  private static final int MOST_TRIALS = 100;

  private final Network network;
  private final Subproblem[] flows;
  private final int[][] paths;
  private final double[] penalties;
  private final double[] rates;

  /** For each link, λ + ρ(load − capacity). */
  private final double[] charges;

  public RateSweeps(Network network, Subproblem[] flows, double[] penalties, double[] firstRates) {
    this.network = network;
    this.flows = flows;
    this.penalties = penalties;
    this.paths = new int[flows.length][];
    Arrays.setAll(paths, network.routes()::path);
    this.rates = firstRates.clone();
    Arrays.setAll(rates, flow -> flows[flow].clamp(rates[flow]));
    this.charges = new double[penalties.length];
  }

  public double[] minimise(double[] prices) {
    double[] loads = network.routes().sumOverLinks(rates);
    Arrays.setAll(charges, l -> prices[l] + penalties[l] * (loads[l] - network.capacity(l)));
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      if (sweep() <= Math.max(RELATIVE * outerStep(prices), ROUNDING)) {
        break;
      }
    }
    return rates.clone();
  }

  /** The largest step from a price to its charge, as a load over the link's capacity. */
  private double outerStep(double[] prices) {
    double largest = 0;
    for (int link = 0; link < prices.length; link++) {
      if (penalties[link] > 0 && network.capacity(link) > 0) {
        double step = Math.abs(Math.max(charges[link], 0) - prices[link]);
        largest = Math.max(largest, step / (penalties[link] * network.capacity(link)));
      }
    }
    return Math.min(largest, 1);
  }

  /** Gives every flow its best rate in turn, and returns the largest move as a part of a cap. */
  private double sweep() {
    double largest = 0;
    for (int flow = 0; flow < flows.length; flow++) {
      if (paths[flow].length > 0) {
        double best = bestRate(flow);
        for (int link : paths[flow]) {
          charges[link] += penalties[link] * (best - rates[flow]);
        }
        largest = Math.max(largest, Math.abs(best - rates[flow]) / flows[flow].cap());
        rates[flow] = best;
      }
    }
    return largest;
  }

  /** Newton's method on U′(x) = path price, kept within a bracket. */
  private double bestRate(int flow) {
    Subproblem own = flows[flow];
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double rate = rates[flow];
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double pathPrice = 0;
      double rise = 0;
      for (int link : paths[flow]) {
        double charge = charges[link] + penalties[link] * (rate - rates[flow]);
        pathPrice += Math.max(charge, 0);
        rise += charge > 0 ? penalties[link] : 0;
      }
      double surplus = own.utility().marginal(rate) - pathPrice;
      if (surplus == 0) {
        return rate;
      }
      low = surplus > 0 ? rate : low;
      high = surplus > 0 ? high : rate;
      double next = own.clamp(rate + surplus / (rise + 1 / own.utility().slope(rate)));
      if (Math.abs(next - rate) <= 1e-9 * rate) {
        return next;
      }
      boolean bracketed = next > low && next < high;
      rate = bracketed ? next : (Math.max(low, own.min()) + Math.min(high, own.cap())) / 2;
    }
    return rate;
  }
}
