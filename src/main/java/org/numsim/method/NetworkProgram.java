package org.numsim.method;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.numsim.dual.AugmentedProgram;
import org.numsim.dual.CurvedProgram;
import org.numsim.dual.Point;
import org.numsim.method.program.GramMatrix;
import org.numsim.method.program.RateBox;
import org.numsim.method.program.RateSweeps;
import org.numsim.method.program.Requirements;
import org.numsim.network.EvenShares;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;
import org.numsim.optimum.OpeningPrices;

/**
 * Network utility maximization as a general convex program: minimise −Σ U(x) over a box of rates,
 * subject to load − capacity ≤ 0 on each link. An evaluation costs about one round of the agents.
 */
public final class NetworkProgram implements CurvedProgram, AugmentedProgram {
  /** A scale still fits while it is within this factor of the best one. */
  private static final double DRIFT = 2;

  /** A scale changes by at most this factor at once, since the point may be far from optimal. */
  private static final double LARGEST_RESCALING = 10;

  private final Network network;
  private final Subproblem[] flows;

  /** The link of each constraint. */
  private final int[] links;

  /** For each link, what its constraint is multiplied by; 0 if it has none. */
  private final double[] scales;

  /** Where the search for the augmented Lagrangian's minimiser starts. */
  private final double[] firstRates;

  private NetworkProgram(
      Network network, Subproblem[] flows, double[] scales, double[] firstRates) {
    this.network = network;
    this.flows = flows;
    this.scales = scales;
    this.firstRates = firstRates;
    this.links = IntStream.range(0, scales.length).filter(link -> scales[link] > 0).toArray();
  }

  /**
   * The program as the papers state it: one constraint for each link, in order, and every rate
   * capped at 1.1 times the largest capacity. Not for max-min fairness.
   */
  public static NetworkProgram of(Network network) {
    if (network.mix().maxMin()) {
      throw new IllegalArgumentException("max-min fairness has no objective to minimise");
    }
    return unscaled(RateBox.of(network));
  }

  @API(status = API.Status.INTERNAL)
  public static NetworkProgram unscaled(RateBox box) {
    double[] ones = new double[box.network().linkCount()];
    Arrays.fill(ones, 1);
    return new NetworkProgram(box.network(), subproblems(box), ones, EvenShares.of(box.network()));
  }

  private static Subproblem[] subproblems(RateBox box) {
    Subproblem[] flows = new Subproblem[box.network().flowCount()];
    Arrays.setAll(flows, box::subproblem);
    return flows;
  }

  /**
   * The same problem for the centralised methods: idle links are left out, and each constraint is
   * scaled so that the dual's curvature along it is about 1. One set of defaults then serves in any
   * unit, and over links of very different sizes.
   */
  @API(status = API.Status.INTERNAL)
  public static NetworkProgram conditioned(Network network) {
    Subproblem[] flows = subproblems(RateBox.fitted(network));
    double[] pathPrices = network.routes().sumOverPaths(OpeningPrices.of(network));
    double[] rates = new double[flows.length];
    Arrays.setAll(rates, flow -> flows[flow].rate(pathPrices[flow]));
    double[] scales = sensitivities(network, flows, rates, pathPrices);
    double[] users = network.routes().users();
    Arrays.setAll(
        scales, l -> users[l] > 0 ? Requirements.representable(1 / Math.sqrt(scales[l])) : 0);
    return new NetworkProgram(network, flows, scales, EvenShares.of(network));
  }

  /** For each link, the sum of its flows' |dx/dq|. A linear utility counts as share / weight. */
  private static double[] sensitivities(
      Network network, Subproblem[] flows, double[] rates, double[] pathPrices) {
    double[] slopes = EvenShares.of(network);
    for (int flow = 0; flow < slopes.length; flow++) {
      Subproblem own = flows[flow];
      if (!network.active(flow)) {
        slopes[flow] = 0;
      } else if (own.utility().alpha() == 0) {
        slopes[flow] /= own.utility().weight();
      } else {
        slopes[flow] = own.sensitivity(rates[flow], pathPrices[flow]);
      }
    }
    return network.routes().sumOverLinks(slopes);
  }

