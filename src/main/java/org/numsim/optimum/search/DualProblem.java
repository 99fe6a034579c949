package org.numsim.optimum.search;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.numsim.network.FlowMix;
import org.numsim.network.Network;
import org.numsim.network.Subproblem;

/**
 * A network as a search for prices sees it: each flow answers the price of its path, and each link
 * must be either full or free. Not for max-min fairness, which has no prices.
 *
 * <p>Loops over flows call one small method for each flow. The JIT compiles that method long before
 * it would compile the loop, which matters to a process that solves once and exits.
 */
@API(status = API.Status.INTERNAL)
public final class DualProblem {
  private final Network network;
  private final double[] ceilings;
  private final double[] reserved;
  private final double @Nullable [] plainWeights;
  private double @Nullable [] users;

  public DualProblem(Network network) {
    this.network = network;
    this.ceilings = network.ceilings();
    this.reserved = reserved(network);
    FlowMix mix = network.mix();
    boolean plain = mix.oneAlpha() && !mix.linear() && !mix.floored() && !mix.capped();
    this.plainWeights = plain ? network.sharedWeights() : null;
  }

  /** Each flow's minimum rate. */
  public static double[] minimums(Network network) {
    double[] minimums = new double[network.flowCount()];
    Arrays.setAll(minimums, network::min);
    return minimums;
  }

  /** For each link, the capacity that minimum rates take. */
  public static double[] reserved(Network network) {
    return network.mix().floored()
        ? network.routes().sumOverLinks(minimums(network))
        : new double[network.linkCount()];
  }

  /** The capacity that minimum rates take on this link. */
  public double reserved(int link) {
    return reserved[link];
  }

  public Network network() {
    return network;
  }

  /** The weights if all flows have one α above 0 and no bounds, a case that has faster loops. */
  public double @Nullable [] plainWeights() {
    return plainWeights;
  }

  /** For each link, how many flows cross it. It is counted once; do not write to it. */
  public double[] users() {
    if (users == null) {
      users = network.routes().users();
    }
    return users;
  }

  public Subproblem subproblem(int flow) {
    return network.subproblem(flow, ceilings[flow]);
  }

  /** The flow's entry in {@link Network#ceilings()}. */
  public double ceiling(int flow) {
    return ceilings[flow];
  }

  /** The most that a flow may ask for; 0 if it is inactive. */
  public double cap(int flow) {
    return network.cap(flow, ceilings[flow]);
  }

  /** The rate when only this share of what is above the flow's minimum is kept. */
  public double shrunk(int flow, double rate, double share) {
    double min = network.min(flow);
    double above = Math.min(rate, network.max(flow)) - min;
    return above > 0 && network.active(flow) ? min + above * share : min;
  }

  /** Whether the flow's answer {@code rate} is at one of its bounds. */
  public boolean atBound(int flow, double rate) {
    return plainWeights == null
        ? rate <= network.min(flow) || rate >= cap(flow)
        : rate == 0 || rate >= ceilings[flow];
  }

  /** Every flow's answer to these prices. */
  public double[] answers(double[] prices) {
    double[] rates = network.routes().sumOverPaths(prices);
    for (int flow = 0; flow < rates.length; flow++) {
      rates[flow] = answer(flow, rates[flow]);
    }
    return rates;
  }

  private double answer(int flow, double pathPrice) {
    return subproblem(flow).rate(pathPrice);
  }

  /**
   * The capacity that minimum rates leave, but at least a thousandth of the link. A search measures
   * an overload against this, because only the rates above their minimums can be reduced.
   */
  public double room(int link) {
    return Math.max(network.capacity(link) - reserved[link], network.capacity(link) / 1000);
  }

  /** How far a link is from being either full, or free and below its capacity, as a share. */
  public static double imbalance(double excess, double room, double price) {
    return excess == 0 || (excess < 0 && price == 0) ? 0 : Math.abs(excess) / room;
  }

  /** The distance of a rate from a target, as a share of the target, or of the cap if that is 0. */
  public static double relativeDistance(double rate, double target, double cap) {
    return rate == target ? 0 : Math.abs(rate - target) / (target > 0 ? target : cap);
  }
}
