package org.numsim.agents;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The part of a flow that takes one of its paths. Its flow sets its rate and its report. */
final class Subflow implements PathEndpoint {
  final int[] links;

  /** Its even share of its tightest link, which gives the size of its first steps. */
  final double share;

  final PathMomentum momentum = new PathMomentum();

  /** Its number in the channel; −1 until it is wired. */
  int number = -1;

  /** The path's price, as last heard. */
  double price;

  /** The path's price when its flow last acted. */
  double answered;

  /** The terms of its last proximal step; null if it has taken none. */
  ProximalLaw.@Nullable ProximalStep lastStep;

  /** What it sends. */
  double traffic;

  /** The rounds in a row in which it has sent nothing. */
  long idle;

  private double announced;
  private double sensitivity;
  private double marginal = Double.POSITIVE_INFINITY;

  /** Starts on a path, given each link's even share. */
  Subflow(int[] links, double[] linkShares, double traffic) {
    this.links = links;
    this.share = Arrays.stream(links).mapToDouble(link -> linkShares[link]).min().orElse(0);
    this.traffic = traffic;
  }

  /** Sets what the links are told; see {@link Report}. */
  void announce(double rate, double slope, double flowMarginal) {
    announced = rate;
    sensitivity = links.length * slope;
    marginal = flowMarginal;
  }

  /** The price of this path under some link prices. */
  double priceAt(double[] prices) {
    double sum = 0;
    for (int link : links) {
      sum += prices[link];
    }
    return sum;
  }

  @Override
  public void act(double pathPrice, int hops) {
    price = pathPrice;
  }

  @Override
  public double answered() {
    return answered;
  }

  @Override
  public boolean passive() {
    return true;
  }

  @Override
  public double rate() {
    return announced;
  }

  @Override
  public double sensitivity() {
    return sensitivity;
  }

  @Override
  public double marginal() {
    return marginal;
  }
}
