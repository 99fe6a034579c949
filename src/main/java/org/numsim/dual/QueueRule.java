package org.numsim.dual;

import org.apiguardian.api.API;

/**
 * A virtual queue, Q ← max(Q + g, 0), whose price is Q / V: Algorithm 1 of Yu and Neely, "On the
 * Convergence Time of the Drift-Plus-Penalty Algorithm for Strongly Convex Programs". Its prices
 * are those of {@link GradientRule} at a step of 1 / V.
 *
 * @param v the weight of the objective against the queues' drift
 */
public record QueueRule(double v) implements PriceRule {
  /** Rejects a V that is not above 0. */
  public QueueRule {
    ParameterChecks.positive("V", v);
  }

  @Override
  public Queue start(double price, double floor) {
    return new Queue(v, v * price, v * floor);
  }

  /** One constraint's queue. That of an equality may go below 0. */
  public static final class Queue implements Multiplier {
    private final double v;
    private final double floor;
    private double backlog;

    private Queue(double v, double backlog, double floor) {
      this.v = v;
      this.backlog = backlog;
      this.floor = floor;
    }

    @Override
    public void update(double gradient) {
      backlog = Math.max(backlog + gradient, floor);
    }

    @Override
    public double price() {
      return backlog / v;
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public double memory() {
      return backlog;
    }

    /** Q(t). */
    public double backlog() {
      return backlog;
    }
  }
}
