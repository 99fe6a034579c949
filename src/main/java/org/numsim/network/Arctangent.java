package org.numsim.network;

/**
 * The utility that TCP Reno implies, k · atan(x / k), whose marginal is a loss probability.
 *
 * @param knee k, which is √2 packets a round trip in the network's unit of rate
 */
public record Arctangent(double knee) implements Utility {
  /** Rejects what would not be increasing and concave. */
  public Arctangent {
    if (!(knee > 0 && Double.isFinite(knee))) {
      throw new IllegalArgumentException("the knee must be above 0, not " + Figures.brief(knee));
    }
  }

  @Override
  public double value(double rate) {
    return knee * Math.atan(rate / knee);
  }

  @Override
  public double marginal(double rate) {
    return weight() / (weight() + rate * rate);
  }

  @Override
  public double demand(double price) {
    return price <= 0 ? Double.POSITIVE_INFINITY : knee * Math.sqrt(Math.max(1 / price - 1, 0));
  }

  /** U″ vanishes at 0, so a flow that sends nothing reports its slope at the knee. */
  @Override
  public double slope(double rate) {
    double at = rate > 0 ? rate : knee;
    double marginal = marginal(at);
    return weight() / (2 * at * marginal * marginal);
  }

  @Override
  public double weight() {
    return knee * knee;
  }

  @Override
  public double alpha() {
    return 2;
  }

  @Override
  public double gain(double from, double to) {
    return knee * Math.atan(knee * (to - from) / (weight() + from * to));
  }
}
