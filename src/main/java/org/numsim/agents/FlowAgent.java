package org.numsim.agents;

import org.numsim.network.Subproblem;

/** A source. It knows its own utility and bounds, and the prices that it is sent. */
final class FlowAgent implements PathEndpoint {
  private final Subproblem own;
  private final RateLaw law;
  private double price;
  private double rate;
  private int hops;

  FlowAgent(Subproblem own, RateLaw law, double rate) {
    this.own = own;
    this.law = law;
    this.rate = rate;
  }

  /** Picks a rate, given the sum of the prices of the {@code hops} links on its path. */
  @Override
  public void act(double pathPrice, int hops) {
    price = pathPrice;
    this.hops = hops;
    rate = hops == 0 ? 0 : law.next(own, rate, pathPrice);
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public double sensitivity() {
    return hops == 0 ? 0 : hops * own.sensitivity(rate, price);
  }

  @Override
  public double marginal() {
    return hops == 0 ? Double.POSITIVE_INFINITY : own.utility().typicalPrice(rate);
  }

  @Override
  public double answered() {
    return price;
  }

  Subproblem own() {
    return own;
  }

  RateCalculation lastAnswer() {
    return law.lastAnswer();
  }
}
