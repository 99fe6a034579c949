package org.numsim.dual;

/**
 * One multiplier of Nesterov's fast gradient method ("Introductory Lectures on Convex
 * Optimization", section 2.2.1) on the dual function less (κ/2)‖λ‖². At κ = 0 it is FISTA.
 */
final class NesterovMultiplier implements Multiplier {
  private final double floor;
  private final double step;
  private final double kappa;
  private double price;
  private double posted;
  private double beta = 1;

  NesterovMultiplier(double price, double floor, double step, double kappa) {
    this.price = price;
    this.posted = price;
    this.floor = floor;
    this.step = step;
    this.kappa = kappa;
  }

  @Override
  public void update(double gradient) {
    double next = Math.max(posted + step * (gradient - kappa * posted), floor);
    double excess = beta * beta - kappa * step;
    double nextBeta = (Math.sqrt(excess * excess + 4 * beta * beta) - excess) / 2;
    posted = next + beta * (1 - beta) / (beta * beta + nextBeta) * (next - price);
    price = next;
    beta = nextBeta;
  }

  @Override
  public double price() {
    return price;
  }

  @Override
  public double posted() {
    return posted;
  }

  @Override
  public double weight() {
    return 1 / beta;
  }
}
