package org.numsim.agents;

import org.numsim.dual.ScaledStep;

/** A link's side of {@code adaptive}, and without momentum of {@code scaled}. */
public final class ScaledPricing implements Pricing {
  private final double gain;
  private final boolean momentum;
  private double price;
  private double posted;
  private int streak;

  /** Starts at {@code price}, with no momentum. */
  public ScaledPricing(double price, double gain, boolean momentum) {
    this.price = price;
    this.posted = price;
    this.gain = gain;
    this.momentum = momentum;
  }

  @Override
  public void update(Report traffic, double capacity) {
    double excess = traffic.rate() - capacity;
    double next = ScaledStep.price(posted, step(traffic, capacity), gain, traffic.marginal());
    streak = momentum ? ScaledStep.streak(streak, excess, next - price) : 0;
    posted = ScaledStep.posted(next, next - price, streak);
    price = next;
  }

  /** The full step: the excess over the sensitivity. */
  static double step(Report traffic, double capacity) {
    double excess = traffic.rate() - capacity;
    return excess == 0 ? 0 : excess / traffic.sensitivity();
  }

  @Override
  public double price() {
    return price;
  }

  @Override
  public double posted() {
    return posted;
  }
}
