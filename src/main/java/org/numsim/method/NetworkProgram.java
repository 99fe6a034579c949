package org.numsim.method;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.numsim.dual.AugmentedProgram;
import org.numsim.dual.CurvedProgram;
import org.numsim.dual.Point;
import org.numsim.network.EvenShares;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;
import org.numsim.optimum.OpeningPrices;

/**
 * Network utility maximization as a general convex program: minimise −Σ U(x) over a box of rates,
 * subject to load − capacity ≤ 0 on each link. An evaluation costs about one round of the agents.
 */
public final class NetworkProgram implements CurvedProgram, AugmentedProgram {
  private final Network network;
  private final Subproblem[] flows;

  /** The link of each constraint. */
  private final int[] links;

  /** For each link, what its constraint is multiplied by; 0 if it has none. */
  private final double[] scales;

  private NetworkProgram(Box box, double[] scales) {
    this.network = box.network();
    this.flows = new Subproblem[network.flowCount()];
    Arrays.setAll(flows, box::subproblem);
    this.scales = scales;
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
    return unscaled(Box.of(network));
  }

  static NetworkProgram unscaled(Box box) {
    double[] ones = new double[box.network().linkCount()];
    Arrays.fill(ones, 1);
    return new NetworkProgram(box, ones);
  }

  /**
   * The same problem for the centralised methods: idle links are left out, and each constraint is
   * scaled so that the dual's curvature along it is about 1. One set of defaults then serves in any
   * unit, and over links of very different sizes.
   */
  static NetworkProgram conditioned(Network network) {
    Box box = Box.fitted(network);
    double[] pathPrices = network.routes().sumOverPaths(OpeningPrices.of(network));
    double[] slopes = EvenShares.of(network);
    for (int flow = 0; flow < slopes.length; flow++) {
      Subproblem own = box.subproblem(flow);
      if (!network.active(flow)) {
        slopes[flow] = 0;
      } else if (own.utility().alpha() == 0) {
        slopes[flow] /= own.utility().weight();
      } else {
        slopes[flow] = own.sensitivity(own.rate(pathPrices[flow]), pathPrices[flow]);
      }
    }
    double[] scales = network.routes().sumOverLinks(slopes);
    double[] users = network.routes().users();
    Arrays.setAll(
        scales, l -> users[l] > 0 ? Requirements.representable(1 / Math.sqrt(scales[l])) : 0);
    return new NetworkProgram(box, scales);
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
    double[] rates = network.routes().sumOverPaths(linkPrices(prices));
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
    double[][] curvature = Gram.of(network, links, slopes);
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
    RateSweeps sweeps = new RateSweeps(network, flows, penalties);
    return prices -> sweeps.minimise(linkPrices(prices));
  }

  /** The links' prices that the constraints' prices stand for. */
  double[] linkPrices(double[] prices) {
    double[] linkPrices = new double[scales.length];
    for (int k = 0; k < links.length; k++) {
      linkPrices[links[k]] = scales[links[k]] * prices[k];
    }
    return linkPrices;
  }

  /** The constraints' prices that stand for the links' prices. */
  double[] prices(double[] linkPrices) {
    return Arrays.stream(links).mapToDouble(link -> linkPrices[link] / scales[link]).toArray();
  }

  /** A bound on the dual's curvature, given one on each flow's |dx/dq|: the largest row sum. */
  double smoothness(double[] slopes) {
    double[] sums = network.routes().throughFlows(scales, slopes);
    return Arrays.stream(links).mapToDouble(link -> scales[link] * sums[link]).max().orElse(1);
  }

  /** The least capacity, in the constraints' units. */
  double leastCapacity() {
    return Arrays.stream(links).mapToDouble(l -> scales[l] * network.capacity(l)).min().orElse(1);
  }
}