  /**
   * The program with its scales moved towards those that suit one of its points, or this program
   * itself if they all still fit.
   */
  @API(status = API.Status.INTERNAL)
  public NetworkProgram rescaled(Point point) {
    double[] sums = sensitivities(network, flows, point.x(), pathPrices(point.prices()));
    double[] next = scales.clone();
    boolean drifted = false;
    for (int link : links) {
      double ratio = 1 / Math.sqrt(sums[link]) / scales[link];
      if (ratio > 0 && Double.isFinite(ratio)) {
        drifted |= ratio > DRIFT || ratio < 1 / DRIFT;
        next[link] *= Math.max(1 / LARGEST_RESCALING, Math.min(ratio, LARGEST_RESCALING));
      }
    }
    return drifted ? new NetworkProgram(network, flows, next, point.x()) : this;
  }

  @Override
  public int inequalities() {
    return links.length;
  }

  @Override
  public double objective(double[] rates) {
    double utility = 0;
    for (int flow = 0; flow < flows.length; flow++) {
      utility += network.active(flow) ? flows[flow].utility().value(rates[flow]) : 0;
    }
    return -utility;
  }

  @Override
  public double[] constraints(double[] rates) {
    double[] loads = network.routes().sumOverLinks(rates);
    double[] excess = new double[links.length];
    for (int k = 0; k < excess.length; k++) {
      excess[k] = scales[links[k]] * (loads[links[k]] - network.capacity(links[k]));
    }
    return excess;
  }

  @Override
  public double[] minimiser(double[] prices) {
    double[] rates = pathPrices(prices);
    for (int flow = 0; flow < rates.length; flow++) {
      rates[flow] = flows[flow].rate(rates[flow]);
    }
    return rates;
  }

  /** O(Σ hops² + links²). */
  @Override
  public double[][] curvature(Point point) {
    double[] slopes = new double[flows.length];
    Arrays.setAll(slopes, flow -> flows[flow].slope(point.x()[flow]));
    return curvature(slopes);
  }

  /** The curvature that the dual would have if these were the flows' |dx/dq|. */
  @API(status = API.Status.INTERNAL)
  public double[][] curvature(double[] slopes) {
    double[][] curvature = GramMatrix.of(network, links, slopes);
    for (int j = 0; j < links.length; j++) {
      for (int k = 0; k < links.length; k++) {
        curvature[j][k] *= scales[links[j]] * scales[links[k]];
      }
    }
    return curvature;
  }

  /** The answer comes from an iteration of its own, so it is close but not exact. */
  @Override
  public UnaryOperator<double[]> augmentedMinimiser(double penalty) {
    double[] penalties = Arrays.stream(scales).map(scale -> penalty * scale * scale).toArray();
    RateSweeps sweeps = new RateSweeps(network, flows, penalties, firstRates);
    return prices -> sweeps.minimise(linkPrices(prices));
  }

  @API(status = API.Status.INTERNAL)
  public Subproblem subproblem(int flow) {
    return flows[flow];
  }

  /** What each flow pays at the constraints' prices. */
  @API(status = API.Status.INTERNAL)
  public double[] pathPrices(double[] prices) {
    return network.routes().sumOverPaths(linkPrices(prices));
  }

  /** The links' prices that the constraints' prices stand for. */
  @API(status = API.Status.INTERNAL)
  public double[] linkPrices(double[] prices) {
    double[] linkPrices = new double[scales.length];
    for (int k = 0; k < links.length; k++) {
      linkPrices[links[k]] = scales[links[k]] * prices[k];
    }
    return linkPrices;
  }

  /** The constraints' prices that stand for the links' prices. */
  @API(status = API.Status.INTERNAL)
  public double[] prices(double[] linkPrices) {
    return Arrays.stream(links).mapToDouble(link -> linkPrices[link] / scales[link]).toArray();
  }

  /** A bound on the dual's curvature, given one on each flow's |dx/dq|: the largest row sum. */
  @API(status = API.Status.INTERNAL)
  public double smoothness(double[] slopes) {
    double[] sums = network.routes().throughFlows(scales, slopes);
    return Arrays.stream(links).mapToDouble(link -> scales[link] * sums[link]).max().orElse(1);
  }

  /** The largest overload, or spare capacity of a link with a price, as a part of the capacity. */
  @API(status = API.Status.INTERNAL)
  public double imbalance(Point point) {
    double largest = 0;
    for (int k = 0; k < links.length; k++) {
      double excess = point.gradient()[k] / (scales[links[k]] * network.capacity(links[k]));
      largest = Math.max(largest, point.prices()[k] > 0 ? Math.abs(excess) : excess);
    }
    return largest;
  }

  /** The least capacity, in the constraints' units. */
  @API(status = API.Status.INTERNAL)
  public double leastCapacity() {
    return Arrays.stream(links).mapToDouble(l -> scales[l] * network.capacity(l)).min().orElse(1);
  }
}
